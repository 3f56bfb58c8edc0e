package foa.pa.program.proof;

import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A pooled thread's copy of a local is written {@code name@thread}. */
final class Indexed {
  /** The thread of a global, and of a step of a single routine. */
  static final int NOBODY = -1;

  private Indexed() {}

  static Variable of(Variable local, int thread) {
    return Terms.variable(local.name() + "@" + thread, Sort.INT);
  }

  static int thread(Variable variable) {
    int at = variable.name().indexOf('@');
    return at < 0 ? NOBODY : Integer.parseInt(variable.name().substring(at + 1));
  }

  static Variable base(Variable variable) {
    int at = variable.name().indexOf('@');
    return at < 0 ? variable : Terms.variable(variable.name().substring(0, at), Sort.INT);
  }

  /** The threads that a term mentions, in ascending order. */
  static List<Integer> threads(Term term) {
    return Subterms.freeVariables(term).stream()
        .map(Indexed::thread)
        .filter(thread -> thread != NOBODY)
        .distinct()
        .sorted()
        .toList();
  }

  static Term rename(Term term, IntUnaryOperator threads) {
    return Rewriter.substitute(
        term,
        variable ->
            thread(variable) == NOBODY
                ? variable
                : of(base(variable), threads.applyAsInt(thread(variable))));
  }

  /** All lists of {@code length} different numbers below {@code count}. */
  static List<List<Integer>> arrangements(int length, int count) {
    List<List<Integer>> lists = List.of(List.of());
    for (int filled = 0; filled < length; filled++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> list : lists) {
        for (int thread = 0; thread < count; thread++) {
          if (!list.contains(thread)) {
            longer.add(Stream.concat(list.stream(), Stream.of(thread)).toList());
          }
        }
      }
      lists = longer;
    }
    return lists;
  }
}
