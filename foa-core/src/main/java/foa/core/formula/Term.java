package foa.core.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula or a number-valued expression, built by {@link Terms}. Formulas are in negation normal
 * form, predicates occur only positively, and arithmetic is linear. Equality is structural.
 */
public abstract sealed class Term
    permits Truth,
        Numeral,
        Variable,
        Negation,
        Sum,
        Quotient,
        Choice,
        Comparison,
        Junction,
        Quantified,
        Atom {
  static final int PREDICATES = 1;
  static final int QUANTIFIERS = 2;

  private final Sort sort;
  private final int hash;
  private final int contents;
  // A benign race: every thread computes an equal term.
  @Nullable Term negation;

  Term(Sort sort, int hash, int contents) {
    this.sort = sort;
    this.hash = hash;
    this.contents = contents;
  }

  public final Sort sort() {
    return sort;
  }

  public final boolean hasPredicates() {
    return (contents & PREDICATES) != 0;
  }

  public final boolean hasQuantifiers() {
    return (contents & QUANTIFIERS) != 0;
  }

  public final boolean isTrue() {
    return this instanceof Truth truth && truth.value();
  }

  public final boolean isFalse() {
    return this instanceof Truth truth && !truth.value();
  }

  /** The direct subterms. */
  public List<Term> children() {
    return List.of();
  }

  /** The same operator on other subterms, simplified. */
  public Term with(List<Term> children) {
    return this;
  }

  /** Compares all but the children with a term of the same class. */
  abstract boolean sameOperator(Term other);

  static int contentsOf(List<Term> terms) {
    int contents = 0;
    for (int i = 0; i < terms.size(); i++) {
      contents |= terms.get(i).contents;
    }
    return contents;
  }

  static int mix(int operator, int operands) {
    int mixed = (operator * 0x9E3779B9 + operands) * 0x85EBCA6B;
    return mixed ^ (mixed >>> 15);
  }

  @Override
  @SuppressWarnings({"ReferenceEquality", "EqualsGetClass"})
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term that
            && hash == that.hash
            && sort == that.sort
            && getClass() == that.getClass()
            && sameOperator(that)
            && children().equals(that.children()));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** SMT-LIB syntax, for messages and tests. */
  @Override
  public final String toString() {
    return new TermPrinter(Variable::name, Symbol::name).print(this);
  }
}
