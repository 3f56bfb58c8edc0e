package foa.core.solver;

import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.List;

/**
 * States, steps between them, and states that must not be reached. The formulas hold neither
 * predicates nor quantifiers. Their variables outside {@code state} and {@code next} are chosen
 * anew at each use.
 *
 * @param initial a formula over {@code next}
 * @param steps formulas over {@code state} and {@code next}
 * @param target a formula over {@code state}
 */
public record TransitionSystem(
    List<Variable> state, List<Variable> next, Term initial, List<Term> steps, Term target) {}
