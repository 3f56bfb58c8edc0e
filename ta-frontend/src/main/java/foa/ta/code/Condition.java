package foa.ta.code;

import foa.ta.clock.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A compiled guard, invariant or state formula, in negation normal form. */
public sealed interface Condition {

  /**
   * The clock values for which it holds in the loaded state. It throws no error: a part that fails
   * is false, and leaves a fault on the machine for the clock values at which it is reached.
   */
  Constraint evaluate(Machine machine);

  Condition negate();

  /** The conditions that are no junction. */
  default List<Condition> leaves() {
    return List.of(this);
  }

  /** Whether it depends on the discrete state alone. */
  default boolean isDiscrete() {
    return leaves().stream().allMatch(Test.class::isInstance);
  }

  /** Whether it has the word {@code deadlock}. */
  default boolean mentionsDeadlock() {
    return leaves().stream().anyMatch(Deadlock.class::isInstance);
  }

  /** The bounds on clocks in it. */
  default List<ClockTest> clockTests() {
    List<ClockTest> tests = new ArrayList<>();
    for (Condition leaf : leaves()) {
      if (leaf instanceof ClockTest test) {
        tests.add(test);
      }
    }
    return tests;
  }

  /** The clocks that it can test. */
  default Set<Integer> clocks() {
    Set<Integer> clocks = new TreeSet<>();
    for (ClockTest test : clockTests()) {
      clocks.addAll(test.left().candidates());
      clocks.addAll(test.right().candidates());
    }
    clocks.remove(Constraint.ZERO);
    return clocks;
  }

  private static Constraint fail(ModelError error, Machine machine) {
    machine.faults().add(new Machine.Fault(error, Constraint.TRUE));
    return Constraint.FALSE;
  }

  /** An integer expression that must be non-zero, or else zero. */
  record Test(Code code, boolean expected) implements Condition {
    public static final Condition TRUE = new Test(new Code.Constant(1), true);

    @Override
    public Constraint evaluate(Machine machine) {
      try {
        return Constraint.of((code.run(machine) != 0) == expected);
      } catch (ModelError error) {
        return fail(error, machine);
      }
    }

    @Override
    public Condition negate() {
      return new Test(code, !expected);
    }
  }

  /** {@code left - right <= sign * limit}, or {@code <} if strict. */
  record ClockTest(Choice left, Choice right, int sign, Code limit, Estimate limits, boolean strict)
      implements Condition {
    @Override
    public Constraint evaluate(Machine machine) {
      try {
        return Constraint.bound(
            left.number().run(machine),
            right.number().run(machine),
            (long) sign * limit.run(machine),
            strict);
      } catch (ModelError error) {
        return fail(error, machine);
      }
    }

    @Override
    public Condition negate() {
      return new ClockTest(/* left= */ right, /* right= */ left, -sign, limit, limits, !strict);
    }

    /** Covers what {@code left - right} is compared with. */
    public Interval range() {
      Interval interval = limits.interval(0);
      return sign > 0 ? interval : new Interval(-interval.high(), -interval.low());
    }
  }

  /** The state property {@code deadlock}, or its negation. */
  record Deadlock(boolean expected) implements Condition {
    @Override
    public Constraint evaluate(Machine machine) {
      return expected ? machine.deadlock() : machine.deadlock().not();
    }

    @Override
    public Condition negate() {
      return new Deadlock(!expected);
    }
  }

  /** A conjunction or disjunction that stops at the first part that decides it. */
  record Junction(boolean and, List<Condition> parts) implements Condition {
    @Override
    public Constraint evaluate(Machine machine) {
      Constraint first = Constraint.of(and);
      // Most guards have at most one part on clocks, and so need no list.
      List<Constraint> open = null;
      List<Machine.Fault> faults = machine.faults();
      for (int at = 0; at < parts.size(); at++) {
        int known = faults.size();
        Constraint value = parts.get(at).evaluate(machine);
        for (int i = known; i < faults.size(); i++) {
          Constraint earlier = open == null ? first : Constraint.join(and, open);
          faults.set(i, faults.get(i).onlyIf(and ? earlier : earlier.not()));
        }
        if (value instanceof Constraint.Truth truth) {
          if (truth.value() != and) {
            return value;
          }
        } else if (first instanceof Constraint.Truth) {
          first = value;
        } else {
          open = open == null ? new ArrayList<>(List.of(first)) : open;
          open.add(value);
        }
      }
      return open == null ? first : Constraint.join(and, open);
    }

    @Override
    public Condition negate() {
      return new Junction(!and, parts.stream().map(Condition::negate).toList());
    }

    @Override
    public List<Condition> leaves() {
      List<Condition> leaves = new ArrayList<>();
      for (Condition part : parts) {
        leaves.addAll(part.leaves());
      }
      return leaves;
    }
  }
}
