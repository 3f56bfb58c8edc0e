package foa.core.formula;

import java.util.List;

/** A predicate applied to arguments, which are its children. */
public final class Atom extends Term {
  private final Symbol symbol;
  private final List<Term> arguments;

  Atom(Symbol symbol, List<Term> arguments) {
    super(
        Sort.BOOL,
        mix(symbol.hashCode(), arguments.hashCode()),
        contentsOf(arguments) | PREDICATES);
    this.symbol = symbol;
    this.arguments = arguments;
  }

  public Symbol symbol() {
    return symbol;
  }

  @Override
  public List<Term> children() {
    return arguments;
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.atom(symbol, children);
  }

  @Override
  boolean sameOperator(Term other) {
    return symbol.equals(((Atom) other).symbol);
  }
}
