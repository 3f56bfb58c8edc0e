package foa.ra.model;

import foa.core.formula.Rational;
import java.util.List;
import java.util.StringJoiner;

/** One letter: a symbol and a value for each of its parameters. */
public record Action(Signature symbol, List<Rational> values) {
  /** Copies the list. */
  public Action {
    values = List.copyOf(values);
  }

  /** A symbol's name with its values, such as {@code put(3, 1/2)}. */
  public static String call(String name, List<?> values) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (Object value : values) {
      text.add(value.toString());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return call(symbol.name(), values);
  }
}
