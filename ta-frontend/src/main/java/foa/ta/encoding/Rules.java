package foa.ta.encoding;

import foa.core.automaton.Event;
import foa.core.formula.Term;
import foa.ta.model.State;
import java.util.Map;

/** A way to give the states of a product their rules. It is called by one thread at a time. */
interface Rules {
  /** The formula that runs start from, given the first state. */
  Term initial(State state, Product product);

  /** The rules of a state, for the events that have one. */
  Map<Event, Term> of(StatePredicate source, Product product);

  /** Whether a word may end in a state. */
  boolean isFinal(State state);

  /** Whether each state needs the time of the step that entered it. */
  default boolean needsEntry() {
    return false;
  }
}
