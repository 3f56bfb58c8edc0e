package foa.ta.code;

/** Bounds on a 32-bit value, both included. */
public record Interval(long low, long high) implements Estimate {
  public static final Interval ALL = of(Type.Range.WIDE);
  public static final Interval TRUTH = of(Type.Range.BOOL);

  public static Interval of(Type.Range range) {
    return new Interval(range.low(), range.high());
  }

  @Override
  public Interval interval(int depth) {
    return this;
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The nearest interval inside a range. */
  public Interval within(Type.Range range) {
    return new Interval(
        Math.min(Math.max(low, range.low()), range.high()),
        Math.max(Math.min(high, range.high()), range.low()));
  }

  /** The largest absolute value. */
  public long magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }
}
