package foa.ta.code;

/**
 * Covers the values of an expression. It is asked only after compiling, when all assignments are
 * known, to find the largest constant that a clock can meet.
 */
public interface Estimate {
  /** How many variables deep an estimate looks before it falls back on declared ranges. */
  int DEEPEST = 8;

  Interval interval(int depth);
}
