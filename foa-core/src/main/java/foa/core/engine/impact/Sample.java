package foa.core.engine.impact;

import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Numeral;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One configuration that a formula allows: the values of the solver's current model, and as few of
 * the formula's atoms as make it true there. It is valid only as long as that model.
 */
final class Sample {
  /** An atom of the formula, and the values of its arguments. */
  record Fact(Atom atom, List<Term> values) {}

  private final Solver solver;
  private final Map<Term, Term> values = new HashMap<>();
  private final IdentityHashMap<Symbol, List<Fact>> present = new IdentityHashMap<>();
  private final IdentityHashMap<Symbol, List<Atom>> mentioned = new IdentityHashMap<>();
  private final Set<Term> arguments = new LinkedHashSet<>();

  Sample(Term formula, Solver solver) {
    this.solver = solver;
    choose(formula, new HashSet<>());
    for (Atom atom : Subterms.atoms(formula)) {
      mentioned.computeIfAbsent(atom.symbol(), unused -> new ArrayList<>()).add(atom);
    }
  }

  private void choose(Term formula, Set<Term> chosen) {
    if (!formula.hasPredicates() || !chosen.add(formula)) {
      return;
    }
    if (formula instanceof Atom atom) {
      present
          .computeIfAbsent(atom.symbol(), unused -> new ArrayList<>())
          .add(new Fact(atom, atom.children().stream().map(this::value).toList()));
      arguments.addAll(atom.children());
    } else if (((Junction) formula).isAnd()) {
      formula.children().forEach(conjunct -> choose(conjunct, chosen));
    } else {
      Term best = Terms.FALSE;
      for (Term disjunct : formula.children()) {
        boolean free = !disjunct.hasPredicates() || chosen.contains(disjunct);
        if ((free || best.isFalse()) && value(disjunct).isTrue()) {
          best = disjunct;
        }
      }
      choose(best, chosen);
    }
  }

  /** The constant that a term has in the model. */
  Term value(Term term) {
    if (term instanceof Numeral || term instanceof Truth) {
      return term;
    }
    Term value = values.get(term);
    if (value == null) {
      value =
          term instanceof Variable || term instanceof Atom
              ? solver.value(term)
              : term.with(term.children().stream().map(this::value).toList());
      values.put(term, value);
    }
    return value;
  }

  List<Fact> present(Symbol symbol) {
    return present.getOrDefault(symbol, List.of());
  }

  /** The formula's atoms of one predicate, present or not. */
  List<Atom> mentioned(Symbol symbol) {
    return mentioned.getOrDefault(symbol, List.of());
  }

  /** The arguments of the atoms that are present. */
  Set<Term> arguments() {
    return arguments;
  }
}
