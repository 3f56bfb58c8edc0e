package foa.core.formula;

/** A number. Its sort is Int exactly if it is whole. */
public final class Numeral extends Term {
  private final Rational value;

  Numeral(Rational value) {
    super(value.isInteger() ? Sort.INT : Sort.REAL, mix(1, value.hashCode()), 0);
    this.value = value;
  }

  public Rational value() {
    return value;
  }

  @Override
  boolean sameOperator(Term other) {
    return value.equals(((Numeral) other).value);
  }
}
