package foa.ta.syntax;

import foa.core.input.Place;
import foa.core.input.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Pads the text of an XML element with spaces, so that each token has its column in the file. */
final class XmlColumns {
  private static final String CDATA = "<![CDATA[";
  private static final String OPERATOR_PARTS = "<>&=?";

  private final String raw;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  XmlColumns(SourceFile file) {
    raw = file.text();
    for (int at = raw.indexOf('\n'); at >= 0; at = raw.indexOf('\n', at + 1)) {
      lineStarts.add(at + 1);
    }
  }

  /** Spaces go only after a run of operator characters, so the tokens stay the same. */
  String align(String text, Place start) {
    if (start.line() > lineStarts.size()) {
      return text;
    }
    int at = lineStarts.get(start.line() - 1) + start.column() - 1;
    if (raw.startsWith(CDATA, at)) {
      return " ".repeat(CDATA.length()) + text;
    }
    StringBuilder aligned = new StringBuilder();
    int owed = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (owed > 0 && OPERATOR_PARTS.indexOf(c) < 0) {
        aligned.append(" ".repeat(owed));
        owed = 0;
      }
      aligned.append(c);
      String escape = c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "";
      int extra = !escape.isEmpty() && raw.startsWith(escape, at) ? escape.length() - 1 : 0;
      owed += extra;
      at += extra + 1;
    }
    return aligned.toString();
  }
}
