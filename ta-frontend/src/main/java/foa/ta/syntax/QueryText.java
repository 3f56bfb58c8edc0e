package foa.ta.syntax;

import foa.core.budget.Budget;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A query that is not parsed yet, so that a fault in it harms no other.
 *
 * @param text the query on one line, without comments
 * @param source the same with each character in its place
 */
public record QueryText(String text, String source, Place origin) {
  private static final Pattern QUANTIFIER =
      Pattern.compile("\\s*+(?:(A)\\s*+\\[\\s*+]|E\\s*+<\\s*+>)");
  private static final Pattern TEMPORAL =
      Pattern.compile("-->|\\b[AE]\\s*+(?:\\[\\s*+]|<>)|\\bcontrol\\s*+:|[\\w)\\]] under \\w+$");

  /** The query in a text, or nothing if it has only comments. */
  static Optional<QueryText> of(String text, String source, Place origin) {
    String shown = withoutComments(text).replace("\\\n", "\n").strip().replaceAll("\\s+", " ");
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(new QueryText(shown, withoutComments(source), origin));
  }

  /** A query given as an option's value. */
  public static QueryText of(SourceFile option) {
    return of(option.text(), option.text(), option.start())
        .orElseThrow(() -> option.start().error("the query is blank"));
  }

  /** The queries of a {@code .q} file: one on each line, unless a backslash continues it. */
  public static List<QueryText> allOf(SourceFile file) {
    List<QueryText> queries = new ArrayList<>();
    String text = withoutComments(file.text()) + "\n\n";
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (end == 0 || text.charAt(end - 1) != '\\') {
        String query = text.substring(start, end);
        if (!query.isBlank()) {
          of(query, query, file.at(start)).ifPresent(queries::add);
        }
        start = end + 1;
      }
    }
    return queries;
  }

  /** Blanks comments out. One that never ends stays, so that its query is not lost in silence. */
  private static String withoutComments(String text) {
    char[] chars = text.toCharArray();
    int lastClosing = text.lastIndexOf("*/");
    int at = text.indexOf('/');
    while (at >= 0) {
      int end = at;
      if (text.startsWith("//", at)) {
        end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      } else if (text.startsWith("/*", at) && lastClosing >= at + 2) {
        end = text.indexOf("*/", at + 2) + 2;
      }
      for (int i = at; i < end; i++) {
        chars[i] = chars[i] == '\n' ? '\n' : ' ';
      }
      at = text.indexOf('/', Math.max(end, at + 1));
    }
    return new String(chars);
  }

  /** Whether this is {@code A[]} or {@code E<>} before a state formula. */
  public boolean isSupported() {
    Matcher quantifier = QUANTIFIER.matcher(text);
    return quantifier.lookingAt() && !TEMPORAL.matcher(text).find(quantifier.end());
  }

  /** Whether a supported query is {@code A[]}. */
  public boolean isUniversal() {
    return text.startsWith("A");
  }

  /** The state formula of a supported query. */
  public Expression formula(Budget budget) {
    Matcher quantifier = QUANTIFIER.matcher(source);
    int end = quantifier.lookingAt() ? quantifier.end() : 0;
    String blanked = source.substring(0, end).replaceAll("\\S", " ") + source.substring(end);
    return stateFormula(blanked, origin, " in a query", budget);
  }

  /** Parses a text that must be one expression. */
  public static Expression stateFormula(String text, Place origin, String context, Budget budget) {
    List<Expression> found = new Reading(budget).of(text, origin, context).label().expressions();
    if (found.size() != 1) {
      throw (found.isEmpty() ? origin : found.get(1).place())
          .error("one state formula is needed" + context);
    }
    return found.get(0);
  }
}
