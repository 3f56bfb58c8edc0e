package foa.core.formula;

import java.util.List;

/** A conjunction or disjunction of two or more distinct formulas. */
public final class Junction extends Term {
  private final boolean conjunction;
  private final List<Term> operands;

  Junction(boolean conjunction, List<Term> operands) {
    super(Sort.BOOL, mix(conjunction ? 5 : 6, operands.hashCode()), contentsOf(operands));
    this.conjunction = conjunction;
    this.operands = operands;
  }

  public boolean isAnd() {
    return conjunction;
  }

  @Override
  public List<Term> children() {
    return operands;
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.junction(conjunction, children);
  }

  @Override
  boolean sameOperator(Term other) {
    return conjunction == ((Junction) other).conjunction;
  }
}
