package foa.core.engine;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.SimpleValues;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sequence of events whose data are variables, for a solver to fill in. */
public final class SymbolicWord {
  private final List<Event> events = new ArrayList<>();
  private final List<List<Variable>> data = new ArrayList<>();

  /** Fresh variables for the data of one letter. */
  public static List<Variable> freshInputs(Event event) {
    return event.inputs().stream().map(sort -> Terms.fresh("x", sort)).toList();
  }

  /** The variables by which rules and hints refer to the data of a letter. */
  public static List<Variable> inputs(Event event) {
    List<Sort> sorts = event.inputs();
    return IntStream.range(0, sorts.size()).mapToObj(i -> Terms.input(i, sorts.get(i))).toList();
  }

  public void append(Event event, List<Variable> inputs) {
    events.add(event);
    data.add(inputs);
  }

  /** The word with simple values, from a solver whose last check answered SAT. */
  public Word solve(Solver solver, List<Variable> parameters) {
    List<Variable> unknowns = new ArrayList<>(parameters);
    data.forEach(unknowns::addAll);
    Map<Variable, Term> values = SimpleValues.choose(solver, unknowns);
    List<Letter> letters = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      letters.add(new Letter(events.get(i), data.get(i).stream().map(values::get).toList()));
    }
    values.keySet().retainAll(new HashSet<>(parameters));
    return new Word(letters, values);
  }
}
