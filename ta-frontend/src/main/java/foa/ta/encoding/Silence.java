package foa.ta.encoding;

/**
 * Which silent steps a specification may take. Each choice leaves it some of its runs and adds
 * none, so a language that is included in the result is included in the specification.
 */
public sealed interface Silence {
  /** Whether silent steps fall only on the instants of letters. */
  default boolean isInstant() {
    return this instanceof Instant || this instanceof Paced;
  }

  /** Any number, at time 0 and at the instant of each letter of the other side. */
  record Instant() implements Silence {}

  /** The same, with a letter {@link Encoding#TICK} demanded whenever a silent step is due. */
  record Paced() implements Silence {}

  /** At any times, visiting no state thrice between two events: all runs if there is no cycle. */
  record Unrolled() implements Silence {}

  /** At any times up to this long after the last event: all runs on words with no longer gap. */
  record Within(long delay) implements Silence {}
}
