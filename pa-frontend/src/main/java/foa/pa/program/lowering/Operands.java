package foa.pa.program.lowering;

import foa.pa.program.grammar.CParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** The operands {@code from} to {@code to}, inclusive, of a flat list of binary operations. */
record Operands(CParser.AssignmentContext list, int from, int to) {
  private static final List<Set<String>> LOOSEST_FIRST =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  static Operands of(CParser.AssignmentContext list) {
    return new Operands(list, 0, list.operands.size() - 1);
  }

  boolean isSingle() {
    return from == to;
  }

  CParser.UnaryContext first() {
    return list.operands.get(from);
  }

  /** The operator to the left of these operands. */
  Token operator() {
    return list.operators.get(from - 1);
  }

  /** The two or more parts between the operators that bind most loosely. */
  List<Operands> split() {
    List<Operands> parts = new ArrayList<>();
    int start = from;
    for (int level = 0; parts.isEmpty(); level++) {
      for (int i = from; i < to; i++) {
        if (LOOSEST_FIRST.get(level).contains(list.operators.get(i).getText())) {
          parts.add(new Operands(list, start, i));
          start = i + 1;
        }
      }
    }
    parts.add(new Operands(list, start, to));
    return parts;
  }
}
