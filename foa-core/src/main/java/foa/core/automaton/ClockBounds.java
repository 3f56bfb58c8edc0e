package foa.core.automaton;

import java.util.List;

/**
 * For each time stamp y of a predicate, the largest constants that its clock {@code t - y} can meet
 * before it is set again. These are hints: bounds that are too small cost time, never a verdict,
 * because widened zones only add words and each word is solved exactly. Nobody changes the arrays,
 * so predicates may share them.
 */
public final class ClockBounds {
  /** The bound of a clock that meets no constraint of that direction. */
  public static final int NONE = -1;

  /**
   * The clock of argument {@code left} minus that of {@code right} meets constants in this range.
   */
  public record Diagonal(int left, int right, int least, int greatest) {}

  private final int[] lower;
  private final int[] upper;
  private final List<Diagonal> diagonals;

  /**
   * Takes the bounds by argument position.
   *
   * @param lower the largest c in {@code clock > c} or {@code clock >= c}
   * @param upper the largest c in {@code clock < c} or {@code clock <= c}
   * @param diagonals differences that are tested; both bounds of their clocks must cover the
   *     constants, plus any value that the other clock is set to
   */
  public ClockBounds(int[] lower, int[] upper, List<Diagonal> diagonals) {
    this.lower = lower;
    this.upper = upper;
    this.diagonals = List.copyOf(diagonals);
  }

  public int lower(int argument) {
    return lower[argument];
  }

  public int upper(int argument) {
    return upper[argument];
  }

  public List<Diagonal> diagonals() {
    return diagonals;
  }

  ClockBounds swapped() {
    return new ClockBounds(upper, lower, diagonals);
  }
}
