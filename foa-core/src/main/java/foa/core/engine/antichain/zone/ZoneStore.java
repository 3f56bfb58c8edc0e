package foa.core.engine.antichain.zone;

import foa.core.automaton.Universe;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.engine.antichain.cube.Status;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * A zone while a letter is read. Value 0 is the letter's time, and the clock of any other value is
 * the time since that stamp. Kept zones are closed under delay, so the next letter's time simply
 * takes the place of value 0. The matrix is copied only when a guard cuts it.
 */
final class ZoneStore implements Store {
  private static final int[] NOW = {0};
  private static final int[] ONLY_NEW = {NEW};

  private int[] zone = {Dbm.AT_MOST_ZERO};
  private int size = 1;
  private boolean owned;
  private boolean atStart;
  private int[][] saved = new int[16][];
  private int depth;

  // Handles from size up stand for a value plus an offset.
  private int[] bases = new int[4];
  private long[] offsets = new long[4];
  private int shifts;
  private int largest;
  private boolean diagonals;

  /** The largest constant that a rule has had so far. */
  int largest() {
    return largest;
  }

  /** Whether two clocks have been compared with each other so far. */
  boolean sawDiagonals() {
    return diagonals;
  }

  @Override
  public List<Term> loadStart() {
    reset(new int[] {Dbm.AT_MOST_ZERO}, 1);
    atStart = true;
    return List.of(Terms.ZERO);
  }

  @Override
  public void load(Cube cube) {
    reset(cube.constraint(), cube.values());
  }

  private void reset(int[] matrix, int values) {
    zone = matrix;
    size = values;
    owned = false;
    atStart = false;
    depth = 0;
    shifts = 0;
  }

  @Override
  public int mark() {
    if (depth == saved.length) {
      saved = Arrays.copyOf(saved, 2 * depth);
    }
    saved[depth] = zone;
    owned = false;
    return depth++;
  }

  @Override
  public void undo(int mark) {
    depth = mark;
    zone = saved[mark];
    owned = false;
  }

  @Override
  public boolean isPrimitive(Relation relation) {
    return relation != Relation.NE;
  }

  @Override
  public Status test(Relation relation, int plus, int minus, Rational bound) {
    if (plus == NONE || minus == NONE) {
      throw new Inapplicable("a bound on the absolute time");
    }
    long constant = whole(bound);
    largest = Math.max(largest, (int) Math.abs(constant));
    constant += offset(minus) - offset(plus);
    int i = base(minus);
    int j = base(plus);
    diagonals |= i != 0 && j != 0;
    long upper = Dbm.bound(constant, relation == Relation.LT);
    long lower = Dbm.bound(-constant, false);
    boolean equality = relation == Relation.EQ;
    if (Dbm.excludes(zone, size, i, j, upper)
        || (equality && Dbm.excludes(zone, size, j, i, lower))) {
      return Status.FAILS;
    }
    return Dbm.entails(zone, size, i, j, upper)
            && (!equality || Dbm.entails(zone, size, j, i, lower))
        ? Status.HOLDS
        : Status.OPEN;
  }

  @Override
  public void assume(Relation relation, int plus, int minus, Rational bound) {
    if (!owned) {
      zone = zone.clone();
      owned = true;
    }
    long constant = whole(bound) + offset(minus) - offset(plus);
    Dbm.tighten(zone, size, base(minus), base(plus), Dbm.bound(constant, relation == Relation.LT));
    if (relation == Relation.EQ) {
      Dbm.tighten(zone, size, base(plus), base(minus), Dbm.bound(-constant, false));
    }
  }

  private static long whole(Rational number) {
    long value = number.small();
    if (Math.abs(value) <= Dbm.LARGEST) {
      return value;
    }
    throw new Inapplicable(
        "the time " + number + ", which is no whole number up to " + Dbm.LARGEST);
  }

  private int base(int handle) {
    return handle < size ? handle : bases[handle - size];
  }

  private long offset(int handle) {
    return handle < size ? 0 : offsets[handle - size];
  }

  @Override
  public int constant(Rational number) {
    if (!atStart) {
      throw new Inapplicable("an absolute time as an argument");
    }
    return shifted(0, number);
  }

  @Override
  public int shifted(int handle, Rational offset) {
    long total = offset(handle) + whole(offset);
    largest = Math.max(largest, (int) Math.abs(whole(offset)));
    if (total == 0) {
      return base(handle);
    }
    int index = 0;
    while (index < shifts && (bases[index] != base(handle) || offsets[index] != total)) {
      index++;
    }
    if (index == bases.length) {
      bases = Arrays.copyOf(bases, 2 * index);
      offsets = Arrays.copyOf(offsets, 2 * index);
    }
    bases[index] = base(handle);
    offsets[index] = total;
    shifts = Math.max(shifts, index + 1);
    return size + index;
  }

  @Override
  public int[] choices(boolean ofLetter, boolean upToSymmetry) {
    if (!ofLetter) {
      throw new Inapplicable("a quantifier over times");
    }
    return ONLY_NEW;
  }

  @Override
  public int fresh(Sort sort) {
    return 0;
  }

  @Override
  public boolean sharesValues() {
    return false;
  }

  @Override
  public int[] leading() {
    return NOW;
  }

  @Override
  public boolean isImplicit(Symbol symbol) {
    return symbol.equals(Universe.Timed.order());
  }

  @Override
  public int[] project(int[] handles) {
    int n = handles.length;
    int[] result = new int[n * n];
    for (int i = 0; i < n; i++) {
      int row = base(handles[i]) * size;
      for (int j = 0; j < n; j++) {
        result[i * n + j] = zone[row + base(handles[j])];
      }
    }
    for (int i = 0; shifts > 0 && i < n * n; i++) {
      if (result[i] != Dbm.UNBOUNDED) {
        result[i] = Dbm.narrow(result[i] + 2 * (offset(handles[i % n]) - offset(handles[i / n])));
      }
    }
    return result;
  }
}
