package foa.api;

import foa.core.input.InputException;
import foa.run.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a file is read. Each method returns a changed copy, and means what the flag of that name
 * means on the command line. An option that does not apply to a file's formalism is refused.
 */
public final class ReadOptions {
  private final Map<Option, List<String>> given;

  private ReadOptions(Map<Option, List<String>> given) {
    this.given = Map.copyOf(given);
  }

  /** No option is set. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  /** Timed: the times of events increase, from above 0. */
  public ReadOptions strictTime() {
    return with(Option.STRICT_TIME);
  }

  /** Timed: a channel without a partner blocks. */
  public ReadOptions closed() {
    return with(Option.CLOSED);
  }

  /** Timed: these channels are silent. */
  public ReadOptions hide(String... channels) {
    return with(Option.HIDE, channels);
  }

  /** Timed: an inclusion hides each event for which its right model has no edge. */
  public ReadOptions project() {
    return with(Option.PROJECT);
  }

  /** {@code --final}: a state formula for a timed model, or a register automaton's locations. */
  public ReadOptions accepting(String states) {
    return with(Option.FINAL, states);
  }

  /** Register: only the first enabled transition fires. */
  public ReadOptions firstMatch() {
    return with(Option.FIRST_MATCH);
  }

  /** Register: a fresh value is unlike each earlier value of the word. */
  public ReadOptions freshGlobal() {
    return with(Option.FRESH, "global");
  }

  /**
   * Predicate automata: exactly this many threads. Programs: look for bugs with at most so many.
   */
  public ReadOptions threads(int count) {
    return with(Option.THREADS, Integer.toString(count));
  }

  /** Programs, {@code -D}: macros, each as {@code NAME} or {@code NAME=VALUE}. */
  public ReadOptions define(String... macros) {
    return with(Option.DEFINE, macros);
  }

  private ReadOptions with(Option option, String... values) {
    Map<Option, List<String>> more = given();
    more.put(option, List.of(values));
    return new ReadOptions(more);
  }

  Map<Option, List<String>> given() {
    return new HashMap<>(given);
  }

  /** The options of a left and a right model as one set. */
  Map<Option, List<String>> beside(ReadOptions right) {
    Map<Option, List<String>> both = given();
    Map<Option, List<String>> other = right.given();
    List<String> leftFinal = both.remove(Option.FINAL);
    List<String> rightFinal = other.remove(Option.FINAL);
    if (!both.equals(other)) {
      throw new InputException("two models need the same options, apart from accepting states");
    }
    both.compute(Option.LEFT_FINAL, (option, none) -> leftFinal);
    both.compute(Option.RIGHT_FINAL, (option, none) -> rightFinal);
    return both;
  }
}
