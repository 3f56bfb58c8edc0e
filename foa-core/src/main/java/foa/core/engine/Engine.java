package foa.core.engine;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;

/** A procedure for emptiness. */
public interface Engine {
  String name();

  /**
   * Decides whether the automaton accepts a word. Where the engine does not apply, or time or
   * memory run out, the result is unknown with the reason.
   */
  Result check(Automaton automaton, Budget budget);
}
