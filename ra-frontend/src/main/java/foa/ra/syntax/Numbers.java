package foa.ra.syntax;

import foa.core.formula.Rational;
import foa.core.input.Limit;
import foa.core.input.Place;
import java.util.Optional;

/** Reads the numbers of all formats. */
final class Numbers {

  private static final int LONGEST_INDEX = 9;

  private Numbers() {}

  static Optional<Rational> value(String text, Place place) {
    if (text.isEmpty() || "+-.0123456789".indexOf(text.charAt(0)) < 0) {
      return Optional.empty();
    }
    Limit.DIGITS.check(text.length(), place);
    return Rational.parse(text);
  }

  /** The number of a register. */
  static int register(String text, Place place) {
    boolean digits = !text.isEmpty() && text.length() <= LONGEST_INDEX;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (!digits) {
      throw place.error(Names.quote(text) + " is not the number of a register");
    }
    return Integer.parseInt(text);
  }
}
