package foa.core.engine.antichain.zone;

import foa.core.automaton.ClockBounds;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Head;
import java.util.ArrayList;
import java.util.List;

/** The {@link ClockBounds} of a cube's atoms, by value. */
final class Ceilings {
  private final int[] lower;
  private final int[] upper;
  private final List<ClockBounds.Diagonal> diagonals = new ArrayList<>(0);

  /** Where a predicate gives no bounds, they are guessed from what the store has met. */
  Ceilings(Cube cube, ZoneStore store) {
    int fallback = store.sawDiagonals() ? 2 * store.largest() : store.largest();
    lower = new int[cube.values()];
    upper = new int[cube.values()];
    int first = cube.leading();
    for (Head head : cube.heads()) {
      ClockBounds bounds = head.arity() == 0 ? null : head.predicate().clockBounds();
      for (int i = 0; i < head.arity(); i++) {
        lower[first + i] = bounds == null ? fallback : bounds.lower(i);
        upper[first + i] = bounds == null ? fallback : bounds.upper(i);
        for (int j = 0; bounds == null && store.sawDiagonals() && j < i; j++) {
          diagonals.add(
              new ClockBounds.Diagonal(first + i, first + j, -store.largest(), store.largest()));
        }
      }
      if (bounds != null) {
        for (ClockBounds.Diagonal own : bounds.diagonals()) {
          diagonals.add(
              new ClockBounds.Diagonal(
                  first + own.left(), first + own.right(), own.least(), own.greatest()));
        }
      }
      first += head.arity();
    }
  }

  int greater(int value) {
    return Math.max(lower[value], upper[value]);
  }

  List<ClockBounds.Diagonal> diagonals() {
    return diagonals;
  }

  /** Gives each clock the greater of its bounds in both directions. */
  void level() {
    for (int value = 0; value < lower.length; value++) {
      lower[value] = greater(value);
      upper[value] = lower[value];
    }
  }

  /**
   * Extra+ LU of Behrmann, Bouyer, Larsen and Pelanek, in place, except that a tested difference is
   * kept within the range of its constants. Each entry only grows, whatever the bounds say, and
   * finitely many results exist.
   */
  void extrapolate(int[] zone, int n) {
    int[] before = diagonals.isEmpty() ? zone : zone.clone();
    boolean changed = false;
    for (int i = 1; i < n; i++) {
      long ceiling = Dbm.bound(lower[i], false);
      boolean aboveLower = zone[i] < Dbm.bound(-lower[i], false);
      for (int j = 0; j < n; j++) {
        int entry = zone[i * n + j];
        if (i != j
            && entry != Dbm.UNBOUNDED
            && (aboveLower || entry > ceiling || (j > 0 && isAboveUpper(zone, j)))) {
          zone[i * n + j] = Dbm.UNBOUNDED;
          changed = true;
        }
      }
    }
    for (int j = 1; j < n; j++) {
      int floor = upper[j] < 0 ? Dbm.AT_MOST_ZERO : Dbm.narrow(Dbm.bound(-upper[j], true));
      if (zone[j] < floor) {
        zone[j] = floor;
        changed = true;
      }
    }
    for (ClockBounds.Diagonal diagonal : diagonals) {
      retain(
          zone,
          before,
          diagonal.left() * n + diagonal.right(),
          diagonal.least(),
          diagonal.greatest());
      retain(
          zone,
          before,
          diagonal.right() * n + diagonal.left(),
          -(long) diagonal.greatest(),
          -(long) diagonal.least());
    }
    if (changed) {
      Dbm.close(zone, n);
    }
  }

  private boolean isAboveUpper(int[] zone, int value) {
    return zone[value] < Dbm.bound(-upper[value], false);
  }

  private static void retain(int[] zone, int[] before, int entry, long least, long greatest) {
    if (before[entry] <= Dbm.bound(greatest, false)) {
      zone[entry] = (int) Math.min(zone[entry], Math.max(before[entry], Dbm.bound(least, true)));
    }
  }
}
