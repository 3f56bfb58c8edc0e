package foa.core.solver;

import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Looks for a model that people can read: small numbers with small denominators. */
public final class SimpleValues {
  private static final int MOST_QUERIES = 600;
  private static final Duration PATIENCE = Duration.ofMillis(250);
  private static final List<Integer> BOUNDS = List.of(0, 1, 2, 3, 4, 6, 10, 20, 100, 1000);
  private static final List<Integer> DENOMINATORS = List.of(1, 2, 4, 3, 5, 8, 10, 16, 100);

  private final Solver solver;
  private final List<Variable> variables;
  private final Map<Variable, Term> values = new LinkedHashMap<>();
  private int queries;

  private SimpleValues(Solver solver, List<Variable> variables) {
    this.solver = solver;
    this.variables = variables;
  }

  /**
   * Values under which the solver's assertions hold; earlier variables get the simpler ones. The
   * last check must have answered SAT. This changes the solver's limit for one query.
   */
  public static Map<Variable, Term> choose(Solver solver, List<Variable> variables) {
    SimpleValues choice = new SimpleValues(solver, variables);
    choice.readModel();
    solver.limit(PATIENCE);
    solver.push();
    try {
      variables.forEach(choice::settle);
    } finally {
      solver.pop();
    }
    return choice.values;
  }

  private void settle(Variable variable) {
    if (variable.sort() != Sort.BOOL) {
      for (int bound : BOUNDS) {
        Term high = Terms.le(variable, Terms.number(bound));
        Rational now = number(variable);
        if ((now.signum() >= 0 && now.compareTo(Rational.of(bound)) <= 0)
            || moveTo(Terms.and(Terms.ge(variable, Terms.ZERO), high))
            || (bound > 0 && moveTo(Terms.and(Terms.ge(variable, Terms.number(-bound)), high)))) {
          break;
        }
      }
      for (int denominator : DENOMINATORS) {
        if (roundTo(variable, Rational.of(denominator))) {
          break;
        }
      }
    }
    solver.add(Terms.eq(variable, Objects.requireNonNull(values.get(variable))));
  }

  private boolean roundTo(Variable variable, Rational denominator) {
    Rational scaled = number(variable).multiply(denominator);
    return scaled.isInteger()
        || moveTo(Terms.eq(variable, Terms.number(scaled.floor().divide(denominator))))
        || moveTo(Terms.eq(variable, Terms.number(scaled.ceiling().divide(denominator))));
  }

  private boolean moveTo(Term wish) {
    if (queries++ >= MOST_QUERIES || solver.check(List.of(wish)) != Satisfiability.SAT) {
      return false;
    }
    readModel();
    return true;
  }

  private Rational number(Variable variable) {
    return ((Numeral) Objects.requireNonNull(values.get(variable))).value();
  }

  private void readModel() {
    for (Variable variable : variables) {
      values.put(variable, solver.value(variable));
    }
  }
}
