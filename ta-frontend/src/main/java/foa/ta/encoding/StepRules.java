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

/**
 * One letter for each step. A guard is tested at the time t of the letter, on {@code t - stamp},
 * and a clock that is set to c gets the stamp {@code t - c}.
 */
final class StepRules implements Rules {
  private static final int MOST_CACHED = 1 << 16;

  private final Language language;
  private final Encoding.Extras extras;
  private final Map<Constraint.Bound, Term> comparisons = new HashMap<>();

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
    Map<Event, List<Term>> steps = new LinkedHashMap<>();
    for (Transition transition : semantics.transitions(source.state)) {
      if (transition.error() == null || extras.errors()) {
        Term guard = formula(transition.guard(), source.stamps);
        Term target = target(source.stamps, transition, product);
        steps
            .computeIfAbsent(language.labelling().of(transition), unused -> new ArrayList<>(2))
            .add(guard.isTrue() ? target : Terms.and(guard, target));
      }
    }
    Map<Event, Term> rules = new LinkedHashMap<>();
    if (ends) {
      rules.put(Encoding.END, Terms.TRUE);
    }
    steps.forEach(
        (event, cases) -> {
          Term any = cases.size() == 1 ? cases.get(0) : Terms.or(cases);
          rules.put(event, stay.isTrue() ? any : Terms.and(stay, any));
        });
    for (Event passed : extras.passes()) {
      rules.merge(passed, source.unchanged(), (moves, waits) -> Terms.or(moves, waits));
    }
    return rules;
  }

  private static Term target(Stamps source, Transition transition, Product product) {
    StatePredicate target = product.predicate(transition.target());
    Term[] stamps = new Term[target.stamps.clocks.length];
    for (int i = 0; i < stamps.length; i++) {
      int clock = target.stamps.clocks[i];
      int value = transition.resets().valueOf(clock);
      if (value == Resets.KEPT) {
        stamps[i] = source.stamp(clock);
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
    Constraint.Bound key =
        new Constraint.Bound(
            stamps.position(bound.left()),
            stamps.position(bound.right()),
            bound.limit(),
            bound.strict());
    Term comparison = comparisons.get(key);
    if (comparison == null) {
      if (comparisons.size() == MOST_CACHED) {
        comparisons.clear();
      }
      comparison = Stamps.compare(bound, stamps.stamp(bound.left()), stamps.stamp(bound.right()));
      comparisons.put(key, comparison);
    }
    return comparison;
  }
}
