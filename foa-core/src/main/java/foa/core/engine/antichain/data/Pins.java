package foa.core.engine.antichain.data;

import foa.core.automaton.Automaton;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.formula.Comparison;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The values that every cube keeps: the automaton's constants, in ascending order, and then its
 * parameters.
 *
 * @param ordered whether some rule compares by order
 * @param complete whether all rules were read for this, rather than the start alone
 * @param wholeGaps whether an Int takes each value between two close constants as a case of its own
 */
record Pins(
    List<Rational> constants,
    List<Variable> parameters,
    boolean ordered,
    boolean complete,
    boolean wholeGaps) {
  private static final int MOST_PREDICATES = 1_000_000;
  private static final Rational WIDEST_GAP = Rational.of(64);

  /** Those that the start mentions, which for many automata are all. */
  static Pins ofStart(Automaton automaton) {
    return of(automaton, List.of(automaton.start()), false);
  }

  static Pins ofAll(Automaton automaton, Budget budget) {
    List<Term> formulas = new ArrayList<>(List.of(automaton.start()));
    for (Predicate predicate :
        automaton
            .predicates(MOST_PREDICATES, budget)
            .orElseThrow(
                () -> new Inapplicable("over " + MOST_PREDICATES + " predicates with constants"))) {
      automaton.eventsOf(predicate).forEach(event -> formulas.add(predicate.rule(event)));
    }
    return of(automaton, formulas, true);
  }

  private static Pins of(Automaton automaton, List<Term> formulas, boolean complete) {
    Set<Rational> constants = new TreeSet<>();
    boolean ordered = false;
    for (Term formula : formulas) {
      for (Term term : Subterms.of(formula)) {
        if (term instanceof Numeral numeral) {
          constants.add(numeral.value());
        } else if (term instanceof Comparison comparison) {
          ordered |= comparison.relation() == Relation.LE || comparison.relation() == Relation.LT;
          Comparison.Difference difference = comparison.difference();
          if (difference != null && (difference.plus() == null || difference.minus() == null)) {
            constants.add(
                difference.plus() == null ? difference.bound().negate() : difference.bound());
          }
        }
      }
    }
    return new Pins(List.copyOf(constants), automaton.parameters(), ordered, complete, false);
  }

  int size() {
    return constants.size() + parameters.size();
  }

  Term term(int pin) {
    return pin < constants.size()
        ? Terms.number(constants.get(pin))
        : parameters.get(pin - constants.size());
  }

  /** Also the whole numbers next to each fraction, and those between two close constants. */
  Pins withWholeGaps() {
    NavigableSet<Rational> more = new TreeSet<>(constants);
    for (Rational constant : constants) {
      more.add(constant.floor());
      more.add(constant.ceiling());
    }
    for (Rational low : List.copyOf(more)) {
      Rational high = more.higher(low);
      if (high != null && high.subtract(low).compareTo(WIDEST_GAP) <= 0) {
        for (Rational between = low.ceiling();
            between.compareTo(high) < 0;
            between = between.add(Rational.ONE)) {
          more.add(between);
        }
      }
    }
    return new Pins(List.copyOf(more), parameters, true, complete, true);
  }

  /** Where an Int can lie among the constants. */
  Term cases(Variable value) {
    List<Term> cases = new ArrayList<>();
    Rational previous = null;
    for (Rational constant : constants) {
      if (constant.isInteger()) {
        Term number = Terms.number(constant);
        if (previous == null || !previous.add(Rational.ONE).equals(constant)) {
          cases.add(
              Terms.and(
                  previous == null ? Terms.TRUE : Terms.gt(value, Terms.number(previous)),
                  Terms.lt(value, number)));
        }
        cases.add(Terms.eq(value, number));
        previous = constant;
      }
    }
    cases.add(previous == null ? Terms.TRUE : Terms.gt(value, Terms.number(previous)));
    return Terms.or(cases);
  }
}
