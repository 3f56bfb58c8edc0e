package foa.ra.syntax;

import foa.core.input.Place;
import java.util.HashMap;
import java.util.Map;

/** The names of one kind that a file declares, numbered in order. */
final class Names {
  private static final int LONGEST_QUOTE = 60;

  private final String kind;
  private final Map<String, Integer> numbers = new HashMap<>();

  Names(String kind) {
    this.kind = kind;
  }

  /** Text from a file, in quotes and short enough for a message. */
  static String quote(String text) {
    String flat = text.strip().replace('\n', ' ');
    return "'"
        + (flat.length() > LONGEST_QUOTE ? flat.substring(0, LONGEST_QUOTE) + "..." : flat)
        + "'";
  }

  /** Numbers a new name. */
  int declare(String name, Place place) {
    if (numbers.putIfAbsent(name, numbers.size()) != null) {
      throw place.error("the " + kind + " " + quote(name) + " is declared twice");
    }
    return numbers.size() - 1;
  }

  /** The number of a name, or -1. */
  int find(String name) {
    return numbers.getOrDefault(name, -1);
  }

  /** The number of a name that must have been declared. */
  int resolve(String name, Place place) {
    int number = find(name);
    if (number < 0) {
      throw place.error("unknown " + kind + " " + quote(name));
    }
    return number;
  }
}
