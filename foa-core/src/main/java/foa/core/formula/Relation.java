package foa.core.formula;

/** How the two sides of a comparison are related. */
public enum Relation {
  EQ,
  NE,
  LE,
  LT;

  /** Whether the relation holds when left minus right has this sign. */
  public boolean holds(int sign) {
    return switch (this) {
      case EQ -> sign == 0;
      case NE -> sign != 0;
      case LE -> sign <= 0;
      case LT -> sign < 0;
    };
  }
}
