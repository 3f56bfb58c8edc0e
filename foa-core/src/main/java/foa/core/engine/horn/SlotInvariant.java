package foa.core.engine.horn;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.engine.Invariant;
import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One clause: some flags and slots satisfy Spacer's invariant, each flag that is set has its atom,
 * and no two flags are set that are never present together. An instance says what a step stores,
 * given one choice for each disjunction of atoms; Z3 finds enough such choices.
 */
final class SlotInvariant implements Invariant {
  private static final int MOST_INSTANCES = 500;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Encoding encoding;
  private final Term invariant;
  private final Budget searchBudget;
  private @Nullable Clause clause;

  SlotInvariant(Encoding encoding, Term invariant, Budget budget) {
    this.encoding = encoding;
    this.invariant = invariant;
    this.searchBudget = budget;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Clause clause(int index) {
    Objects.checkIndex(index, 1);
    if (clause == null) {
      List<Term> parts = new ArrayList<>(List.of(invariant, encoding.exclusions()));
      for (Predicate predicate : encoding.rules().predicates()) {
        Term atom = Terms.atom(predicate, encoding.slots(predicate));
        parts.add(Terms.implies(encoding.flag(predicate), atom));
      }
      clause = new Clause(encoding.variables(), Terms.and(parts));
    }
    return clause;
  }

  @Override
  public List<Cover> initial() {
    try (Solver solver = Solver.open(Invariant.budgetAfter(searchBudget))) {
      Term start = encoding.rules().start();
      return covers(start, Map.of(Terms.TRUE, start), solver);
    }
  }

  @Override
  public Map<Event, List<Cover>> successors(int index) {
    Term facts = Rewriter.replaceAtoms(clause(index).body(), atom -> Terms.TRUE);
    Map<Event, List<Cover>> successors = new LinkedHashMap<>();
    try (Solver solver = Solver.open(Invariant.budgetAfter(searchBudget))) {
      for (Event event : encoding.automaton().alphabet()) {
        Map<Term, Term> rules = encoding.rulesAt(event);
        List<Term> premise = new ArrayList<>(List.of(facts));
        rules.forEach((flag, rule) -> premise.add(Terms.implies(flag, rule)));
        successors.put(event, covers(Terms.and(premise), rules, solver));
      }
    }
    return successors;
  }

  /** Each of the formulas holds under its condition. */
  private List<Cover> covers(Term premise, Map<Term, Term> formulas, Solver solver) {
    List<Cover> covers = new ArrayList<>();
    solver.limit(PATIENCE);
    solver.push();
    solver.add(premise);
    Satisfiability answer = solver.check();
    while (answer == Satisfiability.SAT && covers.size() < MOST_INSTANCES) {
      Map<Variable, Term> instance = instance(formulas, solver);
      solver.addNegation(Rewriter.substitute(clause(0).body(), instance));
      instance
          .values()
          .removeIf(term -> !Subterms.freeVariables(term).stream().allMatch(this::isVisible));
      covers.add(new Cover(0, instance));
      answer = solver.check();
    }
    solver.pop();
    if (answer != Satisfiability.UNSAT) {
      covers.add(new Cover(0, Map.of()));
    }
    return covers.stream().distinct().toList();
  }

  /** A hint cannot name the witness of a rule's existential quantifier. */
  private boolean isVisible(Variable variable) {
    return variable.kind() != Variable.Kind.FRESH || encoding.variables().contains(variable);
  }

  private Map<Variable, Term> instance(Map<Term, Term> formulas, Solver solver) {
    Map<Term, Term> needed = new HashMap<>();
    Set<Term> order = new LinkedHashSet<>();
    formulas.forEach(
        (condition, formula) -> {
          needed.merge(formula, condition, (a, b) -> Terms.or(a, b));
          childrenFirst(formula, order);
        });
    List<Term> parentsFirst = new ArrayList<>(order);
    Collections.reverse(parentsFirst);
    Map<Variable, Term> instance = new LinkedHashMap<>();
    for (Term formula : parentsFirst) {
      Term condition = needed.getOrDefault(formula, Terms.FALSE);
      if (condition.isFalse()) {
        continue;
      }
      if (formula instanceof Atom atom) {
        store(atom, condition, instance);
      } else if (((Junction) formula).isAnd()) {
        formula.children().forEach(part -> needed.merge(part, condition, (a, b) -> Terms.or(a, b)));
      } else {
        Term waived =
            Terms.or(formula.children().stream().filter(t -> !t.hasPredicates()).toList());
        Term still = Terms.and(condition, Terms.not(waived));
        needed.merge(choice(formula, solver), still, (a, b) -> Terms.or(a, b));
      }
    }
    for (Variable variable : encoding.variables()) {
      instance.putIfAbsent(variable, variable.sort() == Sort.BOOL ? Terms.FALSE : Terms.ZERO);
    }
    return instance;
  }

  private static void childrenFirst(Term formula, Set<Term> order) {
    if (formula.hasPredicates() && !order.contains(formula)) {
      formula.children().forEach(child -> childrenFirst(child, order));
      order.add(formula);
    }
  }

  private static Term choice(Term disjunction, Solver solver) {
    List<Term> options = disjunction.children().stream().filter(Term::hasPredicates).toList();
    return options.stream()
        .filter(t -> solver.value(t).isTrue())
        .findFirst()
        .orElse(options.get(0));
  }

  private void store(Atom atom, Term condition, Map<Variable, Term> instance) {
    Predicate predicate = Predicate.of(atom);
    instance.merge(encoding.flag(predicate), condition, (a, b) -> Terms.or(a, b));
    for (int i = 0; i < atom.children().size(); i++) {
      instance.merge(
          encoding.slots(predicate).get(i),
          atom.children().get(i),
          (otherwise, value) -> Terms.ite(condition, value, otherwise));
    }
  }
}
