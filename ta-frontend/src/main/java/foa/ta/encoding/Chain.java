package foa.ta.encoding;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.ta.clock.Constraint;
import foa.ta.clock.Zone;
import foa.ta.model.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The end of some chains of steps from one predicate. The zone has the model's clocks, and after
 * them a copy of each of that predicate's arguments, which nothing resets. So it says both what the
 * chains demand of the arguments, and how the clocks now relate to them.
 */
record Chain(State state, Zone zone, @Nullable Chain before) {
  /** How often the chain was in this state. */
  int visits(State visited) {
    int visits = 0;
    for (Chain link = this; link != null; link = link.before) {
      visits += link.state.equals(visited) ? 1 : 0;
    }
    return visits;
  }

  /**
   * The chain as part of a rule, ending at the time {@code now}. A stamp that is no fixed distance
   * from a known one is bound by {@code exists}; all other times are eliminated.
   *
   * @param copies the number of the first copy
   * @param alarms what may accept instead of the target, given its stamps
   */
  Term formula(
      List<Term> arguments,
      int copies,
      Term now,
      StatePredicate target,
      Function<List<Term>, Term> alarms) {
    Map<Integer, Term> known = new LinkedHashMap<>(Map.of(Constraint.ZERO, now));
    known.putAll(sources(arguments, copies));
    List<Variable> remembered = new ArrayList<>();
    List<Term> stamps = new ArrayList<>();
    for (int clock : target.stamps.clocks) {
      Term stamp = stamp(clock, known);
      if (stamp == null) {
        Variable time = Terms.fresh("s", Sort.REAL);
        remembered.add(time);
        known.put(clock, time);
        stamp = time;
      }
      stamps.add(stamp);
    }
    return Terms.exists(
        remembered,
        Terms.and(
            bounds(known, copies), Terms.or(Terms.atom(target, stamps), alarms.apply(stamps))));
  }

  /** The arguments for which the chain can be run, whenever it ends. */
  Term possible(List<Term> arguments, int copies) {
    return bounds(sources(arguments, copies), copies);
  }

  private static Map<Integer, Term> sources(List<Term> arguments, int copies) {
    Map<Integer, Term> sources = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      sources.put(copies + i, arguments.get(i));
    }
    return sources;
  }

  /** A known stamp itself is best, and then a distance from now, since zones can hold those. */
  private @Nullable Term stamp(int clock, Map<Integer, Term> known) {
    Term shifted = null;
    for (Map.Entry<Integer, Term> other : known.entrySet()) {
      OptionalLong distance = zone.difference(clock, other.getKey());
      if (distance.isPresent() && distance.getAsLong() == 0) {
        return other.getValue();
      }
      if (distance.isPresent() && shifted == null) {
        shifted = Terms.subtract(other.getValue(), Terms.number(distance.getAsLong()));
      }
    }
    return shifted;
  }

  private Term bounds(Map<Integer, Term> known, int copies) {
    boolean hasNow = known.containsKey(Constraint.ZERO);
    List<Term> bounds = new ArrayList<>();
    known.forEach(
        (left, leftStamp) ->
            known.forEach(
                (right, rightStamp) -> {
                  Constraint.Bound bound = zone.bound(left, right);
                  if (bound != null && !left.equals(right) && !isImplied(bound, hasNow, copies)) {
                    bounds.add(Stamps.compare(bound, leftStamp, rightStamp));
                  }
                }));
    return Terms.and(bounds);
  }

  /** No argument lies after now, and a difference may follow from how far back both lie. */
  private boolean isImplied(Constraint.Bound bound, boolean hasNow, int copies) {
    if (bound.left() == Constraint.ZERO) {
      return bound.right() >= copies && bound.limit() == 0 && !bound.strict();
    }
    return hasNow
        && bound.right() != Constraint.ZERO
        && zone.followsThrough(bound.left(), bound.right(), Constraint.ZERO);
  }
}
