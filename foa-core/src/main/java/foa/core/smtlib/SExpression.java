package foa.core.smtlib;

import foa.core.input.InputException;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import java.util.List;

/** A word, a list or a comment, with its place in a file. */
public final class SExpression {
  /** What was read. */
  public enum Kind {
    /** A symbol, keyword or number as it stands. */
    WORD,
    /** A symbol between bars, which is never an operator or a number. */
    QUOTED,
    STRING,
    /** What follows a semicolon, outside of any list. */
    COMMENT,
    LIST
  }

  private final Kind kind;
  private final String text;
  private final List<SExpression> items;
  private final SourceFile file;
  private final int line;
  private final int column;

  SExpression(Kind kind, String text, List<SExpression> items, Place place) {
    this.kind = kind;
    this.text = text;
    this.items = items;
    this.file = place.file();
    this.line = place.line();
    this.column = place.column();
  }

  public Kind kind() {
    return kind;
  }

  /** The text without bars, quotes or the first semicolon; empty for a list. */
  public String text() {
    return text;
  }

  /** The items of a list; nothing else has any. */
  public List<SExpression> items() {
    return items;
  }

  public Place place() {
    return new Place(file, line, column);
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  /** Whether this is the given word, not quoted. */
  public boolean is(String word) {
    return kind == Kind.WORD && text.equals(word);
  }

  /** The unquoted word that a list starts with, or the empty string. */
  public String head() {
    return !items.isEmpty() && items.get(0).kind == Kind.WORD ? items.get(0).text : "";
  }

  /** The text of a symbol; anything else is an error. */
  public String name() {
    if (kind != Kind.WORD && kind != Kind.QUOTED) {
      throw error("expected a name, found " + this);
    }
    return text;
  }

  /** The items of a list; anything else is an error that says what was {@code expected}. */
  public List<SExpression> list(String expected) {
    if (!isList()) {
      throw error("expected " + expected + ", found " + this);
    }
    return items;
  }

  /** The items of a list of exactly this size. */
  public List<SExpression> list(int size, String expected) {
    if (list(expected).size() != size) {
      throw error("expected " + expected);
    }
    return items;
  }

  /** An error here, to be thrown. */
  public InputException error(String what) {
    return place().error(what);
  }

  /** A short description for messages. */
  @Override
  public String toString() {
    String shown = !isList() ? text : items.isEmpty() ? "()" : "(" + head() + " ...)";
    return "'" + (shown.length() > 60 ? shown.substring(0, 60) + "..." : shown) + "'";
  }
}
