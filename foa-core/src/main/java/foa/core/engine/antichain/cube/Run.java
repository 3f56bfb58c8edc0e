package foa.core.engine.antichain.cube;

import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A path to an accepting cube. Any solution of its literals gives a word that follows it.
 *
 * @param letters the events, with a variable or a number for each datum
 */
public record Run(List<Letter> letters, List<Literal> literals) {
  /** The word with these values for the variables. */
  public Word word(List<Variable> parameters, Function<Variable, Term> values) {
    List<Letter> concrete = new ArrayList<>();
    for (Letter letter : letters) {
      concrete.add(
          new Letter(
              letter.event(),
              letter.data().stream().map(datum -> Rewriter.substitute(datum, values)).toList()));
    }
    Map<Variable, Term> fixed = new LinkedHashMap<>();
    parameters.forEach(parameter -> fixed.put(parameter, values.apply(parameter)));
    return new Word(concrete, fixed);
  }
}
