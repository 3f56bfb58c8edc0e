package foa.core.formula;

/** A variable. Rules refer to arguments and inputs by position. */
public final class Variable extends Term {
  /** Where a variable gets its value. */
  public enum Kind {
    /** An argument of the predicate whose rule this is. */
    ARGUMENT,
    /** A data value of the letter being read. */
    INPUT,
    /** Known by its name alone, as an automaton's parameters are. */
    NAMED,
    /** Unlike every other variable; its index is a serial number. */
    FRESH
  }

  private final Kind kind;
  private final int index;
  private final String stem;

  Variable(Kind kind, int index, String stem, Sort sort) {
    super(sort, mix(stem.hashCode(), index), 0);
    this.kind = kind;
    this.index = index;
    this.stem = stem;
  }

  public Kind kind() {
    return kind;
  }

  public int index() {
    return index;
  }

  /** The name without its number. */
  public String stem() {
    return stem;
  }

  public String name() {
    return switch (kind) {
      case NAMED -> stem;
      case FRESH -> stem + "!" + index;
      case ARGUMENT, INPUT -> stem + index;
    };
  }

  @Override
  boolean sameOperator(Term other) {
    Variable that = (Variable) other;
    return kind == that.kind && index == that.index && stem.equals(that.stem);
  }
}
