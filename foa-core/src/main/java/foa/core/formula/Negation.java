package foa.core.formula;

import java.util.List;

/** A negated Bool variable. */
public final class Negation extends Term {
  private final Variable variable;

  Negation(Variable variable) {
    super(Sort.BOOL, mix(2, variable.hashCode()), 0);
    this.variable = variable;
  }

  public Variable variable() {
    return variable;
  }

  @Override
  public List<Term> children() {
    return List.of(variable);
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.not(children.get(0));
  }

  @Override
  boolean sameOperator(Term other) {
    return true;
  }
}
