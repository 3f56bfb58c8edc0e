package foa.core.proof;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The conventions of a proof file. It is SMT-LIB for a solver; comment lines that start with a
 * marker tell the checker what the forms after them are. See docs/proofs.md.
 */
final class Script {
  static final String HEADER = "; foa proof, format ";
  static final int VERSION = 1;

  static final String MARKER = "@ ";
  static final String SECTION = "section";
  static final String CLAIM = "claim";
  static final String PREDICATE = "predicate";
  static final String INITIAL = "initial";
  static final String CLAUSE = "clause";
  static final String STEP = "step";
  static final String END = "end";

  static final String INVARIANT = "inv";
  static final String PARAMETER = "g";
  static final String VARIABLE = "v";

  private static final Pattern ESCAPE = Pattern.compile("%([0-9a-f]{4})");

  private Script() {}

  /** A marker line with its text, which cannot break out of the line. */
  static String marker(String kind, String text) {
    return ";" + MARKER + kind + (text.isEmpty() ? "" : " " + escape(text));
  }

  /** The text of a comment, given without its semicolon, if it is a marker of this kind. */
  static @Nullable String marked(String comment, String kind) {
    int end = MARKER.length() + kind.length();
    if (!comment.startsWith(MARKER) || !comment.startsWith(kind, MARKER.length())) {
      return null;
    }
    if (comment.length() == end) {
      return "";
    }
    return comment.charAt(end) == ' ' ? unescape(comment.substring(end + 1)) : null;
  }

  /** Writes all but printable ASCII as a percent sign and four hex digits. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '%') {
        escaped.append('%').append(Integer.toHexString(c | 0x10000), 1, 5);
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  /** A predicate's name, with a sign that keeps the two sides of an inclusion apart. */
  static String name(Predicate predicate) {
    return predicate.isDual() ? "-" + predicate.dual().name() : "+" + predicate.name();
  }

  static String name(Event event) {
    return event.name() + (event.silent() ? " silent " : " ") + event.inputs();
  }

  /** The variables for the data of a letter. */
  static List<Variable> inputs(Event event) {
    return IntStream.range(0, event.inputs().size())
        .mapToObj(i -> Terms.input(i, event.inputs().get(i)))
        .toList();
  }
}
