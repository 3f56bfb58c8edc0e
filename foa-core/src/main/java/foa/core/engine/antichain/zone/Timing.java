package foa.core.engine.antichain.zone;

import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.Literal;
import foa.core.engine.antichain.cube.Run;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sum;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the earliest times for a path. Each is a whole number plus a multiple of a small step,
 * which is then made the largest unit fraction that keeps every comparison.
 */
final class Timing {
  /** The time {@code later} is at least {@code earlier + gap}, or above it if strict. */
  private record Edge(int earlier, int later, long gap, boolean strict) {}

  private final Map<Term, Integer> numbers = new HashMap<>();
  private final List<List<Edge>> edges = new ArrayList<>();
  private final long[] whole;
  private final long[] steps;

  private Timing(Run run) {
    numbers.put(Terms.ZERO, 0);
    edges.add(new ArrayList<>());
    for (Letter letter : run.letters()) {
      int number = edges.size();
      numbers.put(letter.data().get(0), number);
      edges.get(number - 1).add(new Edge(number - 1, number, 0, false));
      edges.add(new ArrayList<>());
    }
    for (Literal literal : run.literals()) {
      add(literal.plus(), literal.minus(), literal.bound(), literal.relation() == Relation.LT);
      if (literal.relation() == Relation.EQ) {
        add(literal.minus(), literal.plus(), literal.bound().negate(), false);
      }
    }
    whole = new long[edges.size()];
    steps = new long[edges.size()];
  }

  static Optional<Word> solve(Run run, Budget budget) {
    Timing timing = new Timing(run);
    if (!timing.settle(budget)) {
      return Optional.empty();
    }
    long parts = timing.parts();
    return Optional.of(
        run.word(
            List.of(),
            time -> {
              int number = timing.number(time);
              return Terms.number(
                  Rational.of(timing.whole[number]).add(Rational.of(timing.steps[number], parts)));
            }));
  }

  private void add(Term first, Term second, Rational bound, boolean strict) {
    long gap =
        Linear.of(first)
            .constant()
            .subtract(Linear.of(second).constant())
            .subtract(bound)
            .numerator()
            .longValueExact();
    edges.get(number(first)).add(new Edge(number(first), number(second), gap, strict));
  }

  private int number(Term stamp) {
    Term time =
        stamp instanceof Sum
            ? stamp.children().get(0)
            : stamp instanceof Numeral ? Terms.ZERO : stamp;
    return Objects.requireNonNull(numbers.get(time));
  }

  /** Longest paths. False if the start would have to move, or times would rise for ever. */
  private boolean settle(Budget budget) {
    int[] length = new int[whole.length];
    BitSet waiting = new BitSet();
    waiting.set(0, whole.length);
    for (int from = 0;
        from >= 0;
        from = waiting.nextSetBit(from) >= 0 ? waiting.nextSetBit(from) : waiting.nextSetBit(0)) {
      budget.check();
      waiting.clear(from);
      for (Edge edge : edges.get(from)) {
        int to = edge.later();
        long least = whole[from] + edge.gap();
        long more = steps[from] + (edge.strict() ? 1 : 0);
        if (least > whole[to] || (least == whole[to] && more > steps[to])) {
          whole[to] = least;
          steps[to] = more;
          length[to] = length[from] + 1;
          if (to == 0 || length[to] > whole.length) {
            return false;
          }
          waiting.set(to);
        }
      }
    }
    return true;
  }

  /** Into how many steps a time unit must be cut. */
  private long parts() {
    long parts = 1;
    for (List<Edge> outgoing : edges) {
      for (Edge edge : outgoing) {
        long slack = whole[edge.later()] - whole[edge.earlier()] - edge.gap();
        long lead = steps[edge.earlier()] - steps[edge.later()];
        if (slack > 0) {
          parts = Math.max(parts, edge.strict() ? lead / slack + 1 : (lead + slack - 1) / slack);
        }
      }
    }
    return parts;
  }
}
