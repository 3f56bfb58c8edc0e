package foa.pa.program.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.question.Checker;
import foa.pa.program.proof.Assertion.Instance;
import foa.pa.program.proof.Obligation.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A proof space as a predicate automaton. It reads a run backwards from {@code false}, replacing
 * each assertion by the precondition of a triple. No predicate is final, so it accepts a run only
 * if its triples lead from true to false: the run is impossible. The arguments of a predicate are
 * always different threads.
 */
final class ProofAutomaton {
  private ProofAutomaton() {}

  /** The automaton over the letters and threads of the program's. */
  static Automaton of(ProofSpace space, Automaton program, Budget budget) {
    List<TablePredicate> predicates = new ArrayList<>();
    for (Assertion assertion : space.assertions()) {
      String name = "A" + assertion.index() + " " + CText.brief(assertion.formula());
      predicates.add(
          new TablePredicate(name, Collections.nCopies(assertion.arity(), Sort.INT), false));
    }
    List<Event> events = space.graph().events();
    for (Assertion post : space.assertions()) {
      for (int step = 0; step < events.size(); step++) {
        budget.check();
        List<Term> cases = new ArrayList<>();
        for (Goal goal : space.cases(post, step)) {
          cases.add(
              Terms.or(
                  space.premises(goal).stream()
                      .map(
                          premise ->
                              Terms.and(
                                  premise.stream().map(it -> atom(it, post, predicates)).toList()))
                      .toList()));
        }
        Term rule = cases.get(cases.size() - 1);
        for (int actor = cases.size() - 2; actor >= 0; actor--) {
          rule =
              Terms.ite(
                  Terms.eq(Terms.argument(actor, Sort.INT), Universe.Threads.THREAD),
                  cases.get(actor),
                  rule);
        }
        predicates.get(post.index()).add(events.get(step), rule);
      }
    }
    return new Automaton(
        events, program.parameters(), Terms.atom(predicates.get(0)), program.universe());
  }

  private static Term atom(Instance instance, Assertion post, List<TablePredicate> predicates) {
    return Terms.atom(
        predicates.get(instance.assertion().index()),
        instance.threads().stream()
            .map(
                thread ->
                    thread < post.arity()
                        ? Terms.argument(thread, Sort.INT)
                        : Universe.Threads.THREAD)
            .toList());
  }

  /**
   * One lemma for each rule of the automaton and each step of a ledger, derived from the program.
   */
  static List<Checker.Lemma> lemmas(ProofSpace space, Budget budget) {
    List<Checker.Lemma> lemmas = new ArrayList<>();
    space.ledgers().forEach(ledger -> lemmas.addAll(ledger.lemmas()));
    List<Event> events = space.graph().events();
    for (Assertion post : space.assertions()) {
      for (int step = 0; step < events.size(); step++) {
        budget.check();
        for (Goal goal : space.cases(post, step)) {
          for (List<Instance> premise : space.premises(goal)) {
            Term pre = Terms.and(premise.stream().map(Instance::formula).toList());
            String actor =
                goal.actor() == Indexed.NOBODY ? "" : " by " + CText.thread(goal.actor());
            lemmas.add(
                new Checker.Lemma(
                    "the triple {%s} %s%s {%s}"
                        .formatted(
                            CText.brief(pre),
                            events.get(step).name(),
                            actor,
                            CText.brief(post.formula())),
                    Terms.and(pre, space.peek(goal).violation)));
          }
        }
      }
    }
    return lemmas;
  }
}
