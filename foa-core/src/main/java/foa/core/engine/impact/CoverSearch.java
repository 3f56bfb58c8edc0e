package foa.core.engine.impact;

import foa.core.budget.Budget;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a formula implies one of several patterns, by quantifier-free queries alone. Z3 gives
 * a configuration that the instances so far miss, matching gives an instance for it, and so on.
 */
final class CoverSearch {
  /** A pattern, by its place in the list, and terms for its variables. */
  record Match(int pattern, Map<Variable, Term> instance) {}

  private CoverSearch() {}

  /** Instances whose disjunction the premise implies, or nothing if so many rounds find none. */
  static Optional<List<Match>> find(
      Term premise, List<Existential> patterns, int rounds, Solver solver, Budget budget) {
    List<Match> matches = new ArrayList<>();
    if (premise.isFalse()) {
      return Optional.of(matches);
    }
    solver.push();
    try {
      solver.add(premise);
      while (true) {
        Satisfiability answer = solver.check();
        if (answer == Satisfiability.UNSAT) {
          return Optional.of(matches);
        }
        if (answer == Satisfiability.UNKNOWN || matches.size() == rounds || patterns.isEmpty()) {
          return Optional.empty();
        }
        Match match = match(patterns, matches, new Sample(premise, solver), budget);
        if (match == null) {
          return Optional.empty();
        }
        matches.add(match);
        solver.addNegation(
            Rewriter.substitute(patterns.get(match.pattern()).body(), match.instance()));
      }
    } finally {
      solver.pop();
    }
  }

  /** Patterns that are in use come first: a cover that rests on few labels is broken less often. */
  private static @Nullable Match match(
      List<Existential> patterns, List<Match> earlier, Sample sample, Budget budget) {
    int[] order =
        IntStream.concat(
                earlier.stream().mapToInt(Match::pattern).distinct(),
                IntStream.range(0, patterns.size()))
            .toArray();
    for (int index : order) {
      budget.check();
      Map<Variable, Term> instance = Matching.match(patterns.get(index), sample);
      if (instance != null) {
        return new Match(index, instance);
      }
    }
    return null;
  }
}
