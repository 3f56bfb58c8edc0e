package foa.core.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);

  /** What {@link #small} gives for a fraction, or a number outside the other ints. */
  public static final int NOT_SMALL = Integer.MIN_VALUE;

  private static final int MAX_EXPONENT = 10_000;

  private final BigInteger numerator;
  private final BigInteger denominator;
  private final int small;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.small =
        denominator.equals(BigInteger.ONE) && numerator.bitLength() < Integer.SIZE
            ? numerator.intValue()
            : NOT_SMALL;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger gcd = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      gcd = gcd.negate();
    }
    return new Rational(numerator.divide(gcd), denominator.divide(gcd));
  }

  /** Reads {@code -4}, {@code 3/2}, {@code 1.5} or {@code 1e3}; anything else gives nothing. */
  public static Optional<Rational> parse(String text) {
    try {
      int slash = text.indexOf('/');
      if (slash >= 0) {
        return Optional.of(
            of(
                new BigInteger(text.substring(0, slash)),
                new BigInteger(text.substring(slash + 1))));
      }
      BigDecimal decimal = new BigDecimal(text);
      if (Math.abs((long) decimal.scale()) > MAX_EXPONENT) {
        return Optional.empty();
      }
      return Optional.of(
          decimal.scale() <= 0
              ? of(decimal.toBigInteger())
              : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return Optional.empty();
    }
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public boolean isInteger() {
    return small != NOT_SMALL || denominator.equals(BigInteger.ONE);
  }

  /** This number as an int, or {@link #NOT_SMALL}. It is quick enough for inner loops. */
  public int small() {
    return small;
  }

  public int signum() {
    return small != NOT_SMALL ? Integer.signum(small) : numerator.signum();
  }

  public Rational add(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational floor() {
    return of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
  }

  public Rational ceiling() {
    return negate().floor().negate();
  }

  /** A close double, for drawing only. */
  public double approximate() {
    return numerator.doubleValue() / denominator.doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && small == that.small
        && (small != NOT_SMALL
            || (numerator.equals(that.numerator) && denominator.equals(that.denominator)));
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
