package foa.ta.encoding;

import foa.core.automaton.Event;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The discrete states of a network that were reached so far, each as one predicate. Rules are made
 * for a whole state at once, and only those of recent states are kept.
 */
final class Product {
  private static final int RECENT = 256;

  /** The rules of one state. */
  record Entry(StatePredicate source, List<Event> events, Map<Event, Term> byEvent) {}

  private final Language language;
  private final Rules rules;
  private final String prefix;
  private final Valuation valuation;
  private final Shapes shapes;
  private final AtomicReferenceArray<@Nullable Entry> recent = new AtomicReferenceArray<>(RECENT);
  private final StateTable table = new StateTable();

  /** The prefix starts the name of each predicate. */
  Product(Language language, Rules rules, String prefix) {
    this.language = language;
    this.rules = rules;
    this.prefix = prefix;
    this.shapes = new Shapes(language.clocks().diagonals());
    this.valuation = new Valuation(language.network());
  }

  Term initial() {
    synchronized (language.semantics()) {
      return language
          .semantics()
          .initial()
          .map(state -> rules.initial(state, this))
          .orElse(Terms.FALSE);
    }
  }

  /** The one predicate of a state. Only {@link Rules} call this, and so hold the lock. */
  StatePredicate predicate(State state) {
    StatePredicate known = table.get(state);
    if (known == null) {
      Shapes.Shape shape = shapes.of(language.clocks().at(state, rules.needsEntry()));
      known = new StatePredicate(this, state, shape.stamps(), shape.bounds(), rules.isFinal(state));
      table.add(known);
    }
    return known;
  }

  Entry rules(StatePredicate source) {
    int slot = source.state.hashCode() & (RECENT - 1);
    Entry entry = recent.get(slot);
    if (entry == null || !entry.source().equals(source)) {
      synchronized (language.semantics()) {
        Map<Event, Term> byEvent = rules.of(source, this);
        entry = new Entry(source, List.copyOf(byEvent.keySet()), byEvent);
      }
      recent.set(slot, entry);
    }
    return entry;
  }

  String name(State state) {
    if (state.isEnd()) {
      return prefix + (state.equals(State.ACCEPTED) ? "$accepted" : "$failed");
    }
    synchronized (language.semantics()) {
      return prefix + valuation.describe(language.semantics().view(state));
    }
  }

  List<String> clockNames(Stamps stamps) {
    return Arrays.stream(stamps.clocks).mapToObj(language.network().memory()::clockName).toList();
  }
}
