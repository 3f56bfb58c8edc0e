package foa.pa.program.lowering;

import foa.core.formula.Rational;
import foa.core.formula.Terms;
import foa.core.input.Limit;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** The values of number and character constants. */
final class Literals {

  private static final Pattern WHOLE =
      Pattern.compile("(?:0x([0-9a-f]+)|0b([01]+)|(0[0-7]*)|([1-9][0-9]*))(?:ul{0,2}|l{1,2}u?)?");
  private static final Pattern CHARACTER =
      Pattern.compile(
          "'(?:\\\\x([0-7]?[0-9a-fA-F])|\\\\([01]?[0-7]{1,2})|\\\\([abfnrtv\\\\'\"?])|([ -\\[\\]-~]))'");

  private Literals() {}

  static Meaning number(Token token, Unit unit) {
    String text = token.getText().toLowerCase(Locale.ROOT);
    Limit.DIGITS.check(text.length(), unit.place(token));
    Matcher whole = WHOLE.matcher(text);
    if (!whole.matches()) {
      throw unit.error(
          token,
          text.matches(".*[.ep].*") ? Types.FLOATS : "'" + token.getText() + "' is no number");
    }
    int group = matchedGroup(whole);
    int radix = List.of(16, 2, 8, 10).get(group - 1);
    return Meaning.Value.of(Terms.number(Rational.of(new BigInteger(whole.group(group), radix))));
  }

  static Meaning character(Token token, Unit unit) {
    Matcher quoted = CHARACTER.matcher(token.getText());
    if (!quoted.matches()) {
      throw unit.error(token, "only character constants of one ASCII character are supported");
    }
    int group = matchedGroup(quoted);
    String text = quoted.group(group);
    int escape = group == 3 ? "abtnvfr".indexOf(text.charAt(0)) : -1;
    int code =
        group <= 2
            ? Integer.parseInt(text, group == 1 ? 16 : 8)
            : escape >= 0 ? 7 + escape : text.charAt(0);
    return Meaning.Value.of(Terms.number(code));
  }

  private static int matchedGroup(Matcher matcher) {
    int group = 1;
    while (matcher.group(group) == null) {
      group++;
    }
    return group;
  }
}
