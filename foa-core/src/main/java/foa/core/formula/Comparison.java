package foa.core.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number-valued term in a relation to zero. */
public final class Comparison extends Term {
  /** The form {@code plus - minus RELATION bound}, where a missing variable stands for zero. */
  public record Difference(@Nullable Variable plus, @Nullable Variable minus, Rational bound) {}

  private final Relation relation;
  private final Term left;
  private final @Nullable Difference difference;

  Comparison(Relation relation, Term left) {
    super(Sort.BOOL, mix(relation.name().hashCode(), left.hashCode()), contentsOf(List.of(left)));
    this.relation = relation;
    this.left = left;
    this.difference = differenceOf(left);
  }

  private static @Nullable Difference differenceOf(Term left) {
    if (left instanceof Variable variable) {
      return new Difference(variable, null, Rational.ZERO);
    }
    if (!(left instanceof Sum sum)) {
      return null;
    }
    Variable plus = null;
    Variable minus = null;
    for (int i = 0; i < sum.children().size(); i++) {
      if (!(sum.children().get(i) instanceof Variable variable)) {
        return null;
      }
      if (plus == null && sum.factors().get(i).equals(Rational.ONE)) {
        plus = variable;
      } else if (minus == null && sum.factors().get(i).equals(Rational.MINUS_ONE)) {
        minus = variable;
      } else {
        return null;
      }
    }
    return new Difference(plus, minus, sum.constant().negate());
  }

  public Relation relation() {
    return relation;
  }

  /** The term that is compared with zero. */
  public Term left() {
    return left;
  }

  /** This comparison as a bound on a difference, or null if it is none. */
  public @Nullable Difference difference() {
    return difference;
  }

  @Override
  public List<Term> children() {
    return List.of(left);
  }

  @Override
  public Term with(List<Term> children) {
    return Terms.compare(relation, children.get(0), Terms.ZERO);
  }

  @Override
  boolean sameOperator(Term other) {
    return relation == ((Comparison) other).relation;
  }
}
