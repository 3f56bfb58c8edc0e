package foa.api;

/** The type of a value. An {@code INT} may stand wherever a {@code REAL} is expected. */
public enum Sort {
  /** True or false. */
  BOOL,
  /** An unbounded integer. */
  INT,
  /** A real number. Those in words are rational. */
  REAL
}
