package foa.pa.program.proof;

import foa.core.formula.Comparison;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Splits formulas over the integers into small conjuncts in a normal form. */
final class Clauses {
  private static final int MOST_DISTRIBUTED = 8;

  private Clauses() {}

  /** Formulas whose conjunction is equivalent to this one. An equation gives two inequalities. */
  static List<Term> of(Term formula) {
    Set<Term> clauses = new LinkedHashSet<>();
    for (Term conjunct : Subterms.conjuncts(formula)) {
      if (conjunct instanceof Comparison comparison && comparison.relation() == Relation.EQ) {
        clauses.add(normal(Terms.le(comparison.left(), Terms.ZERO)));
        clauses.add(normal(Terms.ge(comparison.left(), Terms.ZERO)));
      } else {
        clauses.addAll(distributed(conjunct));
      }
    }
    clauses.remove(Terms.TRUE);
    return List.copyOf(clauses);
  }

  private static List<Term> distributed(Term disjunction) {
    List<Term> clauses = List.of(Terms.FALSE);
    for (Term disjunct : Subterms.disjuncts(disjunction)) {
      List<Term> parts = Subterms.conjuncts(disjunct);
      if (clauses.size() * parts.size() > MOST_DISTRIBUTED) {
        return List.of(disjunction);
      }
      clauses =
          clauses.stream()
              .flatMap(clause -> parts.stream().map(part -> Terms.or(clause, normal(part))))
              .toList();
    }
    return clauses.stream().map(Clauses::condensed).toList();
  }

  /** Drops from a clause each inequality that implies another. */
  private static Term condensed(Term clause) {
    List<Term> disjuncts = Subterms.disjuncts(clause);
    return Terms.or(
        disjuncts.stream()
            .filter(one -> disjuncts.stream().noneMatch(other -> isStronger(one, other)))
            .toList());
  }

  /** Whether both are weak inequalities that differ only in that the first has a tighter bound. */
  static boolean isStronger(Term one, Term other) {
    return one instanceof Comparison first
        && other instanceof Comparison second
        && first.relation() == Relation.LE
        && second.relation() == Relation.LE
        && Terms.subtract(first.left(), second.left()) instanceof Numeral gap
        && gap.value().signum() > 0;
  }

  /** Makes an inequality weak, with factors that have no common divisor. */
  private static Term normal(Term formula) {
    if (!(formula instanceof Comparison comparison)
        || comparison.left().sort() != Sort.INT
        || comparison.relation() == Relation.EQ
        || comparison.relation() == Relation.NE) {
      return formula;
    }
    Linear sum =
        Linear.of(comparison.left())
            .add(comparison.relation() == Relation.LT ? Rational.ONE : Rational.ZERO);
    Rational divisor =
        Rational.of(
            sum.factors().values().stream()
                .map(Rational::numerator)
                .reduce(BigInteger.ZERO, BigInteger::gcd));
    Linear reduced = new Linear().add(sum.constant().divide(divisor).ceiling());
    sum.factors().forEach((summand, factor) -> reduced.add(factor.divide(divisor), summand));
    return Terms.le(reduced.toTerm(), Terms.ZERO);
  }

  /** Whether this is an inequality that bounds a sum, and not one variable or a difference. */
  static boolean boundsSum(Term clause) {
    return clause instanceof Comparison comparison
        && comparison.relation() == Relation.LE
        && comparison.difference() == null;
  }
}
