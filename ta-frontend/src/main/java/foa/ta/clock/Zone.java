package foa.ta.clock;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A convex set of valuations, as a closed difference-bound matrix. Clock 0 is always 0. Time may be
 * scaled, so that fractions of the model's unit are whole numbers.
 */
public final class Zone {
  // An entry is twice its limit, plus 1 if the bound is not strict.
  private static final long UNBOUNDED = Long.MAX_VALUE;
  private static final long AT_MOST_ZERO = 1;

  private final int size;
  private final long scale;
  private final long[] entries;

  private Zone(int size, long scale, long[] entries) {
    this.size = size;
    this.scale = scale;
    this.entries = entries;
  }

  /** The valuation with all clocks at 0; one unit of the model's time is {@code scale} here. */
  public static Zone origin(int size, long scale) {
    long[] entries = new long[Math.multiplyExact(size, size)];
    Arrays.fill(entries, AT_MOST_ZERO);
    return new Zone(size, scale, entries);
  }

  public Zone copy() {
    return new Zone(size, scale, entries.clone());
  }

  private long at(int left, int right) {
    return entries[left * size + right];
  }

  private static long sum(long one, long other) {
    return one == UNBOUNDED || other == UNBOUNDED ? UNBOUNDED : one + other - ((one | other) & 1);
  }

  /** The tightest bound on a difference, in this zone's units, or null if there is none. */
  public Constraint.@Nullable Bound bound(int left, int right) {
    long entry = at(left, right);
    return entry == UNBOUNDED
        ? null
        : new Constraint.Bound(left, right, entry >> 1, (entry & 1) == 0);
  }

  /** The value of a difference, if it has only one. */
  public OptionalLong difference(int left, int right) {
    return sum(at(left, right), at(right, left)) == AT_MOST_ZERO
        ? OptionalLong.of(at(left, right) >> 1)
        : OptionalLong.empty();
  }

  /** Whether the bound on a difference follows from the bounds of both against a third clock. */
  public boolean followsThrough(int left, int right, int third) {
    return sum(at(left, third), at(third, right)) <= at(left, right);
  }

  /** Adds a bound in this zone's units. If nothing would be left, gives false and adds nothing. */
  public boolean tighten(int left, int right, long limit, boolean strict) {
    long entry = 2 * limit + (strict ? 0 : 1);
    if (sum(entry, at(right, left)) < AT_MOST_ZERO) {
      return false;
    }
    if (entry < at(left, right)) {
      for (int from = 0; from < size; from++) {
        long head = sum(at(from, left), entry);
        if (head < at(from, right)) {
          for (int to = 0; to < size; to++) {
            entries[from * size + to] = Math.min(at(from, to), sum(head, at(right, to)));
          }
        }
      }
    }
    return true;
  }

  /** New zones that together hold the valuations that also satisfy a constraint. */
  public List<Zone> restrict(Constraint constraint, Budget budget) {
    return narrow(copy(), constraint, budget);
  }

  private static List<Zone> narrow(Zone own, Constraint constraint, Budget budget) {
    budget.check();
    if (constraint instanceof Constraint.Bound bound) {
      return own.tighten(bound.left(), bound.right(), bound.limit() * own.scale, bound.strict())
          ? List.of(own)
          : List.of();
    }
    if (!(constraint instanceof Constraint.Junction junction)) {
      return constraint.isTrue() ? List.of(own) : List.of();
    }
    List<Zone> zones = new ArrayList<>(junction.and() ? List.of(own) : List.of());
    for (Constraint part : junction.parts()) {
      List<Zone> sources = junction.and() ? zones : List.of(own.copy());
      zones = junction.and() ? new ArrayList<>() : zones;
      for (Zone source : sources) {
        for (Zone narrowed : narrow(source, part, budget)) {
          narrowed.addTo(zones);
        }
      }
    }
    return zones;
  }

  /** Adds this to a union of zones, unless one of them covers it; drops those that it covers. */
  public boolean addTo(List<Zone> union) {
    if (isCoveredBy(union)) {
      return false;
    }
    union.removeIf(this::includes);
    return union.add(this);
  }

  public boolean isCoveredBy(List<Zone> zones) {
    return zones.stream().anyMatch(zone -> zone.includes(this));
  }

  private boolean includes(Zone other) {
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] < other.entries[i]) {
        return false;
      }
    }
    return true;
  }

  /** Lets any amount of time pass. */
  public void elapse() {
    for (int clock = 1; clock < size; clock++) {
      entries[clock * size] = UNBOUNDED;
    }
  }

  /** Gives a clock the value of another plus an amount in the model's units. */
  public void assign(int clock, int source, long amount) {
    for (int other = 0; other < size; other++) {
      if (other != clock) {
        entries[clock * size + other] = sum(at(source, other), 2 * amount * scale + 1);
        entries[other * size + clock] = sum(at(other, source), -2 * amount * scale + 1);
      }
    }
  }

  /** Applies a step's resets to the clocks below {@code count}. */
  public void reset(Resets resets, int count) {
    for (int clock = Constraint.ENTRY; clock < count; clock++) {
      if (resets.valueOf(clock) != Resets.KEPT) {
        assign(clock, Constraint.ZERO, resets.valueOf(clock));
      }
    }
  }

  /** Forgets all about a clock but that it is not negative. */
  public void free(int clock) {
    for (int other = 0; other < size; other++) {
      if (other != clock) {
        entries[clock * size + other] = UNBOUNDED;
        entries[other * size + clock] = at(other, 0);
      }
    }
  }

  /** Forgets all about the clocks below {@code count} but the listed ones, which are in order. */
  public void keepOnly(int[] clocks, int count) {
    for (int clock = Constraint.ENTRY; clock < count; clock++) {
      if (Arrays.binarySearch(clocks, clock) < 0) {
        free(clock);
      }
    }
  }

  /**
   * Forgets what lies beyond a constant. That keeps reachability exact if no bound of the model is
   * larger, and each tested difference of clocks is decided in the zone and put back afterwards.
   */
  public void extrapolate(long largest) {
    long ceiling = 2 * largest * scale + 1;
    long floor = -2 * largest * scale;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i] > ceiling ? UNBOUNDED : Math.max(entries[i], floor);
    }
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          entries[from * size + to] = Math.min(at(from, to), sum(at(from, via), at(via, to)));
        }
      }
    }
  }

  /**
   * Completes a valuation to a point of this zone, in its units. Null stands for a value that is
   * still open, and the others must extend to such a point.
   */
  public Rational[] complete(@Nullable Rational[] partial) {
    @Nullable Rational[] known = partial.clone();
    known[0] = Rational.ZERO;
    Rational[] point = new Rational[size];
    for (int clock = 0; clock < size; clock++) {
      Rational given = known[clock];
      point[clock] = given != null ? given : choose(clock, known);
      known[clock] = point[clock];
    }
    return point;
  }

  private Rational choose(int clock, @Nullable Rational[] known) {
    Rational low = Rational.ZERO;
    boolean lowExcluded = false;
    Rational high = null;
    for (int other = 0; other < size; other++) {
      Rational value = known[other];
      Constraint.Bound below = bound(other, clock);
      Constraint.Bound above = bound(clock, other);
      if (value != null && below != null) {
        Rational least = value.subtract(Rational.of(below.limit()));
        int order = least.compareTo(low);
        lowExcluded = order > 0 ? below.strict() : lowExcluded || (order == 0 && below.strict());
        low = order > 0 ? least : low;
      }
      if (value != null && above != null) {
        Rational most = value.add(Rational.of(above.limit()));
        high = high == null || most.compareTo(high) < 0 ? most : high;
      }
    }
    if (!lowExcluded) {
      return low;
    }
    Rational whole = low.floor().add(Rational.ONE);
    return high == null || whole.compareTo(high) < 0 ? whole : low.add(high).divide(Rational.of(2));
  }
}
