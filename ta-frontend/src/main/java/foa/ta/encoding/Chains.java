package foa.ta.encoding;

import foa.core.budget.Budget;
import foa.ta.clock.Constraint;
import foa.ta.clock.Zone;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Follows the silent steps of a network from one predicate, for all values of its arguments. */
final class Chains {
  /** A value of the clock whose stamp is at a position. */
  record Due(int position, long value) {}

  private final Language language;
  private final Silence silence;
  private final Budget budget;
  private final int copies;
  private final Map<State, List<Transition>> transitions = new HashMap<>();

  Chains(Language language, Silence silence, Budget budget) {
    this.language = language;
    this.silence = silence;
    this.budget = budget;
    this.copies = language.clockCount();
  }

  /** The chains of no steps from a predicate, at any time until which it can wait. */
  List<Chain> from(StatePredicate source) {
    int[] clocks = source.stamps.clocks;
    Zone zone = Zone.origin(copies + clocks.length, 1);
    for (int clock = Constraint.ENTRY; clock < copies + clocks.length; clock++) {
      zone.free(clock);
    }
    for (int i = 0; i < clocks.length; i++) {
      zone.assign(clocks[i], copies + i, 0);
    }
    return waited(new Chain(source.state, zone, null));
  }

  /**
   * For each silent step of a predicate, the last value of each clock at which it can be taken, or
   * else the first.
   */
  Set<Due> dueMoments(StatePredicate source) {
    Set<Due> moments = new LinkedHashSet<>();
    for (Chain waiting : from(source)) {
      for (Transition transition : transitions(source.state)) {
        if (language.labelling().of(transition).silent()) {
          waiting
              .zone()
              .restrict(transition.guard(), budget)
              .forEach(zone -> addDue(zone, source, moments));
        }
      }
    }
    return moments;
  }

  private void addDue(Zone enabled, StatePredicate source, Set<Due> moments) {
    for (int position = 0; position < source.stamps.clocks.length; position++) {
      Constraint.Bound last = enabled.bound(copies + position, Constraint.ZERO);
      Constraint.Bound bound =
          last != null && !last.strict() ? last : enabled.bound(Constraint.ZERO, copies + position);
      if (bound != null && !bound.strict() && bound.limit() != 0) {
        moments.add(new Due(position, Math.abs(bound.limit())));
      }
    }
  }

  /** The chain of no steps at time 0. */
  Chain start(State initial) {
    return new Chain(initial, Zone.origin(copies, 1), null);
  }

  List<Transition> transitions(State state) {
    return transitions.computeIfAbsent(
        state,
        key ->
            language.semantics().transitions(key).stream()
                .filter(step -> step.error() == null)
                .toList());
  }

  /** The chains that are one step longer, at the time of that step. */
  List<Chain> step(Chain chain, Transition transition) {
    List<Chain> longer = new ArrayList<>();
    for (Zone zone : chain.zone().restrict(transition.guard(), budget)) {
      zone.reset(transition.resets(), copies);
      zone.keepOnly(language.clocks().at(transition.target(), true).clocks, copies);
      longer.add(new Chain(transition.target(), zone, chain));
    }
    return longer;
  }

  private List<Chain> waited(Chain chain) {
    Constraint stay = language.semantics().stay(chain.state());
    if (silence instanceof Silence.Within within && !chain.state().isEnd()) {
      // The first copy is of the entry clock: the time since the last visible event.
      stay = stay.and(Constraint.bound(copies, Constraint.ZERO, within.delay(), false));
    }
    return chain.zone().restrict(stay, budget).stream()
        .map(zone -> new Chain(chain.state(), zone, chain.before()))
        .toList();
  }

  /** These chains and all their silent continuations, but for those that others cover. */
  List<Chain> closure(List<Chain> starts) {
    Map<State, List<Zone>> seen = new HashMap<>();
    List<Chain> all = new ArrayList<>();
    Consumer<Chain> add =
        chain -> {
          if (chain
              .zone()
              .addTo(seen.computeIfAbsent(chain.state(), unused -> new ArrayList<>()))) {
            all.add(chain);
          }
        };
    starts.forEach(add);
    for (int next = 0; next < all.size(); next++) {
      Chain chain = all.get(next);
      for (Transition transition : transitions(chain.state())) {
        if (language.labelling().of(transition).silent() && mayEnter(chain, transition.target())) {
          for (Chain longer : step(chain, transition)) {
            if (silence.isInstant()) {
              add.accept(longer);
            } else {
              longer.zone().elapse();
              waited(longer).forEach(add);
            }
          }
        }
      }
    }
    all.removeIf(chain -> !seen.getOrDefault(chain.state(), List.of()).contains(chain.zone()));
    return all;
  }

  private boolean mayEnter(Chain chain, State target) {
    return !(silence instanceof Silence.Unrolled) || chain.visits(target) < 2;
  }
}
