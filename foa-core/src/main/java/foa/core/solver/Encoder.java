package foa.core.solver;

import foa.core.formula.Atom;
import foa.core.formula.Choice;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Negation;
import foa.core.formula.Numeral;
import foa.core.formula.Quantified;
import foa.core.formula.Quotient;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Sum;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormulaManager;
import org.sosy_lab.java_smt.api.RationalFormulaManager;

/**
 * Turns terms into JavaSMT's formulas. Variables and predicates get serial names, so what a model
 * calls them never reaches a solver.
 */
final class Encoder {
  private final FormulaManager manager;
  private final BooleanFormulaManager booleans;
  private final IntegerFormulaManager integers;
  private final RationalFormulaManager reals;
  private final Map<Term, Formula> encoded = new HashMap<>();
  private final IdentityHashMap<Symbol, FunctionDeclaration<BooleanFormula>> declared =
      new IdentityHashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, Symbol> symbols = new HashMap<>();
  private long size;

  Encoder(FormulaManager manager) {
    this.manager = manager;
    this.booleans = manager.getBooleanFormulaManager();
    this.integers = manager.getIntegerFormulaManager();
    this.reals = manager.getRationalFormulaManager();
  }

  /** A measure of the memory that the formulas made so far take. */
  long size() {
    return size;
  }

  @Nullable Variable variableNamed(String name) {
    return variables.get(name);
  }

  @Nullable Symbol symbolNamed(String name) {
    return symbols.get(name);
  }

  BooleanFormula formula(Term term) {
    return (BooleanFormula) encode(term);
  }

  Formula encode(Term term) {
    Formula formula = encoded.get(term);
    if (formula == null) {
      formula = build(term);
      encoded.put(term, formula);
      size += 1 + term.children().size() / 8;
    }
    return formula;
  }

  private Formula build(Term term) {
    if (term instanceof Variable variable) {
      String name = "v" + variables.size();
      variables.put(name, variable);
      return manager.makeVariable(type(variable.sort()), name);
    }
    if (term instanceof Junction junction) {
      List<BooleanFormula> operands = new ArrayList<>(term.children().size());
      for (Term operand : term.children()) {
        operands.add(formula(operand));
      }
      return junction.isAnd() ? booleans.and(operands) : booleans.or(operands);
    }
    if (term instanceof Comparison comparison) {
      return comparison.left().sort() == Sort.INT
          ? compare(integers, IntegerFormula.class, comparison)
          : compare(reals, NumeralFormula.class, comparison);
    }
    if (term instanceof Atom atom) {
      return atom(atom);
    }
    if (term instanceof Negation negation) {
      return booleans.not(formula(negation.variable()));
    }
    if (term instanceof Quantified quantified) {
      return quantifier(quantified);
    }
    return term.sort() == Sort.BOOL ? booleans.makeBoolean(term.isTrue()) : number(term);
  }

  private Formula number(Term term) {
    if (term instanceof Numeral numeral) {
      return constant(numeral.value(), term.sort());
    }
    if (term instanceof Quotient quotient) {
      Formula dividend = encode(quotient.dividend());
      IntegerFormula whole =
          dividend instanceof IntegerFormula integer
              ? integer
              : reals.floor((NumeralFormula) dividend);
      return integers.divide(whole, integers.makeNumber(quotient.divisor().numerator()));
    }
    if (term instanceof Choice) {
      List<Term> parts = term.children();
      return booleans.ifThenElse(
          formula(parts.get(0)), as(term.sort(), parts.get(1)), as(term.sort(), parts.get(2)));
    }
    return term.sort() == Sort.INT
        ? sum(integers, IntegerFormula.class, (Sum) term)
        : sum(reals, NumeralFormula.class, (Sum) term);
  }

  private Formula constant(Rational value, Sort sort) {
    return sort == Sort.INT
        ? integers.makeNumber(value.numerator())
        : reals.makeNumber(
            org.sosy_lab.common.rationals.Rational.of(value.numerator(), value.denominator()));
  }

  /** JavaSMT has no {@code to_real}, but both solvers convert the operands of a sum. */
  private Formula as(Sort sort, Term term) {
    if (term.sort() == sort) {
      return encode(term);
    }
    return term instanceof Numeral numeral
        ? constant(numeral.value(), sort)
        : reals.add(reals.makeNumber(0), (NumeralFormula) encode(term));
  }

  private <T extends NumeralFormula> T sum(
      NumeralFormulaManager<T, ? extends T> numbers, Class<T> type, Sum sum) {
    List<T> summands = new ArrayList<>();
    for (int i = 0; i < sum.children().size(); i++) {
      T summand = type.cast(as(sum.sort(), sum.children().get(i)));
      Rational factor = sum.factors().get(i);
      summands.add(
          factor.equals(Rational.ONE)
              ? summand
              : numbers.multiply(type.cast(constant(factor, sum.sort())), summand));
    }
    if (sum.constant().signum() != 0) {
      summands.add(type.cast(constant(sum.constant(), sum.sort())));
    }
    return summands.size() == 1 ? summands.get(0) : numbers.sum(summands);
  }

  private <T extends NumeralFormula> BooleanFormula compare(
      NumeralFormulaManager<T, ? extends T> numbers, Class<T> type, Comparison comparison) {
    Sort sort = comparison.left().sort();
    Comparison.Difference difference = comparison.difference();
    Variable plus = difference == null ? null : difference.plus();
    Variable minus = difference == null ? null : difference.minus();
    boolean twoVariables =
        difference != null && plus != null && minus != null && difference.bound().signum() == 0;
    T left = type.cast(as(sort, twoVariables && plus != null ? plus : comparison.left()));
    T right = type.cast(as(sort, twoVariables && minus != null ? minus : Terms.ZERO));
    return switch (comparison.relation()) {
      case EQ -> numbers.equal(left, right);
      case NE -> booleans.not(numbers.equal(left, right));
      case LE -> numbers.lessOrEquals(left, right);
      case LT -> numbers.lessThan(left, right);
    };
  }

  private Formula atom(Atom atom) {
    Symbol symbol = atom.symbol();
    FunctionDeclaration<BooleanFormula> declaration = declared.get(symbol);
    if (declaration == null) {
      String name = "p" + symbols.size();
      List<FormulaType<?>> types = new ArrayList<>();
      for (Sort sort : symbol.sorts()) {
        types.add(type(sort));
      }
      declaration = manager.getUFManager().declareUF(name, FormulaType.BooleanType, types);
      declared.put(symbol, declaration);
      symbols.put(name, symbol);
    }
    List<Formula> arguments = new ArrayList<>(atom.children().size());
    for (int i = 0; i < atom.children().size(); i++) {
      arguments.add(as(symbol.sorts().get(i), atom.children().get(i)));
    }
    return manager.getUFManager().callUF(declaration, arguments);
  }

  private Formula quantifier(Quantified first) {
    Set<Formula> bound = new LinkedHashSet<>();
    Term body = first;
    while (body instanceof Quantified next && next.isUniversal() == first.isUniversal()) {
      bound.add(encode(next.variable()));
      body = next.body();
    }
    return first.isUniversal()
        ? manager.getQuantifiedFormulaManager().forall(List.copyOf(bound), formula(body))
        : manager.getQuantifiedFormulaManager().exists(List.copyOf(bound), formula(body));
  }

  private static FormulaType<?> type(Sort sort) {
    return switch (sort) {
      case BOOL -> FormulaType.BooleanType;
      case INT -> FormulaType.IntegerType;
      case REAL -> FormulaType.RationalType;
    };
  }
}
