package foa.core.automaton;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The predicates that keep timed and thread words well formed. Each has a rule for any event. */
final class OrderPredicate extends Predicate {
  private static final Variable LAST = Terms.argument(0, Sort.REAL);
  private static final ClockBounds ABOVE_ZERO =
      new ClockBounds(new int[] {0}, new int[] {ClockBounds.NONE}, List.of());

  static final Predicate TIMES = times(false);
  static final Predicate STRICT_TIMES = times(true);
  static final Predicate THREADS = threads();

  private final String name;
  private final List<Sort> sorts;
  private Term visible = Terms.FALSE;
  private Term silent = Terms.FALSE;

  private OrderPredicate(String name, List<Sort> sorts) {
    this.name = name;
    this.sorts = sorts;
  }

  private static Predicate times(boolean strict) {
    OrderPredicate order =
        new OrderPredicate(
            strict ? "$visible-times-increase" : "$times-in-order", List.of(Sort.REAL));
    Term time = Universe.Timed.TIME;
    order.visible =
        Terms.and(strict ? Terms.lt(LAST, time) : Terms.le(LAST, time), Terms.atom(order, time));
    order.silent = strict ? Terms.atom(order, LAST) : order.visible;
    return order;
  }

  private static Predicate threads() {
    OrderPredicate range = new OrderPredicate("$threads-in-range", List.of());
    range.visible =
        Terms.and(Universe.Threads.isThread(Universe.Threads.THREAD), Terms.atom(range));
    range.silent = range.visible;
    return range;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Sort> sorts() {
    return sorts;
  }

  @Override
  public boolean isFinal() {
    return true;
  }

  @Override
  public Term rule(Event event) {
    return event.silent() ? silent : visible;
  }

  @Override
  public @Nullable List<Event> events() {
    return null;
  }

  @Override
  public ClockBounds clockBounds() {
    return ABOVE_ZERO;
  }
}
