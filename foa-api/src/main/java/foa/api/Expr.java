package foa.api;

import foa.core.formula.Rational;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An immutable formula or number-valued expression of linear arithmetic. Operands of the wrong
 * sort, and a predicate under a negation or a comparison, throw an {@link
 * IllegalArgumentException}.
 */
public final class Expr {
  /** The formula that always holds. As a rule, it ends its branch with success. */
  public static final Expr TRUE = new Expr(Terms.TRUE);

  /** The formula that never holds. */
  public static final Expr FALSE = new Expr(Terms.FALSE);

  private final Term term;

  Expr(Term term) {
    this.term = term;
  }

  /** The variable of this name and sort. */
  public static Expr variable(String name, Sort sort) {
    return new Expr(Terms.variable(name, foa.core.formula.Sort.valueOf(sort.name())));
  }

  /** A whole number. */
  public static Expr number(long value) {
    return new Expr(Terms.number(value));
  }

  /** A fraction; a denominator of 0 is an {@link ArithmeticException}. */
  public static Expr number(long numerator, long denominator) {
    return new Expr(Terms.number(Rational.of(numerator, denominator)));
  }

  /** All operands hold. */
  public static Expr and(Expr... operands) {
    return new Expr(Terms.and(terms(operands)));
  }

  /** Some operand holds. */
  public static Expr or(Expr... operands) {
    return new Expr(Terms.or(terms(operands)));
  }

  /** The negation of a formula without predicates. */
  public static Expr not(Expr formula) {
    return new Expr(Terms.not(formula.term));
  }

  /** The body holds for some value of the variable. */
  public static Expr exists(Expr variable, Expr body) {
    return quantify(false, variable, body);
  }

  /** The body holds for every value of the variable. */
  public static Expr forall(Expr variable, Expr body) {
    return quantify(true, variable, body);
  }

  private static Expr quantify(boolean universal, Expr variable, Expr body) {
    Variable named = variable.asVariable();
    Variable bound = Terms.fresh(named.stem(), named.sort());
    return new Expr(
        Terms.quantify(universal, bound, Rewriter.substitute(body.term, Map.of(named, bound))));
  }

  /** The sum. */
  public Expr plus(Expr other) {
    return new Expr(Terms.add(term, other.term));
  }

  /** The difference. */
  public Expr minus(Expr other) {
    return new Expr(Terms.subtract(term, other.term));
  }

  /** The product with a constant. */
  public Expr times(long factor) {
    return new Expr(Terms.times(Rational.of(factor), term));
  }

  /** This equals the other. */
  public Expr eq(Expr other) {
    return new Expr(Terms.eq(term, other.term));
  }

  /** This differs from the other. */
  public Expr ne(Expr other) {
    return not(eq(other));
  }

  /** This is less than the other. */
  public Expr lt(Expr other) {
    return new Expr(Terms.lt(term, other.term));
  }

  /** This is at most the other. */
  public Expr le(Expr other) {
    return new Expr(Terms.le(term, other.term));
  }

  /** This is greater than the other. */
  public Expr gt(Expr other) {
    return other.lt(this);
  }

  /** This is at least the other. */
  public Expr ge(Expr other) {
    return other.le(this);
  }

  Term term() {
    return term;
  }

  Variable asVariable() {
    if (term instanceof Variable variable) {
      return variable;
    }
    throw new IllegalArgumentException("a variable is needed, not " + term);
  }

  static List<Term> terms(Expr... expressions) {
    return Stream.of(expressions).map(Expr::term).toList();
  }

  /** The expression in the syntax of SMT-LIB. */
  @Override
  public String toString() {
    return term.toString();
  }
}
