package foa.ta.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The binary operators. A higher level binds more tightly, and all associate to the left. */
public enum Operator {
  OR(1, "||", "or"),
  XOR(1, "xor"),
  IMPLY(1, "imply"),
  AND(2, "&&", "and"),
  BIT_OR(3, "|"),
  BIT_XOR(4, "^"),
  BIT_AND(5, "&"),
  EQUAL(6, "=="),
  UNEQUAL(6, "!="),
  LESS(7, "<"),
  AT_MOST(7, "<="),
  AT_LEAST(7, ">="),
  GREATER(7, ">"),
  MINIMUM(8, "<?"),
  MAXIMUM(8, ">?"),
  SHIFT_LEFT(9, "<<"),
  SHIFT_RIGHT(9, ">>"),
  PLUS(10, "+"),
  MINUS(10, "-"),
  TIMES(11, "*"),
  DIVIDE(11, "/"),
  REMAINDER(11, "%"),
  POWER(12, "**");

  private static final Map<String, Operator> SPELLED = new HashMap<>();

  static {
    for (Operator operator : values()) {
      SPELLED.put(operator.symbol, operator);
      SPELLED.put(operator.word, operator);
    }
  }

  private final int level;
  private final String symbol;
  private final String word;

  Operator(int level, String symbol) {
    this(level, symbol, symbol);
  }

  Operator(int level, String symbol, String word) {
    this.level = level;
    this.symbol = symbol;
    this.word = word;
  }

  static @Nullable Operator spelled(String text) {
    return SPELLED.get(text);
  }

  int level() {
    return level;
  }

  public boolean isLogical() {
    return level <= AND.level;
  }

  public boolean isComparison() {
    return level == EQUAL.level || level == LESS.level;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
