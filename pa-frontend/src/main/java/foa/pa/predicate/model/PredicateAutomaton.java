package foa.pa.predicate.model;

import java.util.List;
import java.util.Map;

/**
 * A predicate automaton whose variables are all bound and whose arities agree.
 *
 * @param letters as first written, with each run of white space as one space
 * @param slots the most variables that any formula has in scope at once
 */
public record PredicateAutomaton(
    List<Definition> predicates, List<String> letters, Formula start, int slots) {
  /**
   * A predicate.
   *
   * @param rules the alternatives for each letter, by its position in the list of letters
   */
  public record Definition(
      String name, int arity, boolean accepting, Map<Integer, List<Formula>> rules) {
    /** The rule for a letter, which is false if there is none. */
    public Formula rule(int letter) {
      return new Formula.Connective(false, rules.getOrDefault(letter, List.of()));
    }
  }

  /** What names and letters are compared by: their text without white space. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isWhitespace(name.charAt(i))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString();
  }
}
