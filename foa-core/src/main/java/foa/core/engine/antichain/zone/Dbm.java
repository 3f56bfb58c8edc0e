package foa.core.engine.antichain.zone;

import foa.core.engine.antichain.cube.Inapplicable;
import java.util.BitSet;

/**
 * Operations on difference-bound matrices, which are flat arrays. Entry {@code i * n + j} bounds
 * clock i minus clock j, and clock 0 is always zero. A bound {@code < c} is 2c and {@code <= c} is
 * 2c + 1. A sum too large for an int becomes no bound, which only weakens; one too small is
 * refused.
 */
public final class Dbm {
  static final int UNBOUNDED = Integer.MAX_VALUE;
  static final int AT_MOST_ZERO = 1;
  static final int LARGEST = (1 << 30) - 2;

  private Dbm() {}

  static long bound(long constant, boolean strict) {
    return constant << 1 | (strict ? 0 : 1);
  }

  /** The bound on j minus i that holds exactly where this one on i minus j fails. */
  static long opposite(long bound) {
    return 1 - bound;
  }

  private static long add(long one, long other) {
    return one + other - ((one | other) & 1);
  }

  /** A bound as a matrix holds it. */
  static int narrow(long bound) {
    if (bound < -UNBOUNDED) {
      throw new Inapplicable("times beyond " + LARGEST);
    }
    return (int) Math.min(bound, UNBOUNDED);
  }

  static boolean entails(int[] zone, int n, int i, int j, long bound) {
    return zone[i * n + j] != UNBOUNDED && zone[i * n + j] <= bound;
  }

  static boolean excludes(int[] zone, int n, int i, int j, long bound) {
    return entails(zone, n, j, i, opposite(bound));
  }

  /** Adds a bound that a closed zone does not exclude, and keeps it closed in quadratic time. */
  static void tighten(int[] zone, int n, int i, int j, long bound) {
    for (int from = 0; from < n; from++) {
      int toI = zone[from * n + i];
      if (toI != UNBOUNDED && add(toI, bound) < zone[from * n + j]) {
        relax(zone, n, from, j, add(toI, bound));
      }
    }
  }

  /** A copy with one more bound, which the zone must not exclude. */
  static int[] tightened(int[] zone, int n, int i, int j, long bound) {
    int[] copy = zone.clone();
    tighten(copy, n, i, j, bound);
    return copy;
  }

  private static void relax(int[] zone, int n, int from, int via, long toVia) {
    for (int to = 0; to < n; to++) {
      int rest = zone[via * n + to];
      if (rest != UNBOUNDED && add(toVia, rest) < zone[from * n + to]) {
        zone[from * n + to] = narrow(add(toVia, rest));
      }
    }
  }

  /** Makes every entry of a non-empty zone as tight as the others allow. */
  static void close(int[] zone, int n) {
    for (int via = 0; via < n; via++) {
      for (int from = 0; from < n; from++) {
        if (from != via && zone[from * n + via] != UNBOUNDED) {
          relax(zone, n, from, via, zone[from * n + via]);
        }
      }
    }
  }

  /** Whether a closed zone lies within another one over the same clocks. */
  public static boolean includes(int[] outer, int[] inner) {
    for (int i = 1; i < outer.length; i++) {
      if (inner[i] > outer[i]) {
        return false;
      }
    }
    return true;
  }

  /** The entries of a closed zone that imply all the others. */
  static BitSet essential(int[] zone, int n) {
    int[] leader = new int[n];
    BitSet entries = new BitSet();
    for (int i = 0; i < n; i++) {
      while (add(zone[i * n + leader[i]], zone[leader[i] * n + i]) != AT_MOST_ZERO
          || zone[i * n + leader[i]] == UNBOUNDED
          || zone[leader[i] * n + i] == UNBOUNDED) {
        leader[i]++;
      }
      if (leader[i] != i) {
        entries.set(i * n + leader[i]);
        entries.set(leader[i] * n + i);
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        boolean needed = i != j && leader[i] == i && leader[j] == j && zone[i * n + j] != UNBOUNDED;
        for (int via = 0; needed && via < n; via++) {
          needed =
              via == i
                  || via == j
                  || leader[via] != via
                  || zone[i * n + via] == UNBOUNDED
                  || zone[via * n + j] == UNBOUNDED
                  || add(zone[i * n + via], zone[via * n + j]) > zone[i * n + j];
        }
        if (needed) {
          entries.set(i * n + j);
        }
      }
    }
    return entries;
  }
}
