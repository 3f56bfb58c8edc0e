package foa.pa.program.proof;

import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Questions to a solver that take more than one check. */
final class Queries {
  /** A bound is looked for this far below a value that the term takes. */
  private static final Rational REACH = Rational.of(1 << 10);

  private Queries() {}

  /** Whether the solver's assertions and these formulas surely contradict each other. */
  static boolean refutes(Solver solver, List<Term> formulas) {
    return solver.check(formulas) == Satisfiability.UNSAT;
  }

  /** The least value of a term under the solver's assertions, if one is found; 0 if they fail. */
  static Optional<Rational> least(Solver solver, Term term) {
    Satisfiability any = solver.check();
    if (any != Satisfiability.SAT) {
      return any == Satisfiability.UNSAT ? Optional.of(Rational.ZERO) : Optional.empty();
    }
    Rational high = ((Numeral) solver.value(term)).value();
    Rational low = high.subtract(REACH);
    if (!refutes(solver, List.of(Terms.lt(term, Terms.number(low))))) {
      return Optional.empty();
    }
    for (Rational tried = high;
        low.compareTo(high) < 0;
        tried = low.add(high).divide(Rational.of(2)).ceiling()) {
      if (refutes(solver, List.of(Terms.lt(term, Terms.number(tried))))) {
        low = tried;
      } else {
        high = tried.subtract(Rational.ONE);
      }
    }
    return Optional.of(low);
  }

  /** The items whose formula contradicts the solver's assertions. One model rules out many. */
  static <T> List<T> refuted(Solver solver, List<T> items, Function<T, Term> formula) {
    List<T> refuted = new ArrayList<>();
    Deque<Map.Entry<T, Term>> open = new ArrayDeque<>();
    items.forEach(item -> open.add(Map.entry(item, formula.apply(item))));
    while (!open.isEmpty()) {
      Map.Entry<T, Term> next = open.pop();
      Satisfiability answer = solver.check(List.of(next.getValue()));
      if (answer == Satisfiability.UNSAT) {
        refuted.add(next.getKey());
        open.removeIf(
            other ->
                Clauses.isStronger(other.getValue(), next.getValue())
                    && refuted.add(other.getKey()));
      } else if (answer == Satisfiability.SAT) {
        Map<Variable, Term> model = new HashMap<>();
        open.removeIf(
            other ->
                Rewriter.substitute(
                        other.getValue(),
                        variable -> model.computeIfAbsent(variable, solver::value))
                    .isTrue());
      }
    }
    return refuted;
  }

  /**
   * A minimal part of a list that contradicts the solver's assertions, as the whole list must. It
   * does without late items wherever it can (Junker's QuickXplain).
   */
  static <T> List<T> preferredCore(Solver solver, List<T> items, Function<T, Term> formula) {
    return refutes(solver, List.of()) ? List.of() : split(solver, items, formula);
  }

  /** The same, where the assertions alone can hold. */
  private static <T> List<T> split(Solver solver, List<T> items, Function<T, Term> formula) {
    if (items.size() <= 1) {
      return items;
    }
    List<T> early = items.subList(0, items.size() / 2);
    List<T> late = given(solver, early, items.subList(early.size(), items.size()), formula);
    return Stream.concat(given(solver, late, early, formula).stream(), late.stream()).toList();
  }

  private static <T> List<T> given(
      Solver solver, List<T> assumed, List<T> items, Function<T, Term> formula) {
    if (assumed.isEmpty()) {
      return split(solver, items, formula);
    }
    solver.push();
    assumed.forEach(item -> solver.add(formula.apply(item)));
    List<T> core = preferredCore(solver, items, formula);
    solver.pop();
    return core;
  }
}
