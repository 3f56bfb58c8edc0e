package foa.core.formula;

import java.util.List;
import java.util.Map;

/** A quantifier over one variable. */
public final class Quantified extends Term {
  private final boolean universal;
  private final Variable variable;
  private final Term body;

  Quantified(boolean universal, Variable variable, Term body) {
    super(
        Sort.BOOL,
        mix(variable.hashCode() + (universal ? 7 : 8), body.hashCode()),
        contentsOf(List.of(body)) | QUANTIFIERS);
    this.universal = universal;
    this.variable = variable;
    this.body = body;
  }

  public boolean isUniversal() {
    return universal;
  }

  public Variable variable() {
    return variable;
  }

  public Term body() {
    return body;
  }

  /** The body with {@code value} for the bound variable. */
  public Term instance(Term value) {
    return Rewriter.substitute(body, Map.of(variable, value));
  }

  @Override
  public List<Term> children() {
    return List.of(body);
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.quantify(universal, variable, children.get(0));
  }

  @Override
  boolean sameOperator(Term other) {
    return universal == ((Quantified) other).universal
        && variable.equals(((Quantified) other).variable);
  }
}
