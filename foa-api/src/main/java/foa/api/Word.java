package foa.api;

import foa.core.question.TextWord;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sequence of visible letters.
 *
 * @param letters the letters in order
 * @param parameters the values that are fixed for a run, such as the number of threads {@code n}
 */
public record Word(List<Letter> letters, Map<String, String> parameters) {
  /** Copies both collections. */
  public Word {
    letters = List.copyOf(letters);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** A word without parameters. */
  public static Word of(Letter... letters) {
    return new Word(List.of(letters), Map.of());
  }

  static Word from(TextWord word) {
    return new Word(
        word.letters().stream().map(entry -> new Letter(entry.event(), entry.data())).toList(),
        word.parameters());
  }

  TextWord text() {
    return new TextWord(
        letters.stream().map(letter -> new TextWord.Entry(letter.event(), letter.data())).toList(),
        parameters);
  }
}
