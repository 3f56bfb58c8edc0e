package foa.core.smtlib;

import foa.core.budget.Budget;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.input.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The operators of SMT-LIB whose operands hold no predicate. Bad operands are located errors. */
final class Arithmetic {
  private static final Set<String> OPERATORS =
      Set.of(
          "=",
          "distinct",
          "xor",
          "<=",
          "<",
          ">=",
          ">",
          "+",
          "-",
          "*",
          "/",
          "div",
          "mod",
          "abs",
          "to_real",
          "to_int",
          "is_int");

  private Arithmetic() {}

  static boolean has(String operator) {
    return OPERATORS.contains(operator);
  }

  static Term apply(SExpression form, List<Term> operands, Budget budget) {
    String operator = form.head();
    checkOperands(form, operands);
    Term first = operands.get(0);
    return switch (operator) {
      case "=" -> chain(operands, Terms::eq);
      case "<=" -> chain(operands, Terms::le);
      case "<" -> chain(operands, Terms::lt);
      case ">=" -> chain(operands, Terms::ge);
      case ">" -> chain(operands, Terms::gt);
      case "distinct" -> distinct(form, operands, budget);
      case "xor" -> parity(operands);
      case "+", "-" -> sum(operator.equals("-"), operands);
      case "*" -> product(form, operands, budget);
      case "abs" ->
          Terms.ite(Terms.le(Terms.ZERO, first), first, Terms.times(Rational.MINUS_ONE, first));
      case "to_real" -> first;
      case "to_int" -> Terms.div(first, Rational.ONE);
      case "is_int" -> Terms.eq(first, Terms.div(first, Rational.ONE));
      default -> quotient(form, operands, budget);
    };
  }

  private static void checkOperands(SExpression form, List<Term> operands) {
    String operator = form.head();
    boolean unary = operator.equals("abs") || operator.contains("_");
    int least = unary || "+-*".contains(operator) ? 1 : 2;
    if (operands.size() < least || (unary && operands.size() > 1)) {
      throw form.error(
          "'"
              + operator
              + "' takes "
              + (unary ? "one operand" : "at least " + least + " operands"));
    }
    boolean equality = operator.equals("=") || operator.equals("distinct");
    boolean formulas = operator.equals("xor") || (equality && operands.get(0).sort() == Sort.BOOL);
    for (int i = 0; i < operands.size(); i++) {
      TermReader.expect(formulas ? Sort.BOOL : Sort.REAL, operands.get(i), form.items().get(i + 1));
    }
  }

  private static Term chain(List<Term> operands, BinaryOperator<Term> relation) {
    List<Term> links = new ArrayList<>();
    for (int i = 1; i < operands.size(); i++) {
      links.add(relation.apply(operands.get(i - 1), operands.get(i)));
    }
    return Terms.and(links);
  }

  private static Term distinct(SExpression form, List<Term> operands, Budget budget) {
    Limit.EXPANSION.check((long) operands.size() * (operands.size() - 1) / 2, form.place());
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      budget.check();
      for (int j = i + 1; j < operands.size(); j++) {
        pairs.add(Terms.ne(operands.get(i), operands.get(j)));
      }
    }
    return Terms.and(pairs);
  }

  /** Balanced, so that a long list gives a shallow term. */
  private static Term parity(List<Term> operands) {
    int half = operands.size() / 2;
    return half == 0
        ? operands.get(0)
        : Terms.ne(
            parity(operands.subList(0, half)), parity(operands.subList(half, operands.size())));
  }

  private static Term sum(boolean minus, List<Term> operands) {
    Linear sum = new Linear();
    for (int i = 0; i < operands.size(); i++) {
      boolean negated = minus && (i > 0 || operands.size() == 1);
      sum.add(negated ? Rational.MINUS_ONE : Rational.ONE, operands.get(i));
    }
    return sum.toTerm();
  }

  private static Term product(SExpression form, List<Term> operands, Budget budget) {
    Rational factor = Rational.ONE;
    Term varying = null;
    for (Term operand : operands) {
      budget.check();
      if (operand instanceof Numeral numeral) {
        factor = checked(factor.multiply(numeral.value()), form);
      } else if (varying == null) {
        varying = operand;
      } else {
        throw form.error("a product of two variables is not linear");
      }
    }
    return varying == null ? Terms.number(factor) : Terms.times(factor, varying);
  }

  private static Rational checked(Rational number, SExpression form) {
    int bits = Math.max(number.numerator().bitLength(), number.denominator().bitLength());
    Limit.DIGITS.check(bits * 3L / 10, form.place());
    return number;
  }

  private static Term quotient(SExpression form, List<Term> operands, Budget budget) {
    boolean exact = form.head().equals("/");
    Term result = operands.get(0);
    if (!exact) {
      TermReader.expect(Sort.INT, result, form.items().get(1));
    }
    for (int i = 1; i < operands.size(); i++) {
      budget.check();
      SExpression at = form.items().get(i + 1);
      if (!(operands.get(i) instanceof Numeral numeral)) {
        throw at.error("division by a variable is not linear");
      }
      Rational divisor = numeral.value();
      if (divisor.signum() == 0) {
        throw at.error("division by zero");
      }
      if (exact) {
        result = Terms.times(Rational.ONE.divide(divisor), result);
      } else {
        TermReader.expect(Sort.INT, numeral, at);
        result =
            form.head().equals("div") ? Terms.div(result, divisor) : Terms.mod(result, divisor);
      }
      if (result instanceof Numeral constant) {
        checked(constant.value(), form);
      }
    }
    return result;
  }
}
