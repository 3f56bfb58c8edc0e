package foa.core.engine.antichain.cube;

import foa.core.automaton.Predicate;
import foa.core.formula.Atom;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** The atoms of a successor under construction, and those that it must avoid, as a stack. */
final class AtomSet {
  private final Store store;
  private final Evaluator evaluator;
  private final IdentityHashMap<Symbol, Head> known = new IdentityHashMap<>();
  private Head[] heads = new Head[16];
  private int[] starts = new int[17];
  private int[] earlier = new int[16];
  private boolean[] barred = new boolean[16];
  private int[] handles = new int[64];
  private int size;
  private int[] numbers = new int[0];

  AtomSet(Store store, Evaluator evaluator) {
    this.store = store;
    this.evaluator = evaluator;
  }

  int size() {
    return size;
  }

  void truncate(int smaller) {
    while (size > smaller) {
      size--;
      heads[size].latest = earlier[size];
    }
  }

  /** Whether the atom is in the set, barred from it, or neither. */
  Status test(Atom atom, Frame frame) {
    Head head = size == 0 ? null : known.get(atom.symbol());
    if (head == null || head.latest < 0) {
      return Status.OPEN;
    }
    stage(atom, frame);
    return find(head);
  }

  /** Adds an atom, or bars it. False if it is already there the other way. */
  boolean put(Atom atom, Frame frame, boolean bar) {
    if (store.isImplicit(atom.symbol())) {
      return true;
    }
    Head head = known.get(atom.symbol());
    if (head == null) {
      head = new Head(Predicate.of(atom), known.size());
      known.put(atom.symbol(), head);
    }
    stage(atom, frame);
    Status status = find(head);
    if (status != Status.OPEN) {
      return status == Status.of(!bar);
    }
    if (size == heads.length) {
      heads = Arrays.copyOf(heads, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
      earlier = Arrays.copyOf(earlier, 2 * size);
      barred = Arrays.copyOf(barred, 2 * size);
    }
    heads[size] = head;
    barred[size] = bar;
    earlier[size] = head.latest;
    starts[size + 1] = starts[size] + head.arity();
    head.latest = size++;
    return true;
  }

  /** Writes the handles of an atom's arguments just above the stack. */
  private void stage(Atom atom, Frame frame) {
    List<Term> arguments = atom.children();
    int start = starts[size];
    if (handles.length < start + arguments.size()) {
      handles = Arrays.copyOf(handles, 2 * (start + arguments.size()));
    }
    for (int i = 0; i < arguments.size(); i++) {
      handles[start + i] = evaluator.handle(arguments.get(i), frame);
    }
  }

  private Status find(Head head) {
    for (int entry = head.latest; entry >= 0; entry = earlier[entry]) {
      if (same(entry, size, head.arity())) {
        return Status.of(!barred[entry]);
      }
    }
    return Status.OPEN;
  }

  private boolean same(int one, int other, int arity) {
    for (int i = 0; i < arity; i++) {
      if (store.representative(handles[starts[one] + i])
          != store.representative(handles[starts[other] + i])) {
        return false;
      }
    }
    return true;
  }

  /** The entries of the successor in a cube's order, without those that later became repeats. */
  int[] entries() {
    int[] entries = new int[size];
    int count = 0;
    for (int entry = 0; entry < size; entry++) {
      if (!barred[entry] && !isRepeat(entry)) {
        int at = count++;
        for (; at > 0 && heads[entries[at - 1]].rank() > heads[entry].rank(); at--) {
          entries[at] = entries[at - 1];
        }
        entries[at] = entry;
      }
    }
    return count == size ? entries : Arrays.copyOf(entries, count);
  }

  private boolean isRepeat(int entry) {
    for (int other = earlier[entry]; other >= 0; other = earlier[other]) {
      if (!barred[other] && same(entry, other, heads[entry].arity())) {
        return true;
      }
    }
    return false;
  }

  /** The handle at each position of {@link Cube#arguments}, for a cube of these entries. */
  int[] positions(int[] entries) {
    int[] leading = store.leading();
    int length = leading.length;
    for (int entry : entries) {
      length += heads[entry].arity();
    }
    int[] positions = Arrays.copyOf(leading, length);
    int at = leading.length;
    for (int entry : entries) {
      System.arraycopy(handles, starts[entry], positions, at, heads[entry].arity());
      at += heads[entry].arity();
    }
    return positions;
  }

  /** The cube of these entries under the store's constraint. */
  Cube cube(int[] entries) {
    Head[] chosen = new Head[entries.length];
    for (int i = 0; i < entries.length; i++) {
      chosen[i] = heads[entries[i]];
    }
    int[] positions = positions(entries);
    int leading = store.leading().length;
    if (!store.sharesValues()) {
      return new Cube(
          chosen,
          leading,
          Cube.identity(positions.length),
          positions.length,
          store.project(positions));
    }
    int[] origins = new int[positions.length];
    int values = 0;
    for (int i = 0; i < positions.length; i++) {
      int handle = store.representative(positions[i]);
      if (handle >= numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * handle + 16);
      }
      // A stale number is told from a current one by its origin, so the table is never cleared.
      if (numbers[handle] >= values || origins[numbers[handle]] != handle) {
        numbers[handle] = values;
        origins[values++] = handle;
      }
      positions[i] = numbers[handle];
    }
    return new Cube(
        chosen, leading, positions, values, store.project(Arrays.copyOf(origins, values)));
  }
}
