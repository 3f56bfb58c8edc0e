package foa.core.engine.antichain.zone;

import foa.core.automaton.ClockBounds;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.AtomMatcher;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Run;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Zones over the time stamps of a cube. A kept zone holds the one that was reached, and covering is
 * plain inclusion, so the kept zones are an inductive invariant whatever bounds a front end claims.
 */
public final class ZoneDomain implements Domain {
  /** How much of a zone is kept. A path without times moves the search to the next level. */
  private enum Precision {
    LOWER_AND_UPPER,
    GREATEST_BOUND,
    EXACT
  }

  /**
   * Up to this many atoms of one predicate, there are finitely many zones without any splitting.
   */
  private static final int FEW = 2;

  private final Precision precision;
  private final Budget budget;
  private final ZoneStore store;
  private final AtomMatcher matcher;

  // A lossy table through which equal zones of different states become one array.
  private final int[][] recent = new int[1 << 17][];

  public ZoneDomain(Budget budget) {
    this(Precision.LOWER_AND_UPPER, new ZoneStore(), budget);
  }

  private ZoneDomain(Precision precision, ZoneStore store, Budget budget) {
    this.precision = precision;
    this.store = store;
    this.budget = budget;
    this.matcher =
        new AtomMatcher(budget) {
          @Override
          protected boolean follows(int[] kept, int[] constraint) {
            return Dbm.includes(kept, constraint);
          }

          @Override
          protected boolean fits(Cube kept, Cube cube, int[] map, int value) {
            int m = kept.values();
            int n = cube.values();
            for (int other = 0; other < value; other++) {
              if (cube.constraint()[map[value] * n + map[other]]
                      > kept.constraint()[value * m + other]
                  || cube.constraint()[map[other] * n + map[value]]
                      > kept.constraint()[other * m + value]) {
                return false;
              }
            }
            return true;
          }
        };
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public int @Nullable [] embed(Cube kept, Cube cube) {
    return matcher.embed(kept, cube);
  }

  /**
   * Where atoms pile up, each clock is split at its greatest bound. A kept zone is then a union of
   * regions, and with joint covering each brings a region that embeds no earlier one. For one-clock
   * predicates that order is a well-quasi-order (Ouaknine and Worrell), so the search ends.
   */
  @Override
  public List<Cube> pieces(Cube cube) {
    boolean byRegion = wantsJointCover(cube);
    if (!byRegion && precision != Precision.GREATEST_BOUND) {
      return List.of(cube);
    }
    Ceilings ceilings = new Ceilings(cube, store);
    List<int[]> zones = List.of(cube.constraint());
    for (ClockBounds.Diagonal diagonal : ceilings.diagonals()) {
      zones =
          cut(
              zones,
              cube.values(),
              diagonal.left(),
              diagonal.right(),
              Dbm.bound(diagonal.least(), true),
              Dbm.bound(diagonal.greatest(), false));
    }
    for (int value = 1; byRegion && value < cube.values(); value++) {
      long bound = Dbm.bound(ceilings.greater(value), false);
      zones = cut(zones, cube.values(), value, 0, bound, bound);
    }
    return zones.size() == 1 ? List.of(cube) : zones.stream().map(cube::with).toList();
  }

  /** Cuts zones at each bound on clock i minus clock j within a range. */
  private List<int[]> cut(List<int[]> zones, int n, int i, int j, long first, long last) {
    List<int[]> pieces = new ArrayList<>();
    for (int[] zone : zones) {
      int[] rest = zone;
      for (long bound = Math.max(first, Dbm.opposite(zone[j * n + i]) + 1);
          bound <= last && bound < rest[i * n + j];
          bound++) {
        budget.check();
        pieces.add(Dbm.tightened(rest, n, i, j, bound));
        rest = Dbm.tightened(rest, n, j, i, Dbm.opposite(bound));
      }
      pieces.add(rest);
    }
    return pieces;
  }

  @Override
  public boolean wantsJointCover(Cube cube) {
    return cube.repeatsMoreThan(FEW);
  }

  @Override
  public boolean coverJointly(Cube cube, CubeIndex index, BiConsumer<Node, int[]> sink) {
    return JointCover.covers(cube, index, this, budget, sink);
  }

  @Override
  public Cube widen(Cube cube) {
    int n = cube.values();
    int[] zone = cube.constraint().clone();
    for (int i = 1; i < n; i++) {
      zone[i * n] = Dbm.UNBOUNDED;
    }
    if (precision != Precision.EXACT) {
      Ceilings ceilings = new Ceilings(cube, store);
      if (precision == Precision.GREATEST_BOUND) {
        ceilings.level();
      }
      ceilings.extrapolate(zone, n);
    }
    return cube.with(shared(zone));
  }

  private int[] shared(int[] zone) {
    int slot = (Arrays.hashCode(zone) * 0x9E3779B9) >>> 15;
    if (!Arrays.equals(recent[slot], zone)) {
      recent[slot] = zone;
    }
    return recent[slot];
  }

  @Override
  public boolean isUnconstrained(Cube cube) {
    int n = cube.values();
    for (int entry = 0; entry < n * n; entry++) {
      if (cube.constraint()[entry]
          != (entry < n || entry % (n + 1) == 0 ? Dbm.AT_MOST_ZERO : Dbm.UNBOUNDED)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean widens() {
    return true;
  }

  @Override
  public Sort sort(Cube cube, int value) {
    return Sort.REAL;
  }

  @Override
  public Term describe(Cube cube, List<? extends Term> names) {
    int n = cube.values();
    List<Term> facts = new ArrayList<>();
    facts.add(Terms.atom(Universe.Timed.order(), names.get(0)));
    Dbm.essential(cube.constraint(), n).stream()
        .forEach(
            entry -> {
              int bound = cube.constraint()[entry];
              Term difference = Terms.subtract(names.get(entry % n), names.get(entry / n));
              facts.add(
                  Terms.compare(
                      (bound & 1) == 0 ? Relation.LT : Relation.LE,
                      difference,
                      Terms.number(bound >> 1)));
            });
    return Terms.and(facts);
  }

  @Override
  public Optional<Word> solve(Run run) {
    return Timing.solve(run, budget);
  }

  @Override
  public Optional<Domain> refined() {
    return switch (precision) {
      case LOWER_AND_UPPER -> Optional.of(new ZoneDomain(Precision.GREATEST_BOUND, store, budget));
      case GREATEST_BOUND -> Optional.of(new ZoneDomain(Precision.EXACT, store, budget));
      case EXACT -> Optional.empty();
    };
  }
}
