package foa.pa.predicate.model;

import java.util.List;

/** A word over the threads 1 to {@code threads}, in the order in which an automaton reads it. */
public record ThreadWord(List<Action> actions, int threads) {
  /** A letter and the thread that takes it. */
  public record Action(String letter, int thread) {}
}
