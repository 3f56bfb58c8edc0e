package foa.cli.text;

import foa.core.input.SourceFile;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * The text form of a word: parameters, then letters, as in {@code n=2 a(0) "x = 1"(3/2, true) b}.
 * The empty word is {@code ()}.
 */
public final class WordSyntax {
  /** Starts the line of an answer that holds its word. */
  static final String LABEL = "word: ";

  private static final String DELIMITERS = "()\",=";

  private final SourceFile source;
  private final String text;
  private final int end;
  private int at;

  private WordSyntax(SourceFile source) {
    this.source = source;
    text = source.text();
    int line = text.startsWith(LABEL) ? 0 : text.indexOf("\n" + LABEL) + 1;
    boolean labelled = text.startsWith(LABEL, line);
    at = labelled ? line + LABEL.length() : 0;
    end = labelled && text.indexOf('\n', at) >= 0 ? text.indexOf('\n', at) : text.length();
  }

  /** The word on one line. */
  public static String print(TextWord word) {
    StringJoiner out = new StringJoiner(" ");
    word.parameters().forEach((name, value) -> out.add(quote(name) + "=" + quote(value)));
    for (TextWord.Entry letter : word.letters()) {
      StringJoiner data = new StringJoiner(", ", "(", ")").setEmptyValue("");
      letter.data().forEach(value -> data.add(quote(value)));
      out.add(quote(letter.event()) + data);
    }
    return word.letters().isEmpty() ? out.add("()").toString() : out.toString();
  }

  private static String quote(String name) {
    if (!name.isEmpty() && name.chars().allMatch(WordSyntax::isPlain)) {
      return name;
    }
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  private static boolean isPlain(int c) {
    return !Character.isWhitespace(c) && !Character.isISOControl(c) && DELIMITERS.indexOf(c) < 0;
  }

  /** Reads a word, or the first word in the whole text of an answer. */
  public static TextWord read(SourceFile source) {
    WordSyntax reader = new WordSyntax(source);
    String first = source.text().strip().split("[:\n]", 2)[0];
    if (reader.at == 0
        && Stream.of(Verdict.values())
            .anyMatch(
                verdict ->
                    verdict != Verdict.OK
                        && verdict != Verdict.ERROR
                        && verdict.text().equals(first))
        && source.text().contains("\n")) {
      throw source.start().error("this answer holds no word");
    }
    return reader.word();
  }

  private TextWord word() {
    List<TextWord.Entry> letters = new ArrayList<>();
    Map<String, String> parameters = new LinkedHashMap<>();
    for (skipSpace(); at < end; skipSpace()) {
      if (take('(')) {
        expect(')', "expected an event before '('");
        continue;
      }
      String name = name("an event");
      if (take('=')) {
        parameters.put(name, name("a value"));
      } else {
        letters.add(new TextWord.Entry(name, take('(') ? data() : List.of()));
      }
      take(',');
    }
    return new TextWord(letters, parameters);
  }

  private List<String> data() {
    List<String> data = new ArrayList<>();
    skipSpace();
    if (take(')')) {
      return data;
    }
    do {
      skipSpace();
      data.add(name("a value"));
      skipSpace();
    } while (take(','));
    expect(')', "expected ',' or ')'");
    return data;
  }

  private String name(String expected) {
    int start = at;
    if (!take('"')) {
      while (at < end && isPlain(text.charAt(at))) {
        at++;
      }
      if (at == start) {
        throw source.at(at).error("expected " + expected);
      }
      return text.substring(start, at);
    }
    StringBuilder name = new StringBuilder();
    while (!take('"')) {
      boolean escaped = take('\\');
      if (at == end) {
        throw source.at(start).error("this '\"' is never closed");
      }
      if (escaped && at + 5 <= end && text.substring(at, at + 5).matches("u\\p{XDigit}{4}")) {
        name.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
        at += 5;
      } else {
        name.append(text.charAt(at++));
      }
    }
    return name.toString();
  }

  private void skipSpace() {
    while (at < end && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean take(char wanted) {
    boolean found = at < end && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted, String otherwise) {
    if (!take(wanted)) {
      throw source.at(at).error(otherwise);
    }
  }
}
