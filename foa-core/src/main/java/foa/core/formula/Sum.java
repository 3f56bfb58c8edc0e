package foa.core.formula;

import java.util.List;

/** A constant plus non-zero multiples of distinct terms, none of them a sum or a numeral. */
public final class Sum extends Term {
  private final List<Term> summands;
  private final List<Rational> factors;
  private final Rational constant;

  Sum(List<Term> summands, List<Rational> factors, Rational constant) {
    super(
        sortOf(summands, factors, constant),
        mix(mix(constant.hashCode(), factors.hashCode()), summands.hashCode()),
        contentsOf(summands));
    this.summands = summands;
    this.factors = factors;
    this.constant = constant;
  }

  private static Sort sortOf(List<Term> summands, List<Rational> factors, Rational constant) {
    boolean whole = constant.isInteger();
    for (int i = 0; i < summands.size(); i++) {
      whole &= summands.get(i).sort() == Sort.INT && factors.get(i).isInteger();
    }
    return whole ? Sort.INT : Sort.REAL;
  }

  /** The factor of each child. */
  public List<Rational> factors() {
    return factors;
  }

  public Rational constant() {
    return constant;
  }

  @Override
  public List<Term> children() {
    return summands;
  }

  @Override
  public Term with(List<Term> children) {
    Linear result = new Linear().add(constant);
    for (int i = 0; i < children.size(); i++) {
      result.add(factors.get(i), children.get(i));
    }
    return result.toTerm();
  }

  @Override
  boolean sameOperator(Term other) {
    return constant.equals(((Sum) other).constant) && factors.equals(((Sum) other).factors);
  }
}
