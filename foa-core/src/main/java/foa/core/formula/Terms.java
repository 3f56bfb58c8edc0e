package foa.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Builds terms. Every method folds constants, so a term without variables is a constant. */
public final class Terms {
  // A lossy table that makes equal predicate-free terms one object nearly always. It needs no lock
  // because terms are immutable, and it never holds a predicate, so it keeps no model alive.
  private static final @Nullable Term[] SHARED = new Term[1 << 16];
  private static final AtomicInteger SERIAL = new AtomicInteger();
  private static final int SCAN_LIMIT = 24;

  public static final Term TRUE = new Truth(true);
  public static final Term FALSE = new Truth(false);
  public static final Term ZERO = new Numeral(Rational.ZERO);

  private Terms() {}

  static Term share(Term term) {
    if (term.hasPredicates()) {
      return term;
    }
    int slot = term.hashCode() & (SHARED.length - 1);
    Term known = SHARED[slot];
    if (known != null && known.equals(term)) {
      return known;
    }
    SHARED[slot] = term;
    return term;
  }

  public static Term truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term number(long value) {
    return number(Rational.of(value));
  }

  public static Term number(Rational value) {
    return new Numeral(value);
  }

  /** In a rule, the predicate's argument at this position. */
  public static Variable argument(int index, Sort sort) {
    return (Variable) share(new Variable(Variable.Kind.ARGUMENT, index, "y", sort));
  }

  /** In a rule, the letter's data value at this position. */
  public static Variable input(int index, Sort sort) {
    return (Variable) share(new Variable(Variable.Kind.INPUT, index, "x", sort));
  }

  /** The variable of this name and sort. */
  public static Variable variable(String name, Sort sort) {
    return new Variable(Variable.Kind.NAMED, 0, name, sort);
  }

  /** A variable unlike all others, as a quantifier should bind. */
  public static Variable fresh(String stem, Sort sort) {
    return new Variable(Variable.Kind.FRESH, SERIAL.incrementAndGet(), stem, sort);
  }

  /** Applies a predicate. An immutable list of arguments is shared, not copied. */
  public static Term atom(Symbol symbol, List<? extends Term> arguments) {
    List<Sort> sorts = symbol.sorts();
    boolean fits = sorts.size() == arguments.size();
    for (int i = 0; fits && i < arguments.size(); i++) {
      fits = sorts.get(i).admits(arguments.get(i).sort()) && !arguments.get(i).hasPredicates();
    }
    if (!fits) {
      throw new IllegalArgumentException(symbol.name() + " takes " + sorts + ", not " + arguments);
    }
    return new Atom(symbol, List.copyOf(arguments));
  }

  public static Term atom(Symbol symbol, Term... arguments) {
    return atom(symbol, List.of(arguments));
  }

  public static Term add(Term left, Term right) {
    return Linear.of(left).add(Rational.ONE, right).toTerm();
  }

  public static Term subtract(Term left, Term right) {
    return Linear.of(left).add(Rational.MINUS_ONE, right).toTerm();
  }

  public static Term times(Rational factor, Term term) {
    return new Linear().add(factor, term).toTerm();
  }

  /** SMT-LIB's {@code div} by a whole number other than zero; by one it is {@code to_int}. */
  public static Term div(Term dividend, Rational divisor) {
    if (!divisor.isInteger() || divisor.signum() == 0 || dividend.sort() == Sort.BOOL) {
      throw new IllegalArgumentException("cannot divide " + dividend + " by " + divisor);
    }
    if (divisor.signum() < 0) {
      return times(Rational.MINUS_ONE, div(dividend, divisor.negate()));
    }
    if (dividend instanceof Numeral numeral) {
      return number(numeral.value().divide(divisor).floor());
    }
    return divisor.equals(Rational.ONE) && dividend.sort() == Sort.INT
        ? dividend
        : share(new Quotient(dividend, divisor));
  }

  /** SMT-LIB's {@code mod}, which is never negative. */
  public static Term mod(Term dividend, Rational divisor) {
    return subtract(dividend, times(divisor, div(dividend, divisor)));
  }

  /** If-then-else on numbers or formulas. The condition holds no predicate. */
  public static Term ite(Term condition, Term then, Term otherwise) {
    Term opposite = not(condition);
    if ((then.sort() == Sort.BOOL) != (otherwise.sort() == Sort.BOOL)) {
      throw new IllegalArgumentException("one branch is a formula and the other a number");
    }
    if (condition.isTrue() || then.equals(otherwise)) {
      return then;
    }
    if (condition.isFalse()) {
      return otherwise;
    }
    return then.sort() == Sort.BOOL
        ? or(and(condition, then), and(opposite, otherwise))
        : share(new Choice(List.of(condition, then, otherwise)));
  }

  /** Equality of two numbers, or of two formulas without predicates. */
  public static Term eq(Term left, Term right) {
    if (left.sort() == Sort.BOOL) {
      return left.equals(right) && !left.hasPredicates() ? TRUE : ite(left, right, not(right));
    }
    return compare(Relation.EQ, left, right);
  }

  public static Term ne(Term left, Term right) {
    return not(eq(left, right));
  }

  public static Term le(Term left, Term right) {
    return compare(Relation.LE, left, right);
  }

  public static Term lt(Term left, Term right) {
    return compare(Relation.LT, left, right);
  }

  public static Term ge(Term greater, Term lesser) {
    return compare(Relation.LE, lesser, greater);
  }

  public static Term gt(Term greater, Term lesser) {
    return compare(Relation.LT, lesser, greater);
  }

  /** Compares two numbers. */
  public static Term compare(Relation relation, Term left, Term right) {
    Term difference = subtract(left, right);
    if (difference instanceof Numeral numeral) {
      return truth(relation.holds(numeral.value().signum()));
    }
    if ((relation == Relation.EQ || relation == Relation.NE)
        && difference instanceof Sum sum
        && sum.factors().get(0).signum() < 0) {
      difference = times(Rational.MINUS_ONE, difference);
    }
    return share(new Comparison(relation, difference));
  }

  /** Negates a formula without predicates. */
  public static Term not(Term formula) {
    if (formula.hasPredicates() || formula.sort() != Sort.BOOL) {
      throw new IllegalArgumentException("cannot negate " + formula);
    }
    Term known = formula.negation;
    if (known == null) {
      known = negate(formula);
      formula.negation = known;
    }
    return known;
  }

  private static Term negate(Term formula) {
    if (formula instanceof Variable variable) {
      return new Negation(variable);
    }
    if (formula instanceof Negation negation) {
      return negation.variable();
    }
    if (formula instanceof Comparison comparison) {
      return switch (comparison.relation()) {
        case EQ -> share(new Comparison(Relation.NE, comparison.left()));
        case NE -> share(new Comparison(Relation.EQ, comparison.left()));
        case LE -> lt(ZERO, comparison.left());
        case LT -> le(ZERO, comparison.left());
      };
    }
    if (formula instanceof Junction junction) {
      List<Term> negated = new ArrayList<>();
      for (Term operand : junction.children()) {
        negated.add(not(operand));
      }
      return junction(!junction.isAnd(), negated);
    }
    if (formula instanceof Quantified quantified) {
      return quantify(!quantified.isUniversal(), quantified.variable(), not(quantified.body()));
    }
    return truth(formula.isFalse());
  }

  /** The premise holds no predicate. */
  public static Term implies(Term premise, Term conclusion) {
    return or(not(premise), conclusion);
  }

  public static Term and(Term... operands) {
    return junction(true, Arrays.asList(operands));
  }

  public static Term and(Collection<? extends Term> operands) {
    return junction(true, operands);
  }

  public static Term or(Term... operands) {
    return junction(false, Arrays.asList(operands));
  }

  public static Term or(Collection<? extends Term> operands) {
    return junction(false, operands);
  }

  /** A conjunction or disjunction, flattened and without repeats, in the order given. */
  public static Term junction(boolean conjunction, Collection<? extends Term> operands) {
    Collection<Term> kept = new ArrayList<>(operands.size() + 4);
    for (Term operand : operands) {
      if (operand.sort() != Sort.BOOL) {
        throw new IllegalArgumentException("a formula is needed, not " + operand);
      }
      if (operand instanceof Truth truth) {
        if (truth.value() != conjunction) {
          return truth;
        }
      } else if (operand instanceof Junction inner && inner.isAnd() == conjunction) {
        List<Term> parts = inner.children();
        for (int i = 0; i < parts.size(); i++) {
          kept = addNew(kept, parts.get(i));
        }
      } else {
        kept = addNew(kept, operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? truth(conjunction) : kept.iterator().next();
    }
    return share(new Junction(conjunction, List.copyOf(kept)));
  }

  private static Collection<Term> addNew(Collection<Term> kept, Term operand) {
    if (kept.size() > SCAN_LIMIT || !kept.contains(operand)) {
      kept.add(operand);
    }
    return kept.size() == SCAN_LIMIT && kept instanceof ArrayList
        ? new LinkedHashSet<>(kept)
        : kept;
  }

  public static Term exists(List<Variable> variables, Term body) {
    return quantify(false, variables, body);
  }

  public static Term forall(List<Variable> variables, Term body) {
    return quantify(true, variables, body);
  }

  private static Term quantify(boolean universal, List<Variable> variables, Term body) {
    Term result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = quantify(universal, variables.get(i), result);
    }
    return result;
  }

  /** Binds one variable. */
  public static Term quantify(boolean universal, Variable variable, Term body) {
    if (body.sort() != Sort.BOOL) {
      throw new IllegalArgumentException("a formula is needed, not " + body);
    }
    return body instanceof Truth ? body : new Quantified(universal, variable, body);
  }
}
