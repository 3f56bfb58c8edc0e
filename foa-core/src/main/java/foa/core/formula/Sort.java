package foa.core.formula;

/** The type of a term. An Int may stand wherever a Real is expected. */
public enum Sort {
  BOOL("Bool"),
  INT("Int"),
  REAL("Real");

  private final String smtName;

  Sort(String smtName) {
    this.smtName = smtName;
  }

  /** Whether a term of sort {@code other} may be passed where this sort is declared. */
  public boolean admits(Sort other) {
    return this == other || (this == REAL && other == INT);
  }

  /** The name in SMT-LIB. */
  @Override
  public String toString() {
    return smtName;
  }
}
