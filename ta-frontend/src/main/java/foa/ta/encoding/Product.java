package foa.ta.encoding;

import foa.core.automaton.Event;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.model.ClockUse;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Valuation;
import java.util.Arrays;
import java.util.HashMap;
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
  private final Map<ClockUse.Profile, Stamps> profiles = new HashMap<>();
  private final Map<Integer, Stamps.Signature> signatures = new HashMap<>();
  private final AtomicReferenceArray<@Nullable Entry> recent = new AtomicReferenceArray<>(RECENT);
  private @Nullable StatePredicate[] table = new StatePredicate[64];
  private int count;

  /** The prefix starts the name of each predicate. */
  Product(Language language, Rules rules, String prefix) {
    this.language = language;
    this.rules = rules;
    this.prefix = prefix;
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
    int slot = slot(state);
    StatePredicate known = table[slot];
    if (known != null) {
      return known;
    }
    StatePredicate created = new StatePredicate(this, state, stamps(state), rules.isFinal(state));
    table[slot] = created;
    if (++count > table.length / 2) {
      @Nullable StatePredicate[] old = table;
      table = new StatePredicate[2 * old.length];
      for (StatePredicate predicate : old) {
        if (predicate != null) {
          table[slot(predicate.state)] = predicate;
        }
      }
    }
    return created;
  }

  private int slot(State state) {
    int slot = state.hashCode() & (table.length - 1);
    for (StatePredicate at = table[slot]; at != null && !at.state.equals(state); at = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private Stamps stamps(State state) {
    return profiles.computeIfAbsent(
        language.clocks().at(state, rules.needsEntry()),
        profile ->
            new Stamps(
                profile,
                signatures.computeIfAbsent(profile.clocks.length, Stamps.Signature::of),
                language.clocks().diagonals()));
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
