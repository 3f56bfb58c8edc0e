package foa.ta.run;

import foa.core.automaton.Letter;
import foa.core.budget.GaveUp;
import foa.core.formula.Rational;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Maps the times of one word to whole numbers. A model with whole constants sees only the whole
 * parts of times and the order of their fractions, so each fraction is replaced by its rank.
 */
final class TimeScale {
  /** Keeps every sum of two bounds of a zone inside 64 bits. */
  private static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(59);

  private static final BigInteger MODEL_CONSTANTS = BigInteger.ONE.shiftLeft(34);

  private final List<Rational> fractions;

  TimeScale(List<Letter> letters) {
    Set<Rational> distinct = new TreeSet<>(List.of(Rational.ZERO, Rational.ONE));
    letters.forEach(letter -> distinct.add(letter.number(0).subtract(letter.number(0).floor())));
    fractions = List.copyOf(distinct);
  }

  /** What one unit of the model's time becomes. */
  long unit() {
    return fractions.size() - 1L;
  }

  long scaled(Rational time) {
    BigInteger whole = time.floor().numerator();
    if (whole.add(MODEL_CONSTANTS).multiply(BigInteger.valueOf(unit())).compareTo(LARGEST) > 0) {
      throw new GaveUp(
          "a time in the word is too large for the membership test, which counts in 64 bits");
    }
    return whole.longValueExact() * unit()
        + Collections.binarySearch(fractions, time.subtract(time.floor()));
  }

  /** The inverse, extended in straight lines to all times. */
  Rational real(Rational scaled) {
    long below = scaled.floor().numerator().longValueExact();
    int rank = (int) (below % unit());
    Rational gap = fractions.get(rank + 1).subtract(fractions.get(rank));
    return Rational.of(below / unit())
        .add(fractions.get(rank))
        .add(scaled.subtract(scaled.floor()).multiply(gap));
  }
}
