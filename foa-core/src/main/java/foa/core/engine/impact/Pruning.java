package foa.core.engine.impact;

import foa.core.formula.Junction;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Rewrites an interpolant as a few short cubes. Raw interpolants mirror a resolution proof, and
 * would double in size each time that they take part in the next one.
 */
final class Pruning {
  private static final int MOST_CUBES = 24;

  private final Solver solver;
  private final Variable outside = Terms.fresh("outside", Sort.BOOL);
  private final Variable escapes = Terms.fresh("escapes", Sort.BOOL);

  Pruning(Solver solver) {
    this.solver = solver;
  }

  /** A formula that the interpolant implies, and that like it contradicts {@code escape}. */
  Term prune(Term interpolant, Term escape) {
    if (isFlat(interpolant)) {
      return interpolant;
    }
    List<Term> cubes = new ArrayList<>();
    solver.push();
    try {
      solver.add(Terms.implies(outside, interpolant));
      solver.add(Terms.implies(escapes, escape));
      Satisfiability answer = solver.check(List.of(outside));
      while (answer == Satisfiability.SAT && cubes.size() < MOST_CUBES) {
        Set<Term> literals = new LinkedHashSet<>();
        implicant(interpolant, literals, new HashSet<>());
        Term cube = Terms.and(shorten(List.copyOf(literals)));
        cubes.removeIf(old -> Subterms.conjuncts(old).containsAll(Subterms.conjuncts(cube)));
        cubes.add(cube);
        solver.add(Terms.implies(outside, Terms.not(cube)));
        answer = solver.check(List.of(outside));
      }
      return answer == Satisfiability.UNSAT ? factored(cubes) : solver.simplify(interpolant);
    } finally {
      solver.pop();
    }
  }

  private static boolean isFlat(Term formula) {
    return formula.children().stream().noneMatch(Junction.class::isInstance);
  }

  private void implicant(Term formula, Set<Term> literals, Set<Term> seen) {
    if (!(formula instanceof Junction junction)) {
      literals.add(formula);
    } else if (seen.add(formula)) {
      for (Term operand : junction.children()) {
        if (junction.isAnd()) {
          implicant(operand, literals, seen);
        } else if (solver.value(operand).isTrue()) {
          implicant(operand, literals, seen);
          return;
        }
      }
    }
  }

  private List<Term> shorten(List<Term> literals) {
    List<Term> kept = core(literals).orElse(literals);
    for (Term literal : literals) {
      if (kept.contains(literal)) {
        kept = core(kept.stream().filter(other -> !other.equals(literal)).toList()).orElse(kept);
      }
    }
    return kept;
  }

  private Optional<List<Term>> core(List<Term> literals) {
    List<Term> assumptions = new ArrayList<>(literals);
    assumptions.add(escapes);
    if (solver.check(assumptions) != Satisfiability.UNSAT) {
      return Optional.empty();
    }
    return Optional.of(solver.unsatCore().stream().filter(t -> !t.equals(escapes)).toList());
  }

  /** The disjunction, with the literals that all cubes share in front. */
  private static Term factored(List<Term> cubes) {
    Set<Term> common =
        new LinkedHashSet<>(Subterms.conjuncts(cubes.isEmpty() ? Terms.TRUE : cubes.get(0)));
    cubes.forEach(cube -> common.retainAll(Subterms.conjuncts(cube)));
    List<Term> rests = new ArrayList<>();
    for (Term cube : cubes) {
      rests.add(
          Terms.and(Subterms.conjuncts(cube).stream().filter(t -> !common.contains(t)).toList()));
    }
    return Terms.and(Terms.and(common), Terms.or(rests));
  }
}
