package foa.core.formula;

/** The constant true or false. */
public final class Truth extends Term {
  private final boolean value;

  Truth(boolean value) {
    super(Sort.BOOL, Boolean.hashCode(value), 0);
    this.value = value;
  }

  public boolean value() {
    return value;
  }

  @Override
  boolean sameOperator(Term other) {
    return value == ((Truth) other).value;
  }
}
