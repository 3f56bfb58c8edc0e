package foa.core.engine.impact;

import foa.core.formula.Atom;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The positive formula {@code exists variables. body}.
 *
 * @param variables those that are arguments of atoms come first
 */
record Existential(List<Variable> variables, Term body, List<Atom> atoms) {
  static final Existential TRUE = new Existential(List.of(), Terms.TRUE, List.of());

  /** Binds the free variables that the test accepts. */
  static Existential of(Term body, Function<Variable, Boolean> bound) {
    List<Atom> atoms = Subterms.atoms(body);
    Set<Variable> variables = new LinkedHashSet<>();
    for (Atom atom : atoms) {
      variables.addAll(Subterms.freeVariables(atom));
    }
    variables.addAll(Subterms.freeVariables(body));
    return new Existential(variables.stream().filter(bound::apply).toList(), body, atoms);
  }

  boolean isTrue() {
    return body.isTrue();
  }
}
