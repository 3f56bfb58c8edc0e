package foa.ra.model;

import foa.core.formula.Rational;
import foa.core.formula.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run on a prefix of a word, as its last configuration and the way there. */
public final class Run {
  private final int location;
  private final @Nullable Rational[] registers;
  private final @Nullable Run before;
  private final @Nullable Transition last;
  private final int length;

  Run(
      int location,
      @Nullable Rational[] registers,
      @Nullable Run before,
      @Nullable Transition last) {
    this.location = location;
    this.registers = registers;
    this.before = before;
    this.last = last;
    this.length = before == null ? 0 : before.length + 1;
  }

  public int location() {
    return location;
  }

  /** The number of letters read. */
  public int length() {
    return length;
  }

  /** A register's content, or null if it is empty. */
  public @Nullable Rational register(int index) {
    return registers[index];
  }

  /** The transition that read the last letter of a run that is not empty. */
  public Transition last() {
    return Objects.requireNonNull(last);
  }

  /** The runs on all prefixes, by length. */
  public List<Run> prefixes() {
    List<Run> prefixes = new ArrayList<>();
    for (Run run = this; run != null; run = run.before) {
      prefixes.add(run);
    }
    Collections.reverse(prefixes);
    return prefixes;
  }

  /** The value of an operand here, when a letter with these values is read. */
  public @Nullable Rational value(Operand operand, List<Rational> values) {
    if (operand instanceof Operand.Stored stored) {
      return registers[stored.register()];
    }
    return operand instanceof Operand.Parameter parameter
        ? values.get(parameter.position())
        : ((Operand.Literal) operand).value();
  }

  /** Whether a guard holds here, when a letter with these values is read. */
  public boolean satisfies(Guard guard, List<Rational> values) {
    if (guard instanceof Guard.Test test) {
      Rational left = value(test.left(), values);
      Rational right = value(test.right(), values);
      return (left == null || right == null)
          ? test.relation() == Relation.NE
          : test.relation().holds(left.compareTo(right));
    }
    Guard.Group group = (Guard.Group) guard;
    for (Guard part : group.parts()) {
      if (satisfies(part, values) != group.all()) {
        return !group.all();
      }
    }
    return group.all();
  }

  Run after(Transition transition, List<Rational> values) {
    @Nullable Rational[] next = transition.assignments().isEmpty() ? registers : registers.clone();
    for (Map.Entry<Integer, Operand> assignment : transition.assignments().entrySet()) {
      next[assignment.getKey()] = value(assignment.getValue(), values);
    }
    return new Run(transition.target(), next, this, transition);
  }

  /** Two runs are equal if they end in the same configuration. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run that
        && location == that.location
        && Arrays.equals(registers, that.registers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(registers) * 31 + location;
  }
}
