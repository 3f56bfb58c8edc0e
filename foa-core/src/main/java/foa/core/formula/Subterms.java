package foa.core.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Questions about what a term contains. Each shared subterm is visited once. */
public final class Subterms {
  private Subterms() {}

  /** All distinct subterms, the term itself included, parents before children. */
  public static Set<Term> of(Term term) {
    Set<Term> seen = new LinkedHashSet<>();
    collect(term, false, seen);
    return seen;
  }

  private static void collect(Term term, boolean towardsAtoms, Set<Term> seen) {
    if ((!towardsAtoms || term.hasPredicates()) && seen.add(term)) {
      for (Term child : term.children()) {
        collect(child, towardsAtoms, seen);
      }
    }
  }

  /** The distinct atoms, from left to right. */
  public static List<Atom> atoms(Term term) {
    Set<Term> seen = new LinkedHashSet<>();
    collect(term, true, seen);
    List<Atom> atoms = new ArrayList<>();
    for (Term subterm : seen) {
      if (subterm instanceof Atom atom) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  /** The free variables, from left to right. */
  public static Set<Variable> freeVariables(Term term) {
    Set<Variable> free = new LinkedHashSet<>();
    collectFree(term, new HashSet<>(), free);
    return free;
  }

  private static void collectFree(Term term, Set<Term> seen, Set<Variable> free) {
    if (term instanceof Variable variable) {
      free.add(variable);
    } else if (seen.add(term)) {
      if (term instanceof Quantified quantified) {
        Set<Variable> inner = freeVariables(quantified.body());
        inner.remove(quantified.variable());
        free.addAll(inner);
      } else {
        for (Term child : term.children()) {
          collectFree(child, seen, free);
        }
      }
    }
  }

  /**
   * The operands of a conjunction; any other formula is its own only conjunct, and true has none.
   */
  public static List<Term> conjuncts(Term formula) {
    if (formula instanceof Junction junction && junction.isAnd()) {
      return junction.children();
    }
    return formula.isTrue() ? List.of() : List.of(formula);
  }

  /**
   * The operands of a disjunction; any other formula is its own only disjunct, and false has none.
   */
  public static List<Term> disjuncts(Term formula) {
    if (formula instanceof Junction junction && !junction.isAnd()) {
      return junction.children();
    }
    return formula.isFalse() ? List.of() : List.of(formula);
  }
}
