package foa.core.engine;

import foa.core.automaton.Predicate;
import foa.core.automaton.Word;
import java.util.List;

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

  /**
   * This word is accepted; if {@code shortest}, none with fewer letters is.
   *
   * @param route the predicates of an accepting run after each letter; empty if they are not known
   */
  record NonEmpty(Word word, boolean shortest, List<List<Predicate>> route, Effort effort)
      implements Result {
    /** A word without its route. */
    public NonEmpty(Word word, boolean shortest, Effort effort) {
      this(word, shortest, List.of(), effort);
    }
  }

  /** The question stays open. */
  record Unknown(String reason, Effort effort) implements Result {}
}
