package foa.core.automaton;

import foa.core.formula.Atom;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state of an automaton, which knows its own rules and so its own language. A front end may make
 * predicates as they are reached, but must give one object for one state, and distinct names to the
 * states of one model: stored proofs refer to them by name. Engines may call from two threads.
 */
public abstract class Predicate implements Symbol {
  private volatile @Nullable Predicate dual;

  /** Whether a word may end here. */
  public abstract boolean isFinal();

  /**
   * The rule for an event: a positive formula over {@link Terms#argument}, {@link Terms#input} and
   * the automaton's parameters. Any event may be asked for, also one of another automaton. No rule
   * is {@link Terms#FALSE}.
   */
  public abstract Term rule(Event event);

  /** A list outside of which every event's rule is false, or null if no such list is known. */
  public abstract @Nullable List<Event> events();

  /** For a timed automaton, what matters about each time stamp here; null if nothing is known. */
  public @Nullable ClockBounds clockBounds() {
    return null;
  }

  /** What the arguments are called in the model, for comments in proofs; may be empty. */
  public List<String> argumentNames() {
    return List.of();
  }

  /** Whether this predicate was made by {@link #dual} and so belongs to a complemented side. */
  public boolean isDual() {
    return false;
  }

  /** The predicate that accepts exactly the words that this one rejects. */
  public Predicate dual() {
    Predicate known = dual;
    if (known == null) {
      synchronized (this) {
        known = dual;
        if (known == null) {
          known = new DualPredicate(this);
          dual = known;
        }
      }
    }
    return known;
  }

  /** The predicate of an atom. */
  public static Predicate of(Atom atom) {
    return (Predicate) atom.symbol();
  }

  @Override
  public String toString() {
    return name();
  }
}
