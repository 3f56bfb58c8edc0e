package foa.core.input;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is found in the text of XML without a parser. */
final class Markup {
  private static final String[][] DELIMITED = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
  private static final Pattern REFERENCE = Pattern.compile("&([^#;][^;]*);");

  private Markup() {}

  /** The name of the root element, or nothing if the file does not start like XML. */
  static Optional<String> rootName(String text) {
    int at = skipSpace(text, 0);
    while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
      at = text.indexOf('<', endOfMarkup(text, at));
    }
    if (!text.startsWith("<", at) || at + 1 == text.length()) {
      return Optional.empty();
    }
    int end = at + 1;
    while (end < text.length() && " \t\n/>".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String name = text.substring(at + 1, end);
    return Optional.of(name.substring(name.indexOf(':') + 1));
  }

  /** The end of a tag, comment or declaration. Those inside a DOCTYPE are passed one by one. */
  private static int endOfMarkup(String text, int start) {
    for (String[] pair : DELIMITED) {
      if (text.startsWith(pair[0], start)) {
        return after(text, pair[1], start + pair[0].length());
      }
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '>' && text.charAt(at) != '[') {
      char c = text.charAt(at++);
      at = c == '"' || c == '\'' ? after(text, String.valueOf(c), at) : at;
    }
    return at;
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  /** Under a DOCTYPE that is not loaded, the parser drops undeclared entities from attributes. */
  static void checkAttributes(SourceFile file, Set<String> declared) {
    String text = file.text();
    Matcher reference = REFERENCE.matcher(text);
    for (int at = text.indexOf('<'); at >= 0; ) {
      int end = endOfMarkup(text, at);
      if (!text.startsWith("<!", at) && !text.startsWith("<?", at)) {
        for (reference.region(at, end); reference.find(); ) {
          if (!declared.contains(reference.group(1))) {
            throw undeclared(file.at(reference.start()), reference.group(1));
          }
        }
      }
      at = text.indexOf('<', end);
    }
  }

  static InputException undeclared(Place place, String entity) {
    return place.error("the entity '" + entity + "' is not declared in this file");
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Moves white space from before the XML declaration to after it, so that lines stay put. */
  static String declarationFirst(String text) {
    int start = skipSpace(text, 0);
    int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf("?>", start) : -1;
    return end < 0
        ? text
        : text.substring(start, end + 2) + text.substring(0, start) + text.substring(end + 2);
  }
}
