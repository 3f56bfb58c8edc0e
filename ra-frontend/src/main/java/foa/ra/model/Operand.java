package foa.ra.model;

import foa.core.formula.Rational;

/** What a guard compares, or an assignment stores. */
public sealed interface Operand {
  /** A register's content before the transition. */
  record Stored(int register) implements Operand {}

  /** A value of the letter being read. */
  record Parameter(int position) implements Operand {}

  /** A constant or a literal. */
  record Literal(Rational value) implements Operand {}
}
