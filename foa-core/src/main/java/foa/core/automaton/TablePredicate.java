package foa.core.automaton;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A predicate whose rules are listed, all before an engine first sees it. */
public final class TablePredicate extends Predicate {
  private final String name;
  private final List<Sort> sorts;
  private final boolean accepting;
  private final Map<Event, List<Term>> alternatives = new HashMap<>();
  private final Map<Event, Term> joined = new ConcurrentHashMap<>();
  private final List<Event> events = new ArrayList<>();
  private List<String> argumentNames = List.of();

  public TablePredicate(String name, List<Sort> sorts, boolean accepting) {
    this.name = name;
    this.sorts = List.copyOf(sorts);
    this.accepting = accepting;
  }

  /** Adds a rule. Several rules for one event are joined by or. */
  public void add(Event event, Term rule) {
    if (rule.isFalse()) {
      return;
    }
    if (!alternatives.containsKey(event)) {
      events.add(event);
    }
    alternatives.computeIfAbsent(event, unused -> new ArrayList<>()).add(rule);
    joined.remove(event);
  }

  /** Records what the model calls the arguments. */
  public void nameArguments(List<String> names) {
    argumentNames = List.copyOf(names);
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
    return accepting;
  }

  @Override
  public Term rule(Event event) {
    Term rule = joined.get(event);
    if (rule == null) {
      List<Term> listed = alternatives.get(event);
      if (listed == null) {
        return Terms.FALSE;
      }
      rule = Terms.or(listed);
      joined.put(event, rule);
    }
    return rule;
  }

  @Override
  public List<Event> events() {
    return Collections.unmodifiableList(events);
  }

  @Override
  public List<String> argumentNames() {
    return argumentNames;
  }
}
