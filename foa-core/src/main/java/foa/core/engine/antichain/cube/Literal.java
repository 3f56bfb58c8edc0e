package foa.core.engine.antichain.cube;

import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Term;
import foa.core.formula.Terms;

/** The comparison {@code plus - minus RELATION bound}, met along a path. */
public record Literal(Relation relation, Term plus, Term minus, Rational bound) {
  public Term toTerm() {
    return Terms.compare(relation, Terms.subtract(plus, minus), Terms.number(bound));
  }
}
