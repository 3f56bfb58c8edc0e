package foa.core.engine.impact;

import foa.core.formula.Atom;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.List;

/**
 * A universal formula over predicates, standing as one predicate of its free variables.
 *
 * @see Stepper
 */
final class Macro implements Symbol {
  private final List<Sort> sorts;
  private final Term definition;

  /** The definition is over {@link Terms#argument} and the parameters. */
  Macro(List<Sort> sorts, Term definition) {
    this.sorts = sorts;
    this.definition = definition;
  }

  static boolean isMacro(Atom atom) {
    return atom.symbol() instanceof Macro;
  }

  /** Puts the quantified formulas back. */
  static Term expand(Term formula) {
    return Rewriter.replaceAtoms(
        formula, atom -> atom.symbol() instanceof Macro macro ? macro.at(atom.children()) : atom);
  }

  private Term at(List<Term> arguments) {
    return Rewriter.substitute(
        definition,
        variable ->
            variable.kind() == Variable.Kind.ARGUMENT ? arguments.get(variable.index()) : variable);
  }

  @Override
  public String name() {
    return "[" + definition + "]";
  }

  @Override
  public List<Sort> sorts() {
    return sorts;
  }
}
