package foa.ta.code;

import foa.core.budget.Budget;
import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The cells that compiled code runs on, and what it did to them. For one thread at a time. */
public final class Machine {
  /** An error that occurs for some clock values. */
  public record Fault(ModelError error, Constraint when) {
    /** The same error for fewer clock values. */
    public Fault onlyIf(Constraint condition) {
      return new Fault(error, condition.and(when));
    }
  }

  private final Memory memory;
  private final Budget budget;
  private final int[] cells;
  private final BitSet written = new BitSet();
  private final List<Fault> faults = new ArrayList<>();
  private int[] log = new int[16];
  private int logged;
  private int[] resets = new int[8];
  private int resetsUsed;
  private Constraint deadlock = Constraint.FALSE;

  private Machine(Memory memory, int[] cells, Budget budget) {
    this.memory = memory;
    this.cells = cells;
    this.budget = budget;
  }

  /** A machine with cells of its own, at their initial values. */
  public static Machine copyOf(Memory memory, Budget budget) {
    return new Machine(memory, Arrays.copyOf(memory.initialCells(), memory.size()), budget);
  }

  /** A machine on the initial values themselves, for code that changes only local variables. */
  public static Machine over(Memory memory, Budget budget) {
    return new Machine(memory, memory.initialCells(), budget);
  }

  public int get(int address) {
    return cells[address];
  }

  /** Sets a cell with no check and no way back. */
  public void load(int address, int value) {
    cells[address] = value;
  }

  /** Assigns a value, which must lie in the cell's range. */
  public void store(int address, int value, Site site) {
    Type.Range range = (Type.Range) memory.type(address);
    if (!range.contains(value)) {
      throw site.outOfRange("the value " + value + " for " + memory.cellName(address), range);
    }
    set(address, value);
  }

  /** Assigns a value that is known to lie in the cell's range. */
  public void set(int address, int value) {
    if (memory.isRestored(address) && !written.get(address)) {
      written.set(address);
      log = logged == log.length ? Arrays.copyOf(log, 2 * logged) : log;
      log[logged++] = address;
      log[logged++] = cells[address];
    }
    cells[address] = value;
  }

  /** Assigns a run of cells. */
  public void copy(int from, int to, int size, Site site) {
    for (int offset = 0; offset < size; offset++) {
      store(to + offset, cells[from + offset], site);
    }
  }

  /** Sets a clock to a natural number. */
  public void setClock(int clock, int value) {
    int at = 0;
    while (at < resetsUsed && resets[at] != clock) {
      at += 2;
    }
    resets = at == resets.length ? Arrays.copyOf(resets, 2 * at) : resets;
    resets[at] = clock;
    resets[at + 1] = value;
    resetsUsed = Math.max(resetsUsed, at + 2);
  }

  /** The clocks that were set since the last {@link #undo}. */
  public Resets resets() {
    return resetsUsed == 0 ? Resets.NONE : new Resets(Arrays.copyOf(resets, resetsUsed));
  }

  /** How many variables' cells were assigned since the last {@link #undo}. */
  public int writes() {
    return logged / 2;
  }

  public int writtenAddress(int write) {
    return log[2 * write];
  }

  /** Takes back all assignments. */
  public void undo() {
    for (int i = 0; i < logged; i += 2) {
      cells[log[i]] = log[i + 1];
      written.clear(log[i]);
    }
    logged = 0;
    resetsUsed = 0;
  }

  /** Called in each round of a loop and each call, so that no code outlasts the time limit. */
  public void tick() {
    budget.check();
  }

  List<Fault> faults() {
    return faults;
  }

  /** The errors that conditions met since the last call. */
  public List<Fault> takeFaults() {
    if (faults.isEmpty()) {
      return List.of();
    }
    List<Fault> taken = List.copyOf(faults);
    faults.clear();
    return taken;
  }

  Constraint deadlock() {
    return deadlock;
  }

  /** Says what {@code deadlock} means in the loaded state. */
  public void defineDeadlock(Constraint meaning) {
    deadlock = meaning;
  }
}
