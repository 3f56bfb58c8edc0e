package foa.ta.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared variable, constant, clock or channel: a run of cells. */
public final class Storage {
  /** How long the cells keep their values. */
  public enum Kind {
    /** Part of the discrete state. */
    STATE,
    /** Back at its initial value in every step. */
    META,
    /** Never changed, as are the numbers of clocks and channels. */
    CONSTANT,
    /** Of a function or a select label. There is no recursion, so each has a fixed address. */
    LOCAL,
    /** Stands for whatever a function's reference parameter is bound to. */
    REFERENCE
  }

  private final String name;
  private final Type type;
  private final Kind kind;
  private final int address;
  private final List<Estimate> assigned = new ArrayList<>();
  private @Nullable Interval values;

  Storage(String name, Type type, Kind kind, int address) {
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.address = address;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  public int address() {
    return address;
  }

  /** The full name of the cell at an offset. */
  public String cellName(int offset) {
    return name + type.path(offset);
  }

  /** Records values that some cell may be given. */
  public void mayHold(Estimate estimate) {
    assigned.add(estimate);
  }

  /** Replaces what was recorded so far, once the initial values are computed. */
  public void holdsOnly(Interval initial) {
    assigned.clear();
    assigned.add(initial);
  }

  /** Whether anything is assigned to it. */
  public boolean isAssigned() {
    return !assigned.isEmpty();
  }

  /** Covers every value of every cell, once the whole model is compiled. */
  public Interval values(int depth) {
    if (values == null) {
      // A variable that depends on itself meets this first guess.
      values = Interval.ALL;
      if (kind != Kind.REFERENCE && depth < Estimate.DEEPEST && !assigned.isEmpty()) {
        Interval hull = assigned.get(0).interval(depth + 1);
        for (Estimate estimate : assigned) {
          hull = hull.hull(estimate.interval(depth + 1));
        }
        values = hull;
      }
    }
    return values;
  }
}
