package foa.core.question;

import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.input.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A word as users read and write it: visible events only, and data as text such as {@code 3/2}.
 *
 * @param parameters values fixed for the run, by name; the number of threads is {@code n}
 */
public record TextWord(List<Entry> letters, Map<String, String> parameters) {
  /** One letter. */
  public record Entry(String event, List<String> data) {}

  /** The visible part of a word. */
  public static TextWord of(Word word) {
    List<Entry> letters = new ArrayList<>();
    for (Letter letter : word.letters()) {
      if (!letter.event().silent()) {
        letters.add(
            new Entry(letter.event().name(), letter.data().stream().map(TextWord::text).toList()));
      }
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    word.parameters().forEach((variable, value) -> parameters.put(variable.name(), text(value)));
    return new TextWord(letters, parameters);
  }

  /** A constant as text. */
  public static String text(Term constant) {
    return constant instanceof Numeral numeral ? numeral.value().toString() : constant.toString();
  }

  /**
   * Reads a constant of a sort, or throws an {@link InputException} that mentions {@code where}.
   */
  public static Term constant(String text, Sort sort, String where) {
    if (sort == Sort.BOOL && (text.equals("true") || text.equals("false"))) {
      return Terms.truth(text.equals("true"));
    }
    return Rational.parse(text)
        .map(Terms::number)
        .filter(number -> sort.admits(number.sort()))
        .orElseThrow(
            () -> new InputException(where + ": '" + text + "' is no value of sort " + sort));
  }
}
