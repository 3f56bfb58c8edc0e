package foa.core.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Builds a term and, beside it and without any of the terms' code, its meaning. */
final class RandomTerms {
  /** Truth values are 0 and 1. */
  record Meant(Term term, Function<Map<Variable, Rational>, Rational> meaning) {
    Rational at(Map<Variable, Rational> values) {
      return meaning.apply(values);
    }

    boolean holds(Map<Variable, Rational> values) {
      return at(values).signum() != 0;
    }
  }

  static final Variable FLAG = Terms.variable("b", Sort.BOOL);
  static final Variable REAL = Terms.variable("r", Sort.REAL);
  static final List<Variable> INTEGERS =
      List.of(Terms.variable("i", Sort.INT), Terms.argument(0, Sort.INT), Terms.input(0, Sort.INT));

  private final Random random;

  RandomTerms(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  Map<Variable, Rational> values() {
    Map<Variable, Rational> values = new HashMap<>();
    INTEGERS.forEach(variable -> values.put(variable, Rational.of(random.nextInt(7) - 3)));
    values.put(REAL, Rational.of(random.nextInt(9) - 4, 2));
    values.put(FLAG, Rational.of(random.nextInt(2)));
    return values;
  }

  Variable integer() {
    return INTEGERS.get(random.nextInt(INTEGERS.size()));
  }

  private static Meant variable(Variable variable) {
    return new Meant(variable, values -> values.get(variable));
  }

  private static Meant truth(Term term, Function<Map<Variable, Rational>, Boolean> holds) {
    return new Meant(term, values -> Rational.of(holds.apply(values) ? 1 : 0));
  }

  Meant number(int depth) {
    Rational constant = Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(5) / 4);
    if (depth == 0) {
      return random.nextInt(4) == 0
          ? new Meant(Terms.number(constant), values -> constant)
          : variable(random.nextInt(5) == 0 ? REAL : integer());
    }
    Meant a = number(depth - 1);
    Meant b = number(random.nextInt(depth));
    Rational divisor = Rational.of(List.of(1, 2, 3, -2).get(random.nextInt(4)));
    Function<Rational, Rational> quotient =
        x -> divisor.signum() > 0 ? x.divide(divisor).floor() : x.divide(divisor).ceiling();
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Meant(Terms.add(a.term(), b.term()), v -> a.at(v).add(b.at(v)));
      case 2 -> new Meant(Terms.subtract(a.term(), b.term()), v -> a.at(v).subtract(b.at(v)));
      case 3 -> new Meant(Terms.times(constant, a.term()), v -> constant.multiply(a.at(v)));
      case 4 -> new Meant(Terms.div(a.term(), divisor), v -> quotient.apply(a.at(v)));
      case 5 ->
          new Meant(
              Terms.mod(a.term(), divisor),
              v -> a.at(v).subtract(divisor.multiply(quotient.apply(a.at(v)))));
      default -> ite(formula(depth - 1), a, b);
    };
  }

  private static Meant ite(Meant condition, Meant a, Meant b) {
    return new Meant(
        Terms.ite(condition.term(), a.term(), b.term()), v -> (condition.holds(v) ? a : b).at(v));
  }

  Meant formula(int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? variable(FLAG) : comparison(0);
    }
    Meant a = formula(depth - 1);
    Meant b = formula(random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> truth(Terms.and(a.term(), b.term()), v -> a.holds(v) && b.holds(v));
      case 1 -> truth(Terms.or(a.term(), b.term()), v -> a.holds(v) || b.holds(v));
      case 2 -> truth(Terms.not(a.term()), v -> !a.holds(v));
      case 3 -> truth(Terms.implies(a.term(), b.term()), v -> !a.holds(v) || b.holds(v));
      case 4 -> truth(Terms.eq(a.term(), b.term()), v -> a.holds(v) == b.holds(v));
      case 5 -> ite(formula(0), a, b);
      case 6 -> quantifier(a);
      default -> comparison(depth - 1);
    };
  }

  private Meant comparison(int depth) {
    Meant a = number(depth);
    Meant b = number(0);
    Function<Map<Variable, Rational>, Integer> sign = v -> a.at(v).compareTo(b.at(v));
    return switch (random.nextInt(6)) {
      case 0 -> truth(Terms.eq(a.term(), b.term()), v -> sign.apply(v) == 0);
      case 1 -> truth(Terms.ne(a.term(), b.term()), v -> sign.apply(v) != 0);
      case 2 -> truth(Terms.le(a.term(), b.term()), v -> sign.apply(v) <= 0);
      case 3 -> truth(Terms.lt(a.term(), b.term()), v -> sign.apply(v) < 0);
      case 4 -> truth(Terms.ge(a.term(), b.term()), v -> sign.apply(v) >= 0);
      default -> truth(Terms.gt(a.term(), b.term()), v -> sign.apply(v) > 0);
    };
  }

  /** Binds a variable that also occurs free elsewhere, to -1, 0 and 1. */
  private Meant quantifier(Meant body) {
    Variable bound = integer();
    boolean universal = random.nextBoolean();
    Term range = Terms.and(Terms.lt(Terms.number(-2), bound), Terms.le(bound, Terms.number(1)));
    Term scope = universal ? Terms.implies(range, body.term()) : Terms.and(range, body.term());
    return truth(
        Terms.quantify(universal, bound, scope),
        values -> {
          for (int value = -1; value <= 1; value++) {
            Map<Variable, Rational> inner = new HashMap<>(values);
            inner.put(bound, Rational.of(value));
            if (body.holds(inner) != universal) {
              return !universal;
            }
          }
          return universal;
        });
  }
}
