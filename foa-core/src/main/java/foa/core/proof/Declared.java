package foa.core.proof;

import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import java.util.List;

/** A function of a proof script. */
final class Declared implements Symbol {
  private final String name;
  private final List<Sort> sorts;

  Declared(String name, List<Sort> sorts) {
    this.name = name;
    this.sorts = sorts;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Sort> sorts() {
    return sorts;
  }
}
