package foa.pa.program.lowering;

import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.pa.program.lowering.Meaning.Value;
import java.math.BigInteger;

/** C's binary operators on unbounded integers, as linear terms. */
final class Arithmetic {
  private static final Term ONE = Terms.number(1);

  private Arithmetic() {}

  static Term number(Term term) {
    return term.sort() == Sort.BOOL ? Terms.ite(term, ONE, Terms.ZERO) : term;
  }

  static Term truth(Term term) {
    return term.sort() == Sort.BOOL ? term : Terms.ne(term, Terms.ZERO);
  }

  static Value apply(String operator, Value left, Value right, Place place) {
    Term a = number(left.term());
    Term b = number(right.term());
    if (operator.equals("==") || operator.equals("!=")) {
      return Value.of(operator.equals("==") ? Terms.eq(a, b) : Terms.ne(a, b));
    }
    checkOperand(left, place);
    checkOperand(right, place);
    Term result =
        switch (operator) {
          case "+" -> Terms.add(a, b);
          case "-" -> Terms.subtract(a, b);
          case "<" -> Terms.lt(a, b);
          case ">" -> Terms.gt(a, b);
          case "<=" -> Terms.le(a, b);
          case ">=" -> Terms.ge(a, b);
          case "*" -> product(left, right, place);
          case "/" -> quotient(a, divisor(b, operator, place));
          case "%" -> remainder(a, divisor(b, operator, place));
          case "<<" -> Terms.times(power(b, operator, place), a);
          case ">>" -> Terms.div(a, power(b, operator, place));
          default -> bitwise(operator, left, right, place);
        };
    if (result instanceof Numeral numeral) {
      Limit.DIGITS.check(numeral.value().numerator().bitLength() * 3L / 10, place);
    }
    return Value.of(result);
  }

  static void checkOperand(Value operand, Place place) {
    if (operand.type() instanceof CType.Pointer) {
      throw place.error("pointer arithmetic is not supported");
    }
  }

  private static Term product(Value left, Value right, Place place) {
    Term a = number(left.term());
    Term b = number(right.term());
    if (a instanceof Numeral factor) {
      return Terms.times(factor.value(), b);
    }
    if (!(b instanceof Numeral) && (isTruth(left) || isTruth(right))) {
      return Terms.ite(
          truth((isTruth(left) ? left : right).term()), isTruth(left) ? b : a, Terms.ZERO);
    }
    return Terms.times(constant(b, "*", place), a);
  }

  /** C rounds towards zero. */
  private static Term quotient(Term dividend, Rational divisor) {
    return Terms.ite(
        Terms.ge(dividend, Terms.ZERO),
        Terms.div(dividend, divisor),
        Terms.div(Terms.times(Rational.MINUS_ONE, dividend), divisor.negate()));
  }

  private static Term remainder(Term dividend, Rational divisor) {
    return Terms.subtract(dividend, Terms.times(divisor, quotient(dividend, divisor)));
  }

  private static Term bitwise(String operator, Value left, Value right, Place place) {
    if (isTruth(left) && isTruth(right)) {
      Term p = truth(left.term());
      Term q = truth(right.term());
      return operator.equals("&")
          ? Terms.and(p, q)
          : operator.equals("|") ? Terms.or(p, q) : Terms.ne(p, q);
    }
    Term a = number(left.term());
    Term b = number(right.term());
    Term both =
        a instanceof Numeral mask
            ? masked(b, mask.value().numerator())
            : masked(a, constant(b, operator, place).numerator());
    return operator.equals("&")
        ? both
        : Terms.subtract(
            Terms.add(a, b), Terms.times(Rational.of(operator.equals("|") ? 1 : 2), both));
  }

  /** {@code value & mask} in two's complement: each run of ones is a difference of remainders. */
  private static Term masked(Term value, BigInteger mask) {
    Linear sum = mask.signum() < 0 ? Linear.of(value) : new Linear();
    for (int bit = 1; bit <= mask.bitLength(); bit++) {
      if (mask.testBit(bit) != mask.testBit(bit - 1)) {
        sum.add(
            mask.testBit(bit) ? Rational.MINUS_ONE : Rational.ONE,
            Terms.mod(value, Rational.of(BigInteger.ONE.shiftLeft(bit))));
      }
    }
    return sum.toTerm();
  }

  private static boolean isTruth(Value value) {
    return value.type() == CType.Basic.BOOL;
  }

  private static Rational divisor(Term term, String operator, Place place) {
    Rational divisor = constant(term, operator, place);
    if (divisor.signum() == 0) {
      throw place.error("division by zero");
    }
    return divisor;
  }

  private static Rational power(Term term, String operator, Place place) {
    BigInteger shift = constant(term, operator, place).numerator();
    if (shift.signum() < 0 || shift.bitLength() > 6) {
      throw place.error("a shift must be by 0 to 63 bits");
    }
    return Rational.of(BigInteger.ONE.shiftLeft(shift.intValue()));
  }

  private static Rational constant(Term term, String operator, Place place) {
    if (term instanceof Numeral numeral) {
      return numeral.value();
    }
    throw place.error(
        "non-linear arithmetic is not supported: '" + operator + "' needs a constant operand");
  }
}
