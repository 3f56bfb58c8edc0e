package foa.core.formula;

import java.util.List;

/** If-then-else on numbers. Its children are the condition and the two branches. */
public final class Choice extends Term {
  private final List<Term> parts;

  Choice(List<Term> parts) {
    super(
        parts.get(1).sort() == Sort.INT ? parts.get(2).sort() : Sort.REAL,
        mix(4, parts.hashCode()),
        contentsOf(parts));
    this.parts = parts;
  }

  @Override
  public List<Term> children() {
    return parts;
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.ite(children.get(0), children.get(1), children.get(2));
  }

  @Override
  boolean sameOperator(Term other) {
    return true;
  }
}
