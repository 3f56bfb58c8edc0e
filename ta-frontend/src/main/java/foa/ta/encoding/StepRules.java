package foa.ta.encoding;

import foa.core.automaton.Event;
import foa.core.automaton.Universe;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.model.Language;
import foa.ta.model.Semantics;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One letter for each step. A guard is tested at the time t of the letter, on {@code t - stamp},
 * and a clock that is set to c gets the stamp {@code t - c}.
 */
final class StepRules implements Rules {
  private static final int CACHE_BITS = 13;

  /** The term of a bound on the arguments at two positions. */
  private record Cached(int left, int right, long limit, boolean strict, Term comparison) {}

  private final Language language;
  private final Encoding.Extras extras;
  private final @Nullable Cached[] comparisons = new Cached[1 << CACHE_BITS];

  StepRules(Language language, Encoding.Extras extras) {
    this.language = language;
    this.extras = extras;
  }

  @Override
  public Term initial(State state, Product product) {
    StatePredicate first = product.predicate(state);
    return Terms.atom(first, Collections.nCopies(first.sorts().size(), Terms.ZERO));
  }

  @Override
  public boolean isFinal(State state) {
    return state.equals(State.FAILED)
        || (!extras.marksEnd() && language.semantics().isAccepting(state));
  }

  @Override
  public Map<Event, Term> of(StatePredicate source, Product product) {
    Semantics semantics = language.semantics();
    Term stay = formula(semantics.stay(source.state), source.stamps);
    boolean ends = extras.marksEnd() && semantics.isAccepting(source.state);
    List<Transition> transitions = semantics.transitions(source.state);
    Map<Event, Term> rules = new LinkedHashMap<>(2 * transitions.size() + 2);
    if (ends) {
      rules.put(Encoding.END, Terms.TRUE);
    }
    // Most events have one step. The rules of the others are replaced below.
    Map<Event, List<Term>> choices = new HashMap<>();
    Event[] events = new Event[transitions.size()];
    for (int i = 0; i < events.length; i++) {
      Transition transition = transitions.get(i);
      events[i] = language.labelling().of(transition);
      if (rules.containsKey(events[i])) {
        choices.computeIfAbsent(events[i], unused -> new ArrayList<>());
      } else if (transition.error() == null || extras.errors()) {
        rules.put(events[i], step(stay, transition, source.stamps, product));
      } else {
        extras.dropped().accept(transition.error());
      }
    }
    for (int i = 0; !choices.isEmpty() && i < events.length; i++) {
      List<Term> steps = choices.get(events[i]);
      if (steps != null) {
        steps.add(step(Terms.TRUE, transitions.get(i), source.stamps, product));
      }
    }
    choices.forEach((event, steps) -> rules.put(event, Terms.and(stay, Terms.or(steps))));
    for (Event passed : extras.passes()) {
      rules.merge(passed, source.unchanged(), (moves, waits) -> Terms.or(moves, waits));
    }
    return rules;
  }

  private Term step(Term stay, Transition transition, Stamps source, Product product) {
    Term guard = formula(transition.guard(), source);
    Term target = target(source, transition, product);
    return stay.isTrue() && guard.isTrue() ? target : Terms.and(stay, guard, target);
  }

  private static Term target(Stamps source, Transition transition, Product product) {
    StatePredicate target = product.predicate(transition.target());
    Term[] stamps = new Term[target.stamps.clocks.length];
    int position = 0;
    for (int i = 0; i < stamps.length; i++) {
      int clock = target.stamps.clocks[i];
      int value = transition.resets().valueOf(clock);
      if (value == Resets.KEPT) {
        // Both lists are in order, and a clock that is live after a step and kept was live before.
        while (source.clocks[position] != clock) {
          position++;
        }
        stamps[i] = source.arguments().get(position);
      } else {
        stamps[i] =
            value == 0
                ? Universe.Timed.TIME
                : Terms.subtract(Universe.Timed.TIME, Terms.number(value));
      }
    }
    return Terms.atom(target, stamps);
  }

  private Term formula(Constraint constraint, Stamps stamps) {
    if (constraint instanceof Constraint.Junction junction) {
      List<Term> parts = new ArrayList<>(junction.parts().size());
      for (Constraint part : junction.parts()) {
        parts.add(formula(part, stamps));
      }
      return Terms.junction(junction.and(), parts);
    }
    if (!(constraint instanceof Constraint.Bound bound)) {
      return Terms.truth(constraint.isTrue());
    }
    int left = stamps.position(bound.left());
    int right = stamps.position(bound.right());
    int slot =
        ((((left * 61 + right) * 61 + (int) bound.limit()) * 2 + (bound.strict() ? 1 : 0))
                * 0x9E3779B9)
            >>> (Integer.SIZE - CACHE_BITS);
    Cached cached = comparisons[slot];
    if (cached == null
        || cached.left != left
        || cached.right != right
        || cached.limit != bound.limit()
        || cached.strict != bound.strict()) {
      Term comparison =
          Stamps.compare(bound, stamps.stamp(bound.left()), stamps.stamp(bound.right()));
      cached = new Cached(left, right, bound.limit(), bound.strict(), comparison);
      comparisons[slot] = cached;
    }
    return cached.comparison;
  }
}
