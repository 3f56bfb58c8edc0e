package foa.core.solver;

import foa.core.budget.GaveUp;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** The meaning of the function symbols that the solvers' answers use. */
final class Operators {
  private Operators() {}

  /** The answer of a solver that is no formula of ours. */
  static GaveUp unreadable(String what) {
    return new GaveUp("the solver answered with " + what + ", which is outside linear arithmetic");
  }

  static Term apply(String name, List<Term> operands, Encoder names) {
    Variable variable = names.variableNamed(name);
    if (variable != null) {
      return variable;
    }
    Symbol symbol = names.symbolNamed(name);
    if (symbol != null) {
      return Terms.atom(symbol, operands);
    }
    return switch (name) {
      case "true" -> Terms.TRUE;
      case "false" -> Terms.FALSE;
      case "and" -> Terms.and(operands);
      case "or" -> Terms.or(operands);
      case "not" -> Terms.not(operands.get(0));
      case "=>" -> implication(operands);
      case "ite", "if" -> Terms.ite(operands.get(0), operands.get(1), operands.get(2));
      case "=", "iff" -> chain(operands, Terms::eq);
      case "xor" -> fold(operands, Terms::ne);
      case "distinct" -> distinct(operands);
      case "<=" -> chain(operands, Terms::le);
      case "<" -> chain(operands, Terms::lt);
      case ">=" -> chain(operands, Terms::ge);
      case ">" -> chain(operands, Terms::gt);
      case "+" -> sum(operands);
      case "-" ->
          operands.size() == 1
              ? Terms.times(Rational.MINUS_ONE, operands.get(0))
              : fold(operands, Terms::subtract);
      case "*" -> fold(operands, Operators::product);
      case "/" -> fold(operands, (a, b) -> Terms.times(Rational.ONE.divide(divisor(b)), a));
      case "div" -> fold(operands, (a, b) -> Terms.div(a, divisor(b)));
      case "mod" -> Terms.mod(operands.get(0), divisor(operands.get(1)));
      case "to_real" -> operands.get(0);
      case "to_int" -> Terms.div(operands.get(0), Rational.ONE);
      case "is_int" -> Terms.eq(operands.get(0), Terms.div(operands.get(0), Rational.ONE));
      default -> throw unreadable("'" + name + "'");
    };
  }

  private static Term implication(List<Term> operands) {
    Term result = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = Terms.implies(operands.get(i), result);
    }
    return result;
  }

  private static Term sum(List<Term> operands) {
    Linear sum = new Linear();
    for (Term operand : operands) {
      sum.add(Rational.ONE, operand);
    }
    return sum.toTerm();
  }

  private static Term product(Term left, Term right) {
    if (left instanceof Numeral factor) {
      return Terms.times(factor.value(), right);
    }
    if (right instanceof Numeral factor) {
      return Terms.times(factor.value(), left);
    }
    throw unreadable("a product of variables");
  }

  private static Rational divisor(Term term) {
    if (term instanceof Numeral numeral && numeral.value().signum() != 0) {
      return numeral.value();
    }
    throw unreadable("a division by a variable or by zero");
  }

  private static Term distinct(List<Term> operands) {
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(Terms.ne(operands.get(j), operands.get(i)));
      }
    }
    return Terms.and(pairs);
  }

  private static Term chain(List<Term> operands, BinaryOperator<Term> relation) {
    List<Term> links = new ArrayList<>();
    for (int i = 1; i < operands.size(); i++) {
      links.add(relation.apply(operands.get(i - 1), operands.get(i)));
    }
    return Terms.and(links);
  }

  private static Term fold(List<Term> operands, BinaryOperator<Term> operator) {
    Term result = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      result = operator.apply(result, operands.get(i));
    }
    return result;
  }
}
