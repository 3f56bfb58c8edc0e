package foa.pa;

import foa.core.input.InputException;
import foa.core.input.Limit;
import java.util.OptionalInt;

/**
 * The options for predicate automata.
 *
 * @param threads the number of threads, or nothing for every number from 1 up
 * @param reverse whether words are printed and read in program order, last letter first
 */
public record PredicateOptions(OptionalInt threads, boolean reverse) {
  /** Any number of threads, and words in the order in which the automaton reads them. */
  public static final PredicateOptions DEFAULT = new PredicateOptions(OptionalInt.empty(), false);

  /** Refuses a number of threads that is out of range. */
  public PredicateOptions {
    threads.ifPresent(PredicateOptions::checkThreads);
  }

  static void checkThreads(int threads) {
    if (threads < 1) {
      throw new InputException("--threads needs a number from 1 up, not " + threads);
    }
    if (threads > Limit.PROCESSES.most()) {
      throw new InputException("--threads: " + Limit.PROCESSES.exceeded());
    }
  }
}
