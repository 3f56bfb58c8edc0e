package foa.api;

/** The procedures that decide emptiness. */
public enum Engine {
  /** Picks among the others by the automaton's shape. */
  AUTO,
  /** Lazy annotation with interpolants. It takes every automaton. */
  IMPACT,
  /** Forward search with covering, for rules over equalities, orders and clocks. */
  ANTICHAIN,
  /** Horn clauses, for automata whose predicates hold one tuple at a time. */
  HORN
}
