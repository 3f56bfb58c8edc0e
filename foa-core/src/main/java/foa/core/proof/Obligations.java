package foa.core.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Formulas;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.Place;
import foa.core.question.Checker;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Derives the obligations of a claimed invariant from the automaton, and has the solver refute each
 * one's negation, with predicates uninterpreted.
 *
 * <p>Soundness: read a predicate as the set of words that it accepts. If no clause accepts the
 * empty word, and each clause leads only to clauses, then by induction on its length no clause
 * accepts any word. If the start implies some clause, the automaton is empty. A hint only picks the
 * instances of clauses to use, so a wrong one makes an obligation fail, and never makes one hold.
 */
final class Obligations {
  /** The formula {@code exists variables. body}, over the file's symbols. */
  record Clause(List<Variable> variables, Term body, Place place) {}

  /** The formula {@code exists open. clause(arguments)}. */
  record Hint(Clause clause, List<Variable> open, List<Term> arguments) {}

  private final Automaton automaton;
  private final Directory directory;
  private final Solver solver;

  Obligations(Automaton automaton, Directory directory, Solver solver) {
    this.automaton = automaton;
    this.directory = directory;
    this.solver = solver;
  }

  void lemma(Checker.Lemma lemma, Place place) {
    refute(lemma.refuted(), List.of(), Set.of(), place, "the lemma " + lemma.name());
  }

  void initial(List<Hint> hints, Place place) {
    refute(automaton.start(), hints, Set.of(), place, "the initial obligation");
  }

  /** Checks that a clause does not accept, and each of its steps. */
  void clause(String name, Clause clause, Map<Event, List<Hint>> hints) {
    Premise premise = Premise.of(directory.resolve(clause.body()));
    Set<Term> facts = new HashSet<>(premise.facts());
    solver.push();
    solver.add(Terms.and(premise.facts()));
    refute(
        Formulas.stop(premise.rest()),
        List.of(),
        facts,
        clause.place(),
        "the obligation that " + name + " does not accept");
    for (Event event : premise.events(automaton)) {
      Term step = Formulas.step(premise.rest(), event, Script.inputs(event));
      directory.learn(step);
      refute(
          step,
          hints.getOrDefault(event, List.of()),
          facts,
          clause.place(),
          "the step of " + name + " on '" + event.name() + "'");
    }
    solver.pop();
  }

  private void refute(
      Term formula, List<Hint> hints, Set<Term> facts, Place place, String obligation) {
    if (formula.isFalse()) {
      return;
    }
    solver.push();
    solver.add(formula);
    hints.forEach(hint -> solver.addNegation(instance(hint, facts)));
    Satisfiability answer = solver.check();
    solver.pop();
    if (answer != Satisfiability.UNSAT) {
      throw place.error(
          "the proof does not hold: "
              + obligation
              + (answer == Satisfiability.SAT ? " fails" : " is beyond the solver"));
    }
  }

  /** A clause at its instance, without the conjuncts that are already asserted. */
  private Term instance(Hint hint, Set<Term> facts) {
    Map<Variable, Term> values = new HashMap<>();
    for (int i = 0; i < hint.arguments().size(); i++) {
      Term argument = hint.arguments().get(i);
      if (argument.hasPredicates()) {
        if (hint.open().stream().anyMatch(Subterms.freeVariables(argument)::contains)) {
          throw hint.clause()
              .place()
              .error("a hint has a predicate of a quantified variable as an argument");
        }
        Variable flag = Terms.fresh("holds", Sort.BOOL);
        solver.define(flag, directory.resolve(argument));
        argument = flag;
      }
      values.put(hint.clause().variables().get(i), argument);
    }
    Term body = directory.resolve(Rewriter.substitute(hint.clause().body(), values));
    return Terms.exists(
        hint.open(),
        Terms.and(
            Subterms.conjuncts(body).stream()
                .filter(conjunct -> !facts.contains(conjunct))
                .toList()));
  }
}
