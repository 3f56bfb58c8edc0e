package foa.ta.model;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.ta.clock.Constraint;
import foa.ta.code.Condition;
import foa.ta.code.Interval;
import foa.ta.code.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which clocks matter in a state, and the largest constants that each can meet before it is set.
 *
 * <p>A clock matters if some process can reach a test of it without passing an edge of its own that
 * is certain to set it. Resets by other processes are ignored, which only keeps more clocks; so one
 * that is left out is never read before it is set.
 */
public final class ClockUse {
  /** The bound of a clock that meets no test of that direction. */
  public static final int NONE = -1;

  private static final int MOST_DIAGONALS = 100_000;

  /** {@code left - right} is compared with constants in this range. */
  public record Diagonal(int left, int right, Interval range) {}

  /** The clocks that matter, in ascending order, with their bounds by position. */
  public static final class Profile {
    public final int[] clocks;
    public final int[] lower;
    public final int[] upper;

    private Profile(int[] clocks, int[] lower, int[] upper) {
      this.clocks = clocks;
      this.lower = lower;
      this.upper = upper;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Profile that
          && Arrays.equals(clocks, that.clocks)
          && Arrays.equals(lower, that.lower)
          && Arrays.equals(upper, that.upper);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (int i = 0; i < clocks.length; i++) {
        hash =
            (hash + clocks[i] + ((long) lower[i] << 16) + ((long) upper[i] << 32))
                * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 31;
      }
      return Long.hashCode(hash);
    }
  }

  private record Bounds(int lower, int upper) {
    Bounds max(Bounds other) {
      return new Bounds(Math.max(lower, other.lower), Math.max(upper, other.upper));
    }
  }

  private final Semantics semantics;
  private final Budget budget;
  private final boolean everyTestIsNegated;
  private final Profile[][] byLocation;
  private final Profile everywhere;
  private final Set<Diagonal> diagonals = new LinkedHashSet<>();
  private final int[] lower;
  private final int[] upper;
  private long largest;

  public ClockUse(Semantics semantics, Budget budget) {
    this.semantics = semantics;
    this.budget = budget;
    Network network = semantics.network();
    everyTestIsNegated = network.hasPriorities() || semantics.acceptance().mentionsDeadlock();
    byLocation = network.processes().stream().map(this::analyse).toArray(Profile[][]::new);
    Map<Integer, Bounds> tested = new TreeMap<>();
    collect(semantics.acceptance(), false, tested);
    everywhere = profile(tested);
    lower = new int[network.memory().clockCount()];
    upper = new int[lower.length];
  }

  public Collection<Diagonal> diagonals() {
    return diagonals;
  }

  /** No clock is ever compared with a larger constant. */
  public long largest() {
    return largest;
  }

  /** The profile of a state; the entry clock is in it where time may have to stand still. */
  public Profile at(State state, boolean alwaysEntry) {
    Arrays.fill(lower, NONE);
    Arrays.fill(upper, NONE);
    if (!state.isEnd()) {
      if (alwaysEntry || !semantics.urgency(state).isTrue()) {
        lower[Constraint.ENTRY] = everyTestIsNegated ? 0 : NONE;
        upper[Constraint.ENTRY] = 0;
      }
      Machine machine = semantics.view(state);
      for (int process = 0; process < byLocation.length; process++) {
        raise(
            byLocation[process][
                machine.get(semantics.network().processes().get(process).address())]);
      }
      raise(everywhere);
    }
    int count = 0;
    for (int clock = 0; clock < lower.length; clock++) {
      count += Math.max(lower[clock], upper[clock]) == NONE ? 0 : 1;
    }
    Profile profile = new Profile(new int[count], new int[count], new int[count]);
    for (int clock = lower.length - 1; count > 0; clock--) {
      if (Math.max(lower[clock], upper[clock]) != NONE) {
        profile.clocks[--count] = clock;
        profile.lower[count] = lower[clock];
        profile.upper[count] = upper[clock];
      }
    }
    return profile;
  }

  private void raise(Profile profile) {
    for (int i = 0; i < profile.clocks.length; i++) {
      lower[profile.clocks[i]] = Math.max(lower[profile.clocks[i]], profile.lower[i]);
      upper[profile.clocks[i]] = Math.max(upper[profile.clocks[i]], profile.upper[i]);
    }
  }

  private Profile[] analyse(Instance process) {
    List<Map<Integer, Bounds>> bounds = new ArrayList<>();
    List<List<Edge>> incoming = new ArrayList<>();
    process.locations().forEach(location -> incoming.add(new ArrayList<>()));
    Set<Integer> changed = new LinkedHashSet<>();
    for (Location location : process.locations()) {
      Map<Integer, Bounds> own = new TreeMap<>();
      collect(location.invariant(), false, own);
      for (Edge edge : location.edges()) {
        collect(edge.guard(), edge.isUrgent() || (edge.isBroadcast() && edge.receives()), own);
        incoming.get(edge.syntax().target()).add(edge);
      }
      changed.add(bounds.size());
      bounds.add(own);
    }
    while (!changed.isEmpty()) {
      int target = changed.iterator().next();
      changed.remove(target);
      for (Edge edge : incoming.get(target)) {
        budget.check();
        int source = edge.syntax().source();
        for (Map.Entry<Integer, Bounds> later : bounds.get(target).entrySet()) {
          if (source != target && !edge.resets().contains(later.getKey())) {
            Bounds known = bounds.get(source).get(later.getKey());
            if (!bounds
                .get(source)
                .merge(later.getKey(), later.getValue(), Bounds::max)
                .equals(known)) {
              changed.add(source);
            }
          }
        }
      }
    }
    return bounds.stream().map(ClockUse::profile).toArray(Profile[]::new);
  }

  private static Profile profile(Map<Integer, Bounds> bounds) {
    int count = bounds.size();
    Profile profile = new Profile(new int[count], new int[count], new int[count]);
    int at = 0;
    for (Map.Entry<Integer, Bounds> entry : bounds.entrySet()) {
      profile.clocks[at] = entry.getKey();
      profile.lower[at] = entry.getValue().lower();
      profile.upper[at++] = entry.getValue().upper();
    }
    return profile;
  }

  private void collect(Condition condition, boolean negated, Map<Integer, Bounds> into) {
    for (Condition.ClockTest test : condition.clockTests()) {
      budget.check();
      Interval range = test.range();
      boolean diagonal = !test.left().isZero() && !test.right().isZero();
      long limit = test.right().isZero() ? range.high() : -range.low();
      if (diagonal) {
        limit = range.magnitude() + semantics.network().clockValues().high();
        noteDiagonals(test, range);
      }
      largest = Math.max(largest, limit);
      int bound = (int) Math.min(Math.max(limit, 0), Integer.MAX_VALUE);
      int reverse = diagonal || negated || everyTestIsNegated ? bound : NONE;
      for (int clock : test.left().candidates()) {
        into.merge(clock, new Bounds(reverse, bound), Bounds::max);
      }
      for (int clock : test.right().candidates()) {
        into.merge(clock, new Bounds(bound, reverse), Bounds::max);
      }
    }
    into.remove(Constraint.ZERO);
  }

  private void noteDiagonals(Condition.ClockTest test, Interval range) {
    for (int left : test.left().candidates()) {
      for (int right : test.right().candidates()) {
        if (left != right) {
          diagonals.add(
              left < right
                  ? new Diagonal(left, right, range)
                  : new Diagonal(right, left, new Interval(-range.high(), -range.low())));
        }
      }
      if (diagonals.size() > MOST_DIAGONALS) {
        throw new GaveUp("the model compares more than " + MOST_DIAGONALS + " pairs of clocks");
      }
    }
  }
}
