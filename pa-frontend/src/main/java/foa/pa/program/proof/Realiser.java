package foa.pa.program.proof;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Linear;
import foa.core.formula.Rational;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.TextWord;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a run of the control flow can happen, and with which inputs. */
final class Realiser {
  private static final int LONGEST_RUN = 20_000;

  private final StepGraph graph;
  private final Drifts drifts;
  private final Solver solver;
  private final Budget budget;

  Realiser(StepGraph graph, Drifts drifts, Solver solver, Budget budget) {
    this.graph = graph;
    this.drifts = drifts;
    this.solver = solver;
    this.budget = budget;
  }

  /**
   * The run itself if it can happen, or else one that can and only has more rounds of its loops.
   */
  Optional<Verifier.Refuted> realise(List<Turn> run, PathFormula path) {
    return exactly(run, path)
        .or(
            () ->
                lengthened(run, path)
                    .flatMap(
                        longer ->
                            exactly(
                                longer, new PathFormula(longer, graph, List.of(), null, budget))));
  }

  private Optional<Verifier.Refuted> exactly(List<Turn> run, PathFormula path) {
    solver.push();
    path.parts(part -> part.ledger() == null).forEach(part -> solver.add(part.formula()));
    Satisfiability answer = solver.check();
    if (answer == Satisfiability.UNKNOWN) {
      throw new GaveUp("the solver Z3 could not decide whether a run is possible");
    }
    List<Map<Integer, Term>> choices = new ArrayList<>();
    for (int turn = 0; answer == Satisfiability.SAT && turn < run.size(); turn++) {
      Map<Integer, Term> values = new HashMap<>();
      for (Map.Entry<Integer, Variable> input :
          graph.steps().get(run.get(turn).step()).inputs().entrySet()) {
        values.put(input.getKey(), simpleValue(path.at(input.getValue(), turn)));
      }
      choices.add(values);
    }
    solver.pop();
    return answer == Satisfiability.SAT
        ? Optional.of(new Verifier.Refuted(run, choices))
        : Optional.empty();
  }

  /** Fixes a value, at 0 or 1 if the run allows it. */
  private Term simpleValue(Term unknown) {
    for (Term wish :
        List.of(Terms.eq(unknown, Terms.ZERO), Terms.eq(unknown, Terms.number(1)), Terms.TRUE)) {
      if (solver.check(List.of(wish)) == Satisfiability.SAT) {
        Term value = solver.value(unknown);
        solver.add(Terms.eq(unknown, value));
        return value;
      }
    }
    throw new GaveUp("the solver Z3 gave no values for a run that is possible");
  }

  /** Writes out the further rounds with which the {@link Drifts} expect the run to be possible. */
  private Optional<List<Turn>> lengthened(List<Turn> run, PathFormula path) {
    List<List<Step>> loops =
        run.stream().map(turn -> drifts.round(graph.steps().get(turn.step()))).toList();
    if (loops.stream().allMatch(List::isEmpty)) {
      return Optional.empty();
    }
    solver.push();
    path.parts(part -> part.ledger() == null && !part.narrow())
        .forEach(part -> solver.add(part.formula()));
    Linear added = new Linear();
    for (int turn = 0; turn < run.size(); turn++) {
      Term rounds = path.at(Drifts.ROUNDS, turn);
      added.add(Rational.of(loops.get(turn).size()), rounds);
      solver.add(loops.get(turn).isEmpty() ? Terms.eq(rounds, Terms.ZERO) : Terms.TRUE);
    }
    solver.add(Terms.le(added.toTerm(), Terms.number(LONGEST_RUN)));
    boolean expected = solver.check() == Satisfiability.SAT;
    List<Turn> longer = new ArrayList<>();
    for (int turn = 0; expected && turn < run.size(); turn++) {
      longer.add(run.get(turn));
      int thread = run.get(turn).thread();
      List<Turn> round =
          loops.get(turn).stream()
              .map(step -> new Turn(graph.steps().indexOf(step), thread))
              .toList();
      if (!round.isEmpty()) {
        int rounds = Integer.parseInt(TextWord.text(simpleValue(path.at(Drifts.ROUNDS, turn))));
        Collections.nCopies(rounds, round).forEach(longer::addAll);
      }
    }
    solver.pop();
    return expected ? Optional.of(longer) : Optional.empty();
  }
}
