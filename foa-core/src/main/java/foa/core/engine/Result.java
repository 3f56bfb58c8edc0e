package foa.core.engine;

import foa.core.automaton.Word;

/** The outcome of an emptiness check, with its evidence. */
public sealed interface Result {
  Effort effort();

  /** Which engine answered, and how many states it kept. */
  record Effort(String engine, long states) {
    /** No engine ran. */
    public static final Effort NONE = new Effort("none", 0);

    /** The work of two checks, under the name of the later one's engine. */
    public Effort plus(Effort later) {
      return new Effort(later.equals(NONE) ? engine : later.engine, states + later.states);
    }
  }

  /** No word is accepted. */
  record Empty(Invariant invariant, Effort effort) implements Result {}

  /** This word is accepted; if {@code shortest}, none with fewer letters is. */
  record NonEmpty(Word word, boolean shortest, Effort effort) implements Result {}

  /** The question stays open. */
  record Unknown(String reason, Effort effort) implements Result {}
}
