package foa.core.engine.antichain.cube;

import foa.core.automaton.Predicate;

/** A predicate as one search knows it. */
public final class Head {
  private static final int DUAL = 1 << 30;

  private final Predicate predicate;
  private final int rank;
  private final int arity;
  private final boolean accepting;

  /** The latest entry of this predicate in the {@link AtomSet}, or -1. */
  int latest = -1;

  Head(Predicate predicate, int serial) {
    this.predicate = predicate;
    this.rank = predicate.isDual() ? serial | DUAL : serial;
    this.arity = predicate.sorts().size();
    this.accepting = predicate.isFinal();
  }

  public Predicate predicate() {
    return predicate;
  }

  /** Orders the atoms of a cube: plain predicates before dual ones, each in the order met. */
  public int rank() {
    return rank;
  }

  public int arity() {
    return arity;
  }

  public boolean isFinal() {
    return accepting;
  }

  public boolean isDual() {
    return rank >= DUAL;
  }
}
