package foa.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A linear combination under construction. */
public final class Linear {
  private static final Comparator<Term> ORDER =
      (a, b) ->
          a instanceof Variable x && b instanceof Variable y
              ? compare(x, y)
              : Boolean.compare(b instanceof Variable, a instanceof Variable);

  private final Map<Term, Rational> factors = new LinkedHashMap<>();
  private Rational constant = Rational.ZERO;

  private static int compare(Variable x, Variable y) {
    if (x.kind() != y.kind()) {
      return x.kind().compareTo(y.kind());
    }
    return x.index() != y.index()
        ? Integer.compare(x.index(), y.index())
        : x.stem().compareTo(y.stem());
  }

  public static Linear of(Term term) {
    return new Linear().add(Rational.ONE, term);
  }

  public Linear add(Rational number) {
    constant = constant.add(number);
    return this;
  }

  /** Adds {@code factor * term}. */
  public Linear add(Rational factor, Term term) {
    if (term.sort() == Sort.BOOL) {
      throw new IllegalArgumentException("a number is needed, not " + term);
    }
    if (term instanceof Numeral numeral) {
      return add(factor.multiply(numeral.value()));
    }
    if (term instanceof Sum sum) {
      for (int i = 0; i < sum.children().size(); i++) {
        add(factor.multiply(sum.factors().get(i)), sum.children().get(i));
      }
      return add(factor.multiply(sum.constant()));
    }
    if (factors.merge(term, factor, Rational::add).signum() == 0) {
      factors.remove(term);
    }
    return this;
  }

  /** The summands that are not constant, each with its factor, none of which is zero. */
  public Map<Term, Rational> factors() {
    return Collections.unmodifiableMap(factors);
  }

  public Rational constant() {
    return constant;
  }

  /** The sum, with its variables in a fixed order. */
  public Term toTerm() {
    if (factors.isEmpty()) {
      return Terms.number(constant);
    }
    List<Term> summands = new ArrayList<>(factors.keySet());
    summands.sort(ORDER);
    List<Rational> ordered = new ArrayList<>(summands.size());
    for (Term summand : summands) {
      ordered.add(factors.get(summand));
    }
    if (summands.size() == 1 && constant.signum() == 0 && ordered.get(0).equals(Rational.ONE)) {
      return summands.get(0);
    }
    return Terms.share(new Sum(List.copyOf(summands), List.copyOf(ordered), constant));
  }
}
