package foa.core.solver;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Junction;
import foa.core.formula.Quantified;
import foa.core.formula.Quantifiers;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes a positive formula quantifier-free. An existential variable becomes a fresh free one, so
 * the formula holds exactly if the result does for some values of those. A universal quantifier
 * over arithmetic is eliminated; one over predicates is the caller's business.
 */
public final class Skolemizer {
  private static final int WIDEST_RANGE = 8;

  private final Solver solver;
  private final Budget budget;
  private final Function<Quantified, Term> universals;
  private final Map<Term, Term> done = new HashMap<>();

  /** The function gives an equivalent quantifier-free form of a universal over predicates. */
  public Skolemizer(Solver solver, Budget budget, Function<Quantified, Term> universals) {
    this.solver = solver;
    this.budget = budget;
    this.universals = universals;
  }

  /** The quantifier-free form. Equal subformulas get the same fresh variables. */
  public Term apply(Term formula) {
    return positive(Quantifiers.reduce(formula, WIDEST_RANGE, budget::check));
  }

  private Term positive(Term term) {
    if (!term.hasQuantifiers()) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      budget.check();
      if (term instanceof Quantified quantified && !quantified.isUniversal()) {
        Variable bound = quantified.variable();
        result = positive(quantified.instance(Terms.fresh(bound.stem(), bound.sort())));
      } else if (term instanceof Quantified quantified && term.hasPredicates()) {
        result = universals.apply(quantified);
      } else if (term instanceof Junction) {
        result = term.with(term.children().stream().map(this::positive).toList());
      } else {
        result = eliminate(term);
      }
      done.put(term, result);
    }
    return result;
  }

  private Term eliminate(Term term) {
    if (!term.hasQuantifiers()) {
      return term;
    }
    if (term instanceof Quantified) {
      return solver
          .eliminateQuantifiers(term)
          .orElseThrow(() -> new GaveUp("the solver cannot eliminate a quantifier of a rule"));
    }
    return term.with(term.children().stream().map(this::eliminate).toList());
  }
}
