package foa.pa.program.concrete;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.formula.Subterms;
import foa.core.input.Limit;
import foa.core.question.Checker;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.proof.Turn;
import foa.pa.program.proof.Verifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Decides a program by one emptiness check of its {@link StateAutomaton}. */
public record Enumeration(Verifier.Outcome outcome, Result.Effort effort) {
  static final String CLAIM = "no state that the program reaches fails";

  /** Whether the program has a bounded number of threads, and no free choice that matters. */
  public static boolean applies(StepGraph graph) {
    return graph.census().mostThreads() <= Limit.PROCESSES.most()
        && graph.steps().stream().noneMatch(Enumeration::readsInput);
  }

  private static boolean readsInput(Step step) {
    return Stream.concat(Stream.of(step.guard()), step.updates().values().stream())
        .anyMatch(
            term -> !Collections.disjoint(Subterms.freeVariables(term), step.inputs().values()));
  }

  /** Runs the check under a child of the checker's budget, which it stops if it cannot go on. */
  public static Enumeration of(StepGraph graph, Checker checker, Budget budget) {
    try {
      StateAutomaton automaton = new StateAutomaton(graph, budget);
      Result result = checker.check(new Checker.Problem(CLAIM, automaton.failures()), budget);
      return new Enumeration(outcome(result, automaton), result.effort());
    } catch (GaveUp stopped) {
      return open(stopped.reason());
    } catch (ArithmeticException overflow) {
      return open("a constant does not fit in 64 bits");
    }
  }

  static Enumeration open(String reason) {
    return new Enumeration(new Verifier.Open(reason), Result.Effort.NONE);
  }

  private static Verifier.Outcome outcome(Result result, StateAutomaton automaton) {
    if (result instanceof Result.NonEmpty found) {
      List<Turn> run = automaton.run(found.word());
      return new Verifier.Refuted(run, Collections.nCopies(run.size(), Map.of()));
    }
    if (result instanceof Result.Unknown unknown) {
      return new Verifier.Open(unknown.reason());
    }
    return new Verifier.Proved(
        List.of("the program is in one of the concrete states that --proof lists"));
  }
}
