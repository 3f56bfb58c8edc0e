package foa.core.formula;

import java.util.List;

/** A term divided by a positive whole number and rounded down. */
public final class Quotient extends Term {
  private final Term dividend;
  private final Rational divisor;

  Quotient(Term dividend, Rational divisor) {
    super(
        Sort.INT, mix(divisor.hashCode() + 3, dividend.hashCode()), contentsOf(List.of(dividend)));
    this.dividend = dividend;
    this.divisor = divisor;
  }

  public Term dividend() {
    return dividend;
  }

  public Rational divisor() {
    return divisor;
  }

  @Override
  public List<Term> children() {
    return List.of(dividend);
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.div(children.get(0), divisor);
  }

  @Override
  boolean sameOperator(Term other) {
    return divisor.equals(((Quotient) other).divisor);
  }
}
