package foa.pa.program.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.question.Checker;
import foa.core.solver.Interpolator;
import foa.core.solver.Solver;
import foa.pa.program.encoding.ControlAutomaton;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The refinement loop. The core checks whether each failing run of the control flow is one that the
 * proof rules out. If one is not, either it can really happen, or the proof learns why it cannot.
 */
public final class Verifier implements AutoCloseable {
  /** How a check ends. */
  public sealed interface Outcome {}

  /** No run fails. The facts are the proof's assertions and counting arguments, as C. */
  public record Proved(List<String> facts) implements Outcome {}

  /** This run fails, with these values for each turn's inputs, by the node that chooses them. */
  public record Refuted(List<Turn> run, List<Map<Integer, Term>> choices) implements Outcome {}

  /** The question stays open. */
  public record Open(String reason) implements Outcome {}

  private final StepGraph graph;
  private final Checker checker;
  private final Budget budget;
  private final ControlAutomaton control;
  private final ProofSpace space;
  private final Drifts drifts;
  private final Refiner.Solvers solvers;
  private @Nullable List<Ledger> ledgers;
  private Result.Effort effort = Result.Effort.NONE;
  private int rounds;

  /** Works under the checker's budget, or under a child of it. */
  public Verifier(StepGraph graph, Checker checker, Budget budget) {
    this.graph = graph;
    this.checker = checker;
    this.budget = budget;
    this.control = new ControlAutomaton(graph);
    this.space = new ProofSpace(graph, budget);
    this.drifts = new Drifts(graph);
    this.solvers =
        new Refiner.Solvers(Solver.open(budget), Solver.open(budget), Interpolator.open(budget));
  }

  /** The work of all checks so far. */
  public Result.Effort effort() {
    return effort;
  }

  /** How many inclusions have been checked. */
  public int rounds() {
    return rounds;
  }

  /**
   * Checks all runs, or those that start at most {@code bound} threads. The proof of one call is
   * the start of the next.
   */
  public Outcome verify(OptionalInt bound) {
    String name =
        "the Hoare triples rule out each failing run of the program"
            + (bound.isPresent() ? " that starts at most " + bound.getAsInt() + " threads" : "");
    Automaton failures = control.failures(bound);
    try {
      if (checker.isReplaying()) {
        new Claims(space, this::ledgers, budget).read(checker.claims(name));
      } else if (rounds == 0) {
        countFirst();
      }
      Set<List<Turn>> seen = new HashSet<>();
      while (true) {
        rounds++;
        Result result =
            checker.check(
                new Checker.Problem(
                    name,
                    failures.minus(ProofAutomaton.of(space, failures, budget)),
                    Claims.write(space),
                    () -> ProofAutomaton.lemmas(space, budget)),
                budget);
        effort = effort.plus(result.effort());
        if (!(result instanceof Result.NonEmpty found)) {
          return result instanceof Result.Unknown unknown ? new Open(unknown.reason()) : proved();
        }
        List<Turn> run = run(found.word());
        if (!seen.add(run)) {
          return new Open("the proof could not be extended to rule out an impossible run");
        }
        PathFormula path = new PathFormula(run, graph, ledgers(), drifts, budget);
        Optional<Refuted> real =
            new Realiser(graph, drifts, solvers.prefix(), budget).realise(run, path);
        if (real.isPresent()) {
          return real.get();
        }
        new Refiner(space, solvers, run, path).refine(rounds);
      }
    } catch (GaveUp stopped) {
      return new Open(stopped.reason());
    }
  }

  /** Uses the ledgers that rule out a failing step on their own, since that takes no run to see. */
  private void countFirst() {
    Solver solver = solvers.triples();
    for (Step step : graph.steps()) {
      if (graph.fails(step) && !step.boots()) {
        List<Integer> threads = graph.isPooled(step) ? List.of(0) : List.of();
        int actor = threads.isEmpty() ? Indexed.NOBODY : 0;
        Function<Ledger, Term> fact =
            ledger -> Terms.and(ledger.fact(step, threads), ledger.ghost(step, actor).guard());
        List<Ledger> all = ledgers();
        solver.push();
        solver.add(Command.of(step, actor, graph).guard());
        if (Queries.refutes(solver, all.stream().map(fact).toList())) {
          Queries.preferredCore(solver, all, fact).forEach(space::use);
        }
        solver.pop();
      }
    }
    space.saturate(solver);
  }

  private List<Ledger> ledgers() {
    if (ledgers == null) {
      ledgers = Ledgers.of(graph, solvers.triples(), budget);
    }
    return ledgers;
  }

  private Proved proved() {
    List<String> facts = new ArrayList<>();
    space.assertions().stream()
        .skip(1)
        .forEach(assertion -> facts.add(CText.of(assertion.formula())));
    space.ledgers().forEach(ledger -> facts.add(ledger.describe()));
    return new Proved(facts);
  }

  /** A word's letters in program order. */
  private List<Turn> run(Word word) {
    List<Turn> run = new ArrayList<>();
    for (Letter letter : word.letters()) {
      int step = graph.position(letter.event());
      boolean pooled = graph.isPooled(graph.steps().get(step));
      run.add(
          new Turn(step, pooled ? letter.number(0).numerator().intValueExact() : Indexed.NOBODY));
    }
    Collections.reverse(run);
    return run;
  }

  @Override
  public void close() {
    solvers.triples().close();
    solvers.prefix().close();
    solvers.interpolator().close();
  }
}
