package foa.pa.predicate.model;

import java.util.List;

/**
 * A positive formula over threads. Variables are numbered slots: in a rule the predicate's
 * arguments come first, then the letter's thread, then the bound variables from the outside in.
 */
public sealed interface Formula {
  /** True or false. */
  record Constant(boolean value) implements Formula {}

  /** The predicate at a position of {@link PredicateAutomaton#predicates}, applied to slots. */
  record Call(int predicate, List<Integer> slots) implements Formula {}

  /** Two slots hold the same thread, or, if not {@code equal}, different ones. */
  record Same(int left, int right, boolean equal) implements Formula {}

  /** A conjunction or a disjunction. */
  record Connective(boolean conjunction, List<Formula> operands) implements Formula {}

  /** Binds a slot to every thread, or to some thread. */
  record Binder(boolean universal, int slot, Formula body) implements Formula {}
}
