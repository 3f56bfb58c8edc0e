package foa.ta.clock;

/** The clocks that a step sets, with their new values. Every step sets the entry clock to 0. */
public final class Resets {
  /** The value of a clock that is not set. */
  public static final int KEPT = -1;

  /** A step that sets none of the model's clocks. */
  public static final Resets NONE = new Resets(new int[0]);

  private final int[] pairs;

  /** Takes distinct clocks, each followed by its value. */
  public Resets(int[] pairs) {
    this.pairs = pairs;
  }

  /** The new value of a clock, or {@link #KEPT}. */
  public int valueOf(int clock) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == clock) {
        return pairs[i + 1];
      }
    }
    return clock == Constraint.ENTRY ? 0 : KEPT;
  }

  /** Whether a constraint mentions one of the model's clocks that are set. */
  public boolean affect(Constraint constraint) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (constraint.mentions(pairs[i])) {
        return true;
      }
    }
    return false;
  }

  /** The valuations that these resets take into a constraint. */
  public Constraint before(Constraint after) {
    if (after instanceof Constraint.Bound bound) {
      return before(bound);
    }
    return after instanceof Constraint.Truth ? after : after.map(this::before);
  }

  private Constraint before(Constraint.Bound bound) {
    int left = valueOf(bound.left());
    int right = valueOf(bound.right());
    if (left == KEPT && right == KEPT) {
      return bound;
    }
    return Constraint.bound(
        left == KEPT ? bound.left() : Constraint.ZERO,
        right == KEPT ? bound.right() : Constraint.ZERO,
        bound.limit() - Math.max(left, 0) + Math.max(right, 0),
        bound.strict());
  }
}
