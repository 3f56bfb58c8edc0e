package foa.ta.encoding;

import foa.core.automaton.ClockBounds;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.model.State;
import java.util.List;

/** A discrete state as a predicate. Its arguments are the times at which its live clocks were 0. */
final class StatePredicate extends Predicate {
  final State state;
  final Stamps stamps;
  private final Product product;
  private final ClockBounds bounds;
  private final boolean accepting;

  StatePredicate(
      Product product, State state, Stamps stamps, ClockBounds bounds, boolean accepting) {
    this.bounds = bounds;
    this.product = product;
    this.state = state;
    this.stamps = stamps;
    this.accepting = accepting;
  }

  /** This predicate at its own arguments. */
  Term unchanged() {
    return Terms.atom(this, stamps.arguments());
  }

  @Override
  public String name() {
    return product.name(state);
  }

  @Override
  public List<Sort> sorts() {
    return stamps.sorts();
  }

  @Override
  public boolean isFinal() {
    return accepting;
  }

  @Override
  public Term rule(Event event) {
    return product.rules(this).byEvent().getOrDefault(event, Terms.FALSE);
  }

  @Override
  public List<Event> events() {
    return product.rules(this).events();
  }

  @Override
  public ClockBounds clockBounds() {
    return bounds;
  }

  @Override
  public List<String> argumentNames() {
    return product.clockNames(stamps);
  }
}
