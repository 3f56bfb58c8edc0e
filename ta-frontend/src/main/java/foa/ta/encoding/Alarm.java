package foa.ta.encoding;

import foa.core.automaton.ClockBounds;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.Universe;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a word offer a letter at the moment when a silent step is due. The predicate has one stamp,
 * and accepts exactly the words that pass over the time {@code stamp + due} without a letter.
 *
 * <p>Soundness: the other side lets {@link Encoding#TICK} pass at any time, so each of its words
 * can be padded with a tick at every whole distance after 0 and after each letter. No alarm accepts
 * that padded word, so if the specification with its alarms does, it has a real run on it.
 */
final class Alarm extends Predicate {
  private static final Term STAMP = Terms.argument(0, Sort.REAL);

  private final long due;
  private final ClockBounds bounds;
  private final Term rule;

  Alarm(long due) {
    this.due = due;
    int[] bound = {(int) Math.min(due, Integer.MAX_VALUE)};
    bounds = new ClockBounds(bound, bound, List.of());
    Term missed = Terms.gt(Terms.subtract(Universe.Timed.TIME, STAMP), Terms.number(due));
    rule = Terms.or(missed, set(STAMP, Universe.Timed.TIME));
  }

  /** The alarm on a stamp, if its moment lies after now. */
  Term set(Term stamp, Term now) {
    return Terms.and(
        Terms.lt(Terms.subtract(now, stamp), Terms.number(due)), Terms.atom(this, stamp));
  }

  @Override
  public String name() {
    return "$no-letter-at " + due;
  }

  @Override
  public List<Sort> sorts() {
    return List.of(Sort.REAL);
  }

  @Override
  public boolean isFinal() {
    return false;
  }

  @Override
  public Term rule(Event event) {
    return rule;
  }

  @Override
  public @Nullable List<Event> events() {
    return null;
  }

  @Override
  public ClockBounds clockBounds() {
    return bounds;
  }
}
