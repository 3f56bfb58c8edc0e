package foa.core.smtlib;

import foa.core.budget.Budget;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads top-level forms one at a time, so a file need not fit in memory. It does not recurse, and
 * the body of a {@code let} does not count as a level of nesting. Between bars, a backslash makes
 * the next bar or backslash part of the name.
 */
public final class SExpressionReader {
  private record Open(Place place, List<SExpression> items, int depth) {}

  private final Reader in;
  private final SourceFile file;
  private final Budget budget;
  private final char[] buffer = new char[8192];
  private final StringBuilder text = new StringBuilder();
  private final @Nullable String[] recent = new String[512];
  private int position;
  private int filled;
  private int line = 1;
  private int column = 1;

  /** Reads a text that is in memory. Errors show the offending line. */
  public SExpressionReader(SourceFile file, Budget budget) {
    this(file, new StringReader(file.text()), budget);
  }

  /** Reads a stream, which the caller closes. Messages call it {@code name}. */
  public SExpressionReader(String name, Reader in, Budget budget) {
    this(SourceFile.of(name, ""), in, budget);
  }

  private SExpressionReader(SourceFile file, Reader in, Budget budget) {
    this.file = file;
    this.in = in;
    this.budget = budget;
  }

  /** The only form of a text. */
  public static SExpression single(SourceFile file, Budget budget) {
    SExpressionReader reader = new SExpressionReader(file, budget);
    SExpression form = reader.next();
    if (form == null) {
      throw file.start().error("unexpected end");
    }
    SExpression more = reader.next();
    if (more != null) {
      throw more.error("unexpected " + more);
    }
    return form;
  }

  /** The next top-level form, or null at the end. */
  public @Nullable SExpression next() {
    SExpression form = nextOrComment();
    while (form != null && form.kind() == SExpression.Kind.COMMENT) {
      form = nextOrComment();
    }
    return form;
  }

  /** The next top-level form or comment line, or null at the end. */
  public @Nullable SExpression nextOrComment() {
    Deque<Open> open = new ArrayDeque<>();
    while (true) {
      while (isSpace(peek())) {
        take();
      }
      Place place = place();
      int first = peek();
      SExpression done;
      if (first < 0) {
        if (open.isEmpty()) {
          return null;
        }
        throw open.getFirst().place().error("this '(' is never closed");
      } else if (first == '(') {
        take();
        int depth = open.isEmpty() ? 1 : depthInside(open.getLast());
        Limit.NESTING.check(depth, place);
        open.addLast(new Open(place, new ArrayList<>(), depth));
        continue;
      } else if (first == ')') {
        if (open.isEmpty()) {
          throw place.error("this ')' closes nothing");
        }
        take();
        Open list = open.removeLast();
        done = new SExpression(SExpression.Kind.LIST, "", List.copyOf(list.items()), list.place());
      } else {
        done = token(first, place);
      }
      if (open.isEmpty()) {
        return done;
      }
      if (done.kind() != SExpression.Kind.COMMENT) {
        open.getLast().items().add(done);
      }
    }
  }

  /** Where the reader stands. */
  public Place place() {
    return new Place(file, line, column);
  }

  private static int depthInside(Open parent) {
    boolean letBody = parent.items().size() == 2 && parent.items().get(0).is("let");
    return parent.depth() + (letBody ? 0 : 1);
  }

  private SExpression token(int first, Place place) {
    text.setLength(0);
    SExpression.Kind kind;
    if (first == ';') {
      kind = SExpression.Kind.COMMENT;
      take();
      while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
        text.append(take());
      }
    } else if (first == '|' || first == '"') {
      kind = first == '|' ? SExpression.Kind.QUOTED : SExpression.Kind.STRING;
      delimited(take(), place);
    } else {
      kind = SExpression.Kind.WORD;
      for (int c = first; c >= 0 && !isSpace(c) && "();|\"".indexOf(c) < 0; c = peek()) {
        text.append(take());
      }
    }
    return new SExpression(kind, shared(), List.of(), place);
  }

  /** The token as a string. Most tokens repeat, and then share one. */
  private String shared() {
    String word = text.toString();
    int slot = word.hashCode() & (recent.length - 1);
    String known = recent[slot];
    if (known != null && known.equals(word)) {
      return known;
    }
    recent[slot] = word;
    return word;
  }

  private void delimited(char delimiter, Place place) {
    while (true) {
      if (peek() < 0) {
        throw place.error("this '" + delimiter + "' is never closed");
      }
      char c = take();
      boolean escape =
          delimiter == '|'
              ? c == '\\' && (peek() == '|' || peek() == '\\')
              : c == '"' && peek() == c;
      if (c == delimiter && !escape) {
        return;
      }
      text.append(escape ? take() : c);
    }
  }

  private static boolean isSpace(int c) {
    return c >= 0 && (c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF')));
  }

  private int peek() {
    if (position == filled) {
      budget.check();
      try {
        filled = Math.max(0, in.read(buffer));
      } catch (IOException failure) {
        throw place().error("cannot be read: " + failure.getMessage());
      }
      position = 0;
    }
    return position < filled ? buffer[position] : -1;
  }

  private char take() {
    char c = buffer[position++];
    if (c == '\n') {
      line++;
      column = 0;
    }
    column++;
    return c;
  }
}
