package foa.core.automaton;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.OptionalInt;

/** The well-formed words. A complement stays inside them, and engines rely on their form. */
public sealed interface Universe {
  /** An initial formula whose language is the well-formed words. */
  Term within();

  /** All data words. */
  Universe ALL = new Custom(Terms.TRUE);

  /** Words that some formula accepts. */
  record Custom(Term within) implements Universe {}

  /**
   * Each letter carries one Real, its time, and times start at 0 and never decrease; if {@code
   * strict}, those of visible letters increase from above 0. Rules need not repeat this.
   *
   * <p>Zones apply if each argument is a time stamp (0 or less in the initial formula; an argument,
   * or the letter's time minus a natural number, in a rule), each comparison bounds the difference
   * of two time stamps or of one and the letter's time by an integer, and no rule has a quantifier.
   */
  record Timed(boolean strict) implements Universe {
    /** The time of the letter being read. */
    public static final Variable TIME = Terms.input(0, Sort.REAL);

    /** The predicate whose argument is the time of the last letter. */
    public static Predicate order() {
      return OrderPredicate.TIMES;
    }

    @Override
    public Term within() {
      Term order = Terms.atom(OrderPredicate.TIMES, Terms.ZERO);
      return strict ? Terms.and(order, Terms.atom(OrderPredicate.STRICT_TIMES, Terms.ZERO)) : order;
    }
  }

  /**
   * Each letter carries one Int, a thread in 1..{@link #COUNT}. Arguments are threads, comparisons
   * are equalities and disequalities of two of them, and quantifiers come from {@link #quantify}.
   *
   * @param fixed the number of threads, or nothing for every number from 1 up
   */
  record Threads(OptionalInt fixed) implements Universe {
    /** The parameter that holds the number of threads. */
    public static final Variable COUNT = Terms.variable("n", Sort.INT);

    /** The thread of the letter being read. */
    public static final Variable THREAD = Terms.input(0, Sort.INT);

    /** The formula {@code 1 <= thread <= n}. */
    public static Term isThread(Term thread) {
      return Terms.and(Terms.le(Terms.number(1), thread), Terms.le(thread, COUNT));
    }

    /** Binds a variable that ranges over the threads. */
    public static Term quantify(boolean universal, Variable thread, Term body) {
      return Terms.quantify(
          universal,
          thread,
          universal ? Terms.implies(isThread(thread), body) : Terms.and(isThread(thread), body));
    }

    /** The predicate that keeps each letter's thread in range. */
    public static Predicate range() {
      return OrderPredicate.THREADS;
    }

    @Override
    public Term within() {
      Term count =
          fixed.isPresent()
              ? Terms.eq(COUNT, Terms.number(fixed.getAsInt()))
              : Terms.le(Terms.number(1), COUNT);
      return Terms.and(count, Terms.atom(OrderPredicate.THREADS));
    }
  }
}
