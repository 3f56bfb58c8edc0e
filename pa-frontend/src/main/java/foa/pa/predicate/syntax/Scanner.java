package foa.pa.predicate.syntax;

import foa.core.input.InputException;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.pa.predicate.model.PredicateAutomaton;
import java.util.regex.Pattern;

/**
 * The tokens of a {@code .pa} file. What a character means depends on where it stands ({@code (*}
 * opens no comment inside a name or a letter), so the reader asks for the token that it expects.
 */
final class Scanner {
  /** A name or a letter, with each run of white space as one space, and its offset. */
  record Name(String text, int offset) {
    String key() {
      return PredicateAutomaton.key(text);
    }
  }

  private static final Pattern SPACE = Pattern.compile("\\p{javaWhitespace}+");

  private final SourceFile file;
  private final String text;
  private int at;

  Scanner(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  /** The offset of the next token. */
  int offset() {
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("(*", at)) {
        skipComment();
      } else {
        break;
      }
    }
    return at;
  }

  private void skipComment() {
    int start = at;
    int depth = 0;
    do {
      if (at >= text.length()) {
        throw error(start, "this comment is never closed");
      }
      int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0);
  }

  boolean atEnd() {
    return offset() == text.length();
  }

  /** Whether this symbol or keyword comes next. */
  boolean sees(String token) {
    int end = offset() + token.length();
    return text.startsWith(token, at)
        && !(isWordPart(token.charAt(0)) && end < text.length() && isWordPart(text.charAt(end)));
  }

  boolean take(String token) {
    boolean seen = sees(token);
    if (seen) {
      at += token.length();
    }
    return seen;
  }

  void expect(String token) {
    if (!take(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  Name name() {
    int start = offset();
    int end = nameEnd(text, start);
    if (end < 0) {
      throw error(start, "the '" + text.charAt(start) + "' of this name is never closed");
    }
    if (end == start) {
      throw unexpected("a name");
    }
    at = end;
    return cut(start, end);
  }

  /** Reads the letter after {@code --(}, and the colon that ends it. */
  Name letter() {
    int start = at;
    int arrow = text.indexOf(")->", start);
    int next = text.indexOf("--(", start);
    if (arrow < 0 || (next >= 0 && next < arrow && text.lastIndexOf('\n', next) > start)) {
      throw error(start, "this letter is not closed by ')->'");
    }
    int colon = text.lastIndexOf(':', arrow);
    if (colon < start || text.substring(start, colon).isBlank()) {
      throw error(start, "expected a letter, a colon and a thread, as in --( a : i )->");
    }
    at = colon + 1;
    return cut(start, colon);
  }

  private Name cut(int start, int end) {
    return new Name(SPACE.matcher(text.substring(start, end).strip()).replaceAll(" "), start);
  }

  /** Where the name that starts here ends: at its start if there is none, and -1 if unclosed. */
  static int nameEnd(String text, int start) {
    int kind = start < text.length() ? "{[<".indexOf(text.charAt(start)) : -1;
    int end = start;
    if (kind < 0) {
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
      return end;
    }
    char open = text.charAt(start);
    char close = "}]>".charAt(kind);
    int depth = 1;
    while (++end < text.length()) {
      if (text.charAt(end) == close && --depth == 0) {
        return end + 1;
      }
      // A '<' inside <...> is a comparison, so only braces and square brackets nest.
      if (text.charAt(end) == open && open != '<') {
        depth++;
      }
    }
    return -1;
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || "_'$#@".indexOf(c) >= 0;
  }

  InputException unexpected(String wanted) {
    if (atEnd()) {
      return error(text.stripTrailing().length(), "unexpected end, expected " + wanted);
    }
    int end = Math.min(at + 40, Math.max(text.offsetByCodePoints(at, 1), nameEnd(text, at)));
    return error(at, "unexpected '" + cut(at, end).text() + "', expected " + wanted);
  }

  InputException error(int offset, String what) {
    return place(offset).error(what);
  }

  Place place(int offset) {
    return file.at(offset);
  }
}
