package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.formula.Relation;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses the text of a guard. It is not generated, because loading a parser generator's runtime
 * would take a fifth of a small check.
 *
 * <pre>
 * any := all ('||' all)*     all := unary ('&amp;&amp;' unary)*
 * unary := '!' unary | '(' any ')' | 'true' | 'false' | name relation name
 * </pre>
 */
final class GuardParser {
  private static final String DELIMITERS = "()!=<>&|'\"";

  private final String text;
  private final Place origin;
  private final Function<String, @Nullable Operand> scope;
  private final Budget budget;
  private int at;
  private int depth;

  private GuardParser(
      String text, Place origin, Function<String, @Nullable Operand> scope, Budget budget) {
    this.text = text;
    this.origin = origin;
    this.scope = scope;
    this.budget = budget;
  }

  /** Parses a text that starts at {@code origin}. A blank one is true. */
  static Guard parse(
      String text, Place origin, Function<String, @Nullable Operand> scope, Budget budget) {
    if (text.isBlank()) {
      return Guard.TRUE;
    }
    GuardParser parser = new GuardParser(text, origin, scope, budget);
    Guard guard = parser.junction('|', true);
    if (parser.peek() != 0) {
      throw parser.unexpected("&& or ||");
    }
    return guard;
  }

  /** Parses operands joined by a connective, and negates the result unless {@code positive}. */
  private Guard junction(char connective, boolean positive) {
    List<Guard> parts = new ArrayList<>();
    do {
      parts.add(connective == '|' ? junction('&', positive) : unary(positive));
    } while (takeConnective(connective));
    return (connective == '&') == positive ? Guard.all(parts) : Guard.any(parts);
  }

  /** RALib takes a single sign for a double one. */
  private boolean takeConnective(char connective) {
    if (peek() != connective) {
      return false;
    }
    at += at + 1 < text.length() && text.charAt(at + 1) == connective ? 2 : 1;
    return true;
  }

  private Guard unary(boolean positive) {
    budget.check();
    char first = peek();
    if (first == '!' || first == '(') {
      if (++depth > Limit.NESTING.most()) {
        throw place(at).error(Limit.NESTING.exceeded());
      }
      at++;
      Guard inner = first == '!' ? unary(!positive) : junction('|', positive);
      if (first == '(' && !take(")")) {
        throw unexpected("')'");
      }
      depth--;
      return inner;
    }
    Guard atom = isBlankAtom(first) ? Guard.TRUE : atom();
    return positive ? atom : atom.negate();
  }

  /** RALib reads white space between two connectives as true. */
  private boolean isBlankAtom(char next) {
    if (next != '&' && next != '|') {
      return false;
    }
    int before = at - 1;
    while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
      before--;
    }
    return before >= 0 && before < at - 1 && "&|".indexOf(text.charAt(before)) >= 0;
  }

  private Guard atom() {
    int start = at;
    String name = name();
    boolean compared = "=!<>".indexOf(peek()) >= 0;
    if (!compared && (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false"))) {
      return name.equalsIgnoreCase("true") ? Guard.TRUE : Guard.FALSE;
    }
    Operand left = resolve(name, start);
    if (take("==")) {
      return new Guard.Test(Relation.EQ, left, operand());
    } else if (take("!=")) {
      return new Guard.Test(Relation.NE, left, operand());
    } else if (take("<=")) {
      return new Guard.Test(Relation.LE, left, operand());
    } else if (take("<")) {
      return new Guard.Test(Relation.LT, left, operand());
    } else if (take(">=")) {
      return new Guard.Test(Relation.LE, operand(), left);
    } else if (take(">")) {
      return new Guard.Test(Relation.LT, operand(), left);
    }
    throw unexpected("one of == != < <= > >=");
  }

  private Operand operand() {
    peek();
    int start = at;
    return resolve(name(), start);
  }

  private Operand resolve(String name, int start) {
    Operand operand = scope.apply(name);
    if (operand == null) {
      throw place(start).error("unknown name " + Names.quote(name) + " in a guard");
    }
    return operand;
  }

  private String name() {
    char first = peek();
    int start = at;
    if (first == '\'' || first == '"') {
      int end = text.indexOf(first, start + 1);
      if (end < 0) {
        throw place(start).error("this quote is never closed in a guard");
      }
      at = end + 1;
      return text.substring(start + 1, end);
    }
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && DELIMITERS.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw unexpected("a name or a number");
    }
    return text.substring(start, at);
  }

  private boolean take(String token) {
    peek();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  /** Skips white space, and gives the next character, or 0 at the end. */
  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private InputException unexpected(String expected) {
    String found = peek() == 0 ? "end" : Names.quote(text.substring(at));
    return place(at).error("unexpected " + found + " in a guard, expecting " + expected);
  }

  /** The place of an offset. The file spells some characters as references, such as &amp;amp;. */
  private Place place(int offset) {
    Place inText = SourceFile.of("", text).at(offset);
    Place lineStart = origin.plus(inText.line(), 1);
    String line = origin.file().line(lineStart.line());
    int column = lineStart.column() - 1;
    boolean verbatim = line.startsWith("<![CDATA[", column);
    column += verbatim ? "<![CDATA[".length() : 0;
    for (int i = 1; i < inText.column() && column < line.length(); i++) {
      int end = !verbatim && line.charAt(column) == '&' ? line.indexOf(';', column) : column;
      column = Math.max(column, end) + 1;
    }
    return new Place(origin.file(), lineStart.line(), column + 1);
  }
}
