package foa.core.automaton;

import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sequence of letters, and a constant for each parameter of the automaton that reads it. */
public record Word(List<Letter> letters, Map<Variable, Term> parameters) {
  /** Copies both collections. */
  public Word {
    letters = List.copyOf(letters);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** A word for an automaton without parameters. */
  public Word(List<Letter> letters) {
    this(letters, Map.of());
  }
}
