package foa.core.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Replaces free variables and atoms, visiting each shared subterm once. Bound variables are renamed
 * on the way, so no replacement is captured.
 */
public final class Rewriter {
  private final Function<Variable, Term> variables;
  private final UnaryOperator<Term> atoms;
  private final boolean atomsOnly;
  private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>();

  private Rewriter(
      Function<Variable, Term> variables, UnaryOperator<Term> atoms, boolean atomsOnly) {
    this.variables = variables;
    this.atoms = atoms;
    this.atomsOnly = atomsOnly;
  }

  /** Replaces the variables that the map names, all at once. */
  public static Term substitute(Term term, Map<Variable, ? extends Term> values) {
    return substitute(
        term,
        variable -> {
          Term value = values.get(variable);
          return value == null ? variable : value;
        });
  }

  /** Replaces each free variable by what the function gives for it. */
  public static Term substitute(Term term, Function<Variable, Term> values) {
    return new Rewriter(values, atom -> atom, false).rewrite(term);
  }

  /** Replaces each atom by a formula. */
  public static Term replaceAtoms(Term term, Function<Atom, Term> replacement) {
    return new Rewriter(
            variable -> variable, atom -> replacement.apply((Atom) atom), !term.hasQuantifiers())
        .rewrite(term);
  }

  private Term rewrite(Term term) {
    if (atomsOnly && !term.hasPredicates()) {
      return term;
    }
    if (term instanceof Variable variable) {
      return variables.apply(variable);
    }
    if (term instanceof Truth || term instanceof Numeral) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      result = term instanceof Quantified quantified ? underBinder(quantified) : rebuild(term);
      done.put(term, result);
    }
    return result;
  }

  private Term underBinder(Quantified quantified) {
    Variable old = quantified.variable();
    Variable renamed = Terms.fresh(old.stem(), old.sort());
    Rewriter inner =
        new Rewriter(
            variable -> variable.equals(old) ? renamed : variables.apply(variable), atoms, false);
    return Terms.quantify(quantified.isUniversal(), renamed, inner.rewrite(quantified.body()));
  }

  @SuppressWarnings("ReferenceEquality")
  private Term rebuild(Term term) {
    List<Term> children = new ArrayList<>(term.children().size());
    boolean changed = false;
    for (Term child : term.children()) {
      Term rewritten = rewrite(child);
      if (term instanceof Junction junction
          && rewritten instanceof Truth truth
          && truth.value() != junction.isAnd()) {
        return truth;
      }
      changed |= rewritten != child;
      children.add(rewritten);
    }
    Term result = changed ? term.with(children) : term;
    return term instanceof Atom ? atoms.apply(result) : result;
  }
}
