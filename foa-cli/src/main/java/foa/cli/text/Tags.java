package foa.cli.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Builds HTML, SVG or XML. All text and attribute values are escaped. */
public final class Tags {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. The attributes are names and values in turn. */
  public Tags open(String name, Object... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      escape(attributes[i + 1].toString());
      out.append('"');
    }
    out.append('>');
    open.push(name);
    return this;
  }

  /** Ends the innermost open element. */
  public Tags close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** A whole element with this text. */
  public Tags element(String name, String text, Object... attributes) {
    return open(name, attributes).text(text).close();
  }

  public Tags text(String text) {
    escape(text);
    return this;
  }

  /** Adds markup as it is. It must not come from a model. */
  public Tags trusted(String markup) {
    out.append(markup);
    return this;
  }

  private void escape(String text) {
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      boolean forbidden =
          (c < ' ' && c != '\n' && c != '\t')
              || (c >= 0xD800 && c <= 0xDFFF)
              || c == 0xFFFE
              || c == 0xFFFF;
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(forbidden ? 0xFFFD : c);
      }
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
