package foa.core.engine.antichain.data;

import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.engine.antichain.cube.Status;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Equalities, disequalities and a strict order, as far as guards have forced them. Equal values are
 * merged, and the order is kept transitive. Over a dense, infinite domain that is a normal form:
 * every such constraint has a solution, and dropping a value is exact.
 */
final class DataStore implements Store {
  private static final int[] ONLY_NEW = {NEW};
  private static final int MARK = 4;

  private final Pins pins;
  private final Supplier<RuntimeException> surprise;
  private final Map<Term, Integer> pinNumbers = new HashMap<>();
  private final Map<Variable, Term> cases = new HashMap<>();
  private final BitMatrix unlike = new BitMatrix();
  private final BitMatrix less = new BitMatrix();
  private int[] leading = new int[0];
  private int[] parents = new int[16];
  private int size;
  private int[] merged = new int[16];
  private int merges;
  private int[] marks = new int[16 * MARK];
  private int depth;

  /** The supplier gives what to throw at a constant or an order that the pins do not know. */
  DataStore(Pins pins, Supplier<RuntimeException> surprise) {
    this.pins = pins;
    this.surprise = surprise;
    for (int pin = 0; pin < pins.size(); pin++) {
      pinNumbers.put(pins.term(pin), pin);
    }
  }

  @Override
  public List<Term> loadStart() {
    unlike.clear();
    less.clear();
    reset(Cube.identity(pins.size()), pins.size());
    List<Term> names = IntStream.range(0, size).mapToObj(pins::term).toList();
    names.forEach(name -> numeric(name.sort()));
    for (int high = 0; high < pins.constants().size(); high++) {
      for (int low = 0; low < high; low++) {
        separate(low, high);
        if (pins.ordered()) {
          less.set(low, high);
        }
      }
    }
    return names;
  }

  @Override
  public void load(Cube cube) {
    unlike.load(cube.constraint(), 0, cube.values());
    if (pins.ordered()) {
      less.load(cube.constraint(), cube.constraint().length / 2, cube.values());
    }
    reset(Arrays.copyOf(cube.arguments(), pins.size()), cube.values());
  }

  private void reset(int[] pinned, int values) {
    leading = pinned;
    size = 0;
    merges = 0;
    depth = 0;
    while (size < values) {
      fresh(Sort.REAL);
    }
  }

  private static void numeric(Sort sort) {
    if (sort == Sort.BOOL) {
      throw new Inapplicable("Bool data");
    }
  }

  @Override
  public int fresh(Sort sort) {
    numeric(sort);
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
      merged = Arrays.copyOf(merged, 2 * size);
    }
    unlike.reserve(size + 1);
    if (pins.ordered()) {
      less.reserve(size + 1);
    }
    parents[size] = size;
    return size++;
  }

  @Override
  public int mark() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, 2 * depth);
    }
    marks[depth] = size;
    marks[depth + 1] = merges;
    marks[depth + 2] = unlike.mark();
    marks[depth + 3] = less.mark();
    depth += MARK;
    return depth - MARK;
  }

  @Override
  public void undo(int mark) {
    depth = mark;
    size = marks[mark];
    while (merges > marks[mark + 1]) {
      int handle = merged[--merges];
      parents[handle] = handle;
    }
    unlike.undo(marks[mark + 2]);
    less.undo(marks[mark + 3]);
  }

  @Override
  public int representative(int handle) {
    int root = handle;
    while (parents[root] != root) {
      root = parents[root];
    }
    return root;
  }

  @Override
  public boolean isPrimitive(Relation relation) {
    return relation != Relation.LE;
  }

  @Override
  public Status test(Relation relation, int plus, int minus, Rational bound) {
    if (plus != NONE && minus != NONE && bound.signum() != 0) {
      throw new Inapplicable("arithmetic on data");
    }
    int left = representative(plus == NONE ? constant(bound.negate()) : plus);
    int right = representative(minus == NONE ? constant(bound) : minus);
    if (left == right) {
      return Status.of(relation == Relation.EQ);
    }
    if (relation != Relation.LT) {
      return unlike.get(left, right) ? Status.of(relation == Relation.NE) : Status.OPEN;
    }
    if (!pins.ordered()) {
      throw surprise.get();
    }
    return less.get(left, right)
        ? Status.HOLDS
        : less.get(right, left) ? Status.FAILS : Status.OPEN;
  }

  @Override
  public void assume(Relation relation, int plus, int minus, Rational bound) {
    int left = representative(plus == NONE ? constant(bound.negate()) : plus);
    int right = representative(minus == NONE ? constant(bound) : minus);
    if (relation == Relation.NE) {
      separate(left, right);
    } else if (relation == Relation.LT) {
      order(left, right);
    } else {
      merge(Math.min(left, right), Math.max(left, right));
    }
  }

  private void separate(int one, int other) {
    unlike.set(one, other);
    unlike.set(other, one);
  }

  private void order(int low, int high) {
    for (int below = 0; below < size; below++) {
      if (below == low || less.get(below, low)) {
        for (int above = 0; above < size; above++) {
          if (above == high || less.get(high, above)) {
            less.set(below, above);
            separate(below, above);
          }
        }
      }
    }
  }

  private void merge(int kept, int gone) {
    for (int other = 0; other < size; other++) {
      if (parents[other] == other && unlike.get(gone, other)) {
        separate(kept, other);
        if (pins.ordered() && less.get(other, gone)) {
          order(other, kept);
        } else if (pins.ordered() && less.get(gone, other)) {
          order(kept, other);
        }
      }
    }
    parents[gone] = kept;
    merged[merges++] = gone;
  }

  @Override
  public int constant(Rational number) {
    return pinned(Terms.number(number));
  }

  @Override
  public int parameter(Variable parameter) {
    return pinned(parameter);
  }

  private int pinned(Term term) {
    Integer pin = pinNumbers.get(term);
    if (pin == null) {
      throw surprise.get();
    }
    return leading[pin];
  }

  @Override
  public int[] choices(boolean ofLetter, boolean upToSymmetry) {
    return ONLY_NEW;
  }

  @Override
  public Term cases(Variable variable) {
    return pins.wholeGaps() && variable.sort() == Sort.INT
        ? cases.computeIfAbsent(variable, pins::cases)
        : Terms.TRUE;
  }

  @Override
  public int[] leading() {
    return leading;
  }

  @Override
  public int[] project(int[] handles) {
    int length = handles.length * BitMatrix.stride(handles.length);
    int[] stored = new int[pins.ordered() ? 2 * length : length];
    unlike.project(handles, stored, 0);
    if (pins.ordered()) {
      less.project(handles, stored, length);
    }
    return stored;
  }
}
