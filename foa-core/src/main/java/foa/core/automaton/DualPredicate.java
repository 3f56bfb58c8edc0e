package foa.core.automaton;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A predicate of a complement. A missing rule of the original is false, so here it is true. */
final class DualPredicate extends Predicate {
  private final Predicate original;
  private final Map<Event, Term> rules = new ConcurrentHashMap<>(2);

  DualPredicate(Predicate original) {
    this.original = original;
  }

  @Override
  public String name() {
    return "not " + original.name();
  }

  @Override
  public List<Sort> sorts() {
    return original.sorts();
  }

  @Override
  public boolean isFinal() {
    return !original.isFinal();
  }

  @Override
  public Term rule(Event event) {
    Term rule = rules.get(event);
    if (rule == null) {
      rule = Formulas.dual(original.rule(event));
      if (!rule.isTrue()) {
        rules.put(event, rule);
      }
    }
    return rule;
  }

  @Override
  public @Nullable List<Event> events() {
    return null;
  }

  @Override
  public @Nullable ClockBounds clockBounds() {
    ClockBounds bounds = original.clockBounds();
    return bounds == null ? null : bounds.swapped();
  }

  @Override
  public List<String> argumentNames() {
    return original.argumentNames();
  }

  @Override
  public boolean isDual() {
    return true;
  }

  @Override
  public Predicate dual() {
    return original;
  }
}
