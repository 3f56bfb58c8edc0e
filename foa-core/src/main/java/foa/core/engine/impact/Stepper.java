package foa.core.engine.impact;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Formulas;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Linear;
import foa.core.formula.Quantified;
import foa.core.formula.Quantifiers;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Skolemizer;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads letters into quantifier-free formulas.
 *
 * <p>A universal quantifier over predicates becomes a {@link Macro}, conjoined with its instances
 * at the witness terms known so far: the points where one of its comparisons changes its value. The
 * macro takes each letter too, which brings new comparisons and so witnesses that depend on later
 * inputs. At the end of the word it has no predicates left, and is eliminated. All of these steps
 * are equivalences, so the choice of witnesses bears only on how general the labels are.
 */
final class Stepper {
  private static final int MOST_WITNESSES = 4;

  private final Solver solver;
  private final Budget budget;
  private final Set<Variable> parameters;
  private final boolean ordered;
  private final Map<String, Macro> macros = new HashMap<>();
  private final IdentityHashMap<Symbol, String> names = new IdentityHashMap<>();

  Stepper(Automaton automaton, Solver solver, Budget budget) {
    this.solver = solver;
    this.budget = budget;
    this.parameters = Set.copyOf(automaton.parameters());
    this.ordered = !(automaton.universe() instanceof Universe.Threads);
  }

  boolean isLocal(Variable variable) {
    return !parameters.contains(variable);
  }

  Term normalise(Term formula) {
    return normalise(formula, Set.of());
  }

  private Term normalise(Term formula, Set<Term> used) {
    if (!formula.hasQuantifiers()) {
      return formula;
    }
    return new Skolemizer(solver, budget, all -> universal(all.variable(), all.body(), used))
        .apply(formula);
  }

  /** Replaces each atom of a quantifier-free formula by its rule. */
  Term step(Term formula, Event event, List<Variable> inputs) {
    return Rewriter.replaceAtoms(
        formula,
        atom -> {
          budget.check();
          if (!Macro.isMacro(atom)) {
            return normalise(Formulas.apply(atom, event, inputs));
          }
          Quantified all = (Quantified) Macro.expand(atom);
          return normalise(
              Formulas.step(all, event, inputs), witnesses(all.variable(), all.body()));
        });
  }

  /** The condition under which an atom lets the word end. */
  Term stop(Atom atom) {
    return normalise(Formulas.stop(Macro.expand(atom)));
  }

  private Term universal(Variable variable, Term body, Set<Term> used) {
    budget.check();
    List<Term> outside = new ArrayList<>();
    List<Term> inside = new ArrayList<>();
    for (Term part : Subterms.disjuncts(body)) {
      (Subterms.freeVariables(part).contains(variable) ? inside : outside).add(part);
    }
    Term scope = Terms.or(inside);
    Term bound =
        scope.hasPredicates()
            ? split(variable, scope, used)
            : normalise(Terms.quantify(true, variable, scope));
    return Terms.or(normalise(Terms.or(outside), used), bound);
  }

  /** Takes apart {@code forall variable. body} as far as that is exact. */
  private Term split(Variable variable, Term body, Set<Term> used) {
    List<Term> parts = Subterms.disjuncts(body);
    for (Comparison comparison : comparisons(variable, body)) {
      Term point = Quantifiers.solve(comparison, variable);
      if (isEquality(comparison) && point != null && variable.sort().admits(point.sort())) {
        Term equal = comparison.relation() == Relation.EQ ? comparison : Terms.not(comparison);
        Term elsewhere = Terms.or(equal, assumeFalse(body, equal, new HashMap<>()));
        if (!Set.copyOf(Subterms.disjuncts(elsewhere)).equals(Set.copyOf(parts))) {
          Term there = normalise(Rewriter.substitute(body, Map.of(variable, point)), used);
          return there.isFalse() ? there : Terms.and(there, universal(variable, elsewhere, used));
        }
      }
    }
    List<Term> conjunctions = parts.stream().filter(Junction.class::isInstance).toList();
    if (conjunctions.size() == 1) {
      Term rest = Terms.or(parts.stream().filter(part -> !(part instanceof Junction)).toList());
      return Terms.and(
          conjunctions.get(0).children().stream()
              .map(conjunct -> universal(variable, Terms.or(rest, conjunct), used))
              .toList());
    }
    List<Term> instances = new ArrayList<>(List.of(macro(Terms.quantify(true, variable, body))));
    for (Term witness : witnesses(variable, body)) {
      if (!used.contains(witness) && instances.size() <= MOST_WITNESSES) {
        instances.add(normalise(Rewriter.substitute(body, Map.of(variable, witness)), used));
      }
    }
    return Terms.and(instances);
  }

  private static boolean isEquality(Comparison comparison) {
    return comparison.relation() == Relation.EQ || comparison.relation() == Relation.NE;
  }

  /** For each bound on the variable, the nearest value that violates it. */
  private Set<Term> witnesses(Variable variable, Term body) {
    Set<Term> witnesses = new LinkedHashSet<>();
    for (Comparison comparison : ordered ? comparisons(variable, body) : List.<Comparison>of()) {
      Term point = Quantifiers.solve(comparison, variable);
      if (isEquality(comparison) || point == null || !variable.sort().admits(point.sort())) {
        continue;
      }
      Rational factor = Linear.of(comparison.left()).factors().get(variable);
      boolean strict = comparison.relation() == Relation.LT;
      witnesses.add(
          strict || factor == null ? point : Terms.add(point, Terms.number(factor.signum())));
    }
    return witnesses;
  }

  /** The comparisons that hold the variable and no variable that is bound further in. */
  private static List<Comparison> comparisons(Variable variable, Term body) {
    Set<Term> subterms = Subterms.of(body);
    Set<Variable> inner = new HashSet<>();
    for (Term subterm : subterms) {
      if (subterm instanceof Quantified quantified) {
        inner.add(quantified.variable());
      }
    }
    List<Comparison> comparisons = new ArrayList<>();
    for (Term subterm : subterms) {
      if (subterm instanceof Comparison comparison) {
        Set<Variable> variables = Subterms.freeVariables(comparison);
        if (variables.contains(variable) && Collections.disjoint(variables, inner)) {
          comparisons.add(comparison);
        }
      }
    }
    return comparisons;
  }

  private static Term assumeFalse(Term term, Term equation, Map<Term, Term> done) {
    if (term.equals(equation) || term.equals(Terms.not(equation))) {
      return Terms.truth(!term.equals(equation));
    }
    if (!(term instanceof Junction || term instanceof Quantified)) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      result =
          term.with(term.children().stream().map(t -> assumeFalse(t, equation, done)).toList());
      done.put(term, result);
    }
    return result;
  }

  /** Formulas that differ only in the names of their variables get the same macro. */
  private Term macro(Term all) {
    List<Variable> free = Subterms.freeVariables(all).stream().filter(this::isLocal).toList();
    Map<Variable, Term> arguments = new HashMap<>();
    for (Variable variable : free) {
      arguments.put(variable, Terms.argument(arguments.size(), variable.sort()));
    }
    Term definition = Rewriter.substitute(all, arguments);
    if (!(definition instanceof Quantified)) {
      return definition;
    }
    String key =
        new TermPrinter(
                v -> v.kind() + " " + v.sort() + " " + v.name().length() + " " + v.name(),
                symbol -> names.computeIfAbsent(symbol, unused -> "p" + names.size()))
            .print(definition);
    List<Sort> sorts = free.stream().map(Term::sort).toList();
    return Terms.atom(macros.computeIfAbsent(key, unused -> new Macro(sorts, definition)), free);
  }
}
