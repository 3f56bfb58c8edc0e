package foa.core.engine.horn;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Quantified;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.solver.Skolemizer;
import foa.core.solver.Solver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** All rules of an automaton, with existential variables made free and no other quantifier. */
record Rules(Term start, List<Predicate> predicates, Map<Predicate, Map<Event, Term>> byPredicate) {
  private static final int MOST_PREDICATES = 1000;

  /** Throws {@link GaveUp} with the reason if the automaton has no such form, or is too large. */
  static Rules of(Automaton automaton, Solver solver, Budget budget) {
    Term start = withoutQuantifiers(automaton.start(), "the initial formula", solver, budget);
    Set<Event> alphabet = new HashSet<>(automaton.alphabet());
    List<Predicate> predicates =
        automaton
            .predicates(MOST_PREDICATES, budget)
            .orElseThrow(() -> new GaveUp("horn takes at most " + MOST_PREDICATES + " predicates"));
    Map<Predicate, Map<Event, Term>> rules = new HashMap<>();
    for (Predicate predicate : predicates) {
      Map<Event, Term> own = new LinkedHashMap<>();
      String where = "a rule of " + predicate.name();
      for (Event event : automaton.eventsOf(predicate)) {
        Term rule = alphabet.contains(event) ? predicate.rule(event) : Terms.FALSE;
        if (!rule.isFalse()) {
          own.put(event, withoutQuantifiers(rule, where, solver, budget));
        }
      }
      rules.put(predicate, own);
    }
    return new Rules(start, predicates, rules);
  }

  private static Term withoutQuantifiers(Term formula, String where, Solver solver, Budget budget) {
    Function<Quantified, Term> refusal =
        universal -> {
          throw new GaveUp(
              "horn does not apply: " + where + " has a predicate under a universal quantifier");
        };
    return new Skolemizer(solver, budget, refusal).apply(formula);
  }

  /** The rules that are not false. */
  Map<Event, Term> of(Predicate predicate) {
    return Objects.requireNonNull(byPredicate.get(predicate));
  }
}
