package foa.cli.syntax;

import foa.core.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Splits and joins command lines with the quotes of a POSIX shell. Nothing is expanded. */
public final class ShellWords {
  private ShellWords() {}

  /** The words of a line, up to a comment. A backslash escapes only a quote, a space or itself. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      if (word == null && c == '#') {
        break;
      }
      word = word == null ? new StringBuilder() : word;
      String escapable = quote == 0 ? "\\\"' " : quote == '"' ? "\\\"" : "";
      if (c == '\\' && at + 1 < line.length() && escapable.indexOf(line.charAt(at + 1)) >= 0) {
        word.append(line.charAt(++at));
      } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new InputException("a quote " + quote + " is never closed");
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  public static String join(List<String> words) {
    return words.stream()
        .map(
            word ->
                word.matches("[\\p{L}\\d_./,=:+-]+")
                    ? word
                    : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
