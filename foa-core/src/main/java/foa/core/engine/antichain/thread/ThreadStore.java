package foa.core.engine.antichain.thread;

import foa.core.automaton.Universe;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Head;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.engine.antichain.cube.Status;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The threads of a cube. They are pairwise distinct, so no comparison is ever open: a letter and an
 * existential variable split on whose they are instead. With a fixed number, every cube has all.
 */
final class ThreadStore implements Store {
  private static final int COUNT = OUTSIDE;
  private static final int[] NO_CONSTRAINT = new int[0];

  private final OptionalInt fixed;
  private int size;
  private int[] typical = new int[0];
  private boolean approximated;

  ThreadStore(OptionalInt fixed) {
    this.fixed = fixed;
  }

  /** Whether a universal quantifier was instantiated at the known threads alone. */
  boolean hasApproximated() {
    return approximated;
  }

  @Override
  public List<Term> loadStart() {
    size = fixed.orElse(0);
    return IntStream.rangeClosed(1, size).mapToObj(Terms::number).toList();
  }

  @Override
  public void load(Cube cube) {
    size = cube.values();
    // Threads with the same unary atoms, and no others, end up in one class.
    int[] classes = new int[size];
    int[] splits = new int[cube.arguments().length + 1];
    int made = 1;
    int firstOfRun = 1;
    Head[] heads = cube.heads();
    for (int i = 0, position = cube.leading(); i < heads.length; i++) {
      firstOfRun = i > 0 && heads[i] == heads[i - 1] ? firstOfRun : made;
      for (int k = 0; k < heads[i].arity(); k++) {
        int thread = cube.arguments()[position++];
        if (heads[i].arity() > 1 || splits[classes[thread]] < firstOfRun) {
          splits[classes[thread]] = made++;
        }
        classes[thread] = splits[classes[thread]];
      }
    }
    BitSet seen = new BitSet();
    int[] chosen = new int[size + 1];
    int count = 0;
    for (int thread = 0; thread < size; thread++) {
      if (!seen.get(classes[thread])) {
        chosen[count++] = thread;
      }
      seen.set(classes[thread]);
    }
    typical = withNew(chosen, count);
  }

  private int[] withNew(int[] threads, int count) {
    int[] options = Arrays.copyOf(threads, fixed.isPresent() ? count : count + 1);
    Arrays.fill(options, count, options.length, NEW);
    return options;
  }

  @Override
  public int mark() {
    return size;
  }

  @Override
  public void undo(int mark) {
    size = mark;
  }

  @Override
  public boolean isPrimitive(Relation relation) {
    return true;
  }

  @Override
  public Status test(Relation relation, int plus, int minus, Rational bound) {
    boolean equality = relation == Relation.EQ || relation == Relation.NE;
    if (equality && isThread(plus) && isThread(minus) && bound.signum() == 0) {
      return Status.of((plus == minus) == (relation == Relation.EQ));
    }
    // What remains is the universe: 1 <= thread, thread <= n, their negations, and the value of n.
    if (relation == Relation.LE
        && ((plus == NONE && bound.equals(Rational.MINUS_ONE))
            || (isThread(plus) && minus == COUNT && bound.signum() == 0))) {
      return Status.HOLDS;
    }
    if (relation == Relation.LT
        && ((minus == NONE && bound.equals(Rational.ONE))
            || (plus == COUNT && isThread(minus) && bound.signum() == 0))) {
      return Status.FAILS;
    }
    if (relation == Relation.EQ && plus == COUNT && minus == NONE && fixed.isPresent()) {
      return Status.of(bound.equals(Rational.of(fixed.getAsInt())));
    }
    throw new Inapplicable("order or arithmetic on threads");
  }

  private static boolean isThread(int handle) {
    return handle != NONE && handle != COUNT;
  }

  @Override
  public void assume(Relation relation, int plus, int minus, Rational bound) {
    throw new IllegalStateException("no comparison of threads is open");
  }

  @Override
  public int parameter(Variable parameter) {
    return parameter.equals(Universe.Threads.COUNT) ? COUNT : Store.super.parameter(parameter);
  }

  @Override
  public int representative(int handle) {
    if (handle == COUNT) {
      throw new Inapplicable("the number of threads as an argument");
    }
    return handle;
  }

  @Override
  public int[] choices(boolean ofLetter, boolean upToSymmetry) {
    return upToSymmetry ? typical : withNew(Cube.identity(size), size);
  }

  @Override
  public int fresh(Sort sort) {
    return size++;
  }

  @Override
  public boolean lacksInstance() {
    return size == 0;
  }

  @Override
  public int[] instances() {
    approximated |= fixed.isEmpty();
    return Cube.identity(size);
  }

  @Override
  public int[] leading() {
    return Cube.identity(fixed.orElse(0));
  }

  @Override
  public boolean isImplicit(Symbol symbol) {
    return symbol.equals(Universe.Threads.range());
  }

  @Override
  public int[] project(int[] handles) {
    return NO_CONSTRAINT;
  }
}
