package foa.pa.program.view;

import foa.core.budget.Budget;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.pa.program.analysis.Reduction;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Interpreter;
import foa.pa.program.proof.Turn;
import foa.pa.program.proof.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a counterexample on the {@link Interpreter}, one instruction at a time. */
public final class Replay {
  private Replay() {}

  /** The schedule of the run. Throws {@link IllegalStateException} unless it ends in a failure. */
  public static Schedule of(Verifier.Refuted found, StepGraph graph, Budget budget) {
    Interpreter machine = new Interpreter(graph.program());
    Schedule schedule = new Schedule(graph.program(), machine);
    Reduction reduction = graph.reduction();
    Map<List<Integer>, Integer> threads = new HashMap<>();
    int thread = 0;
    for (int i = 0; i < found.run().size(); i++) {
      Turn turn = found.run().get(i);
      Step step = graph.steps().get(turn.step());
      List<Integer> actor = List.of(step.routine(), turn.thread());
      if (step.kind() == Step.Kind.START) {
        threads.put(actor, machine.threads() - 1);
      } else if (step.kind() == Step.Kind.RUN) {
        thread = threads.getOrDefault(actor, 0);
        Reduction.Progress at = reduction.begin(step.routine(), machine.node(thread));
        do {
          budget.check();
          Term choice = found.choices().get(i).get(at.node());
          schedule.before(thread);
          machine.step(thread, choice == null ? Terms.ZERO : choice);
          schedule.after(thread, at.node(), choice != null);
          at = reduction.advance(step.routine(), at, machine.node(thread));
        } while (!reduction.ends(step.routine(), at));
      }
    }
    if (!(machine.routine(thread).instruction(machine.node(thread))
        instanceof Instruction.Fail fail)) {
      throw new IllegalStateException("the run that was found does not fail");
    }
    schedule.before(thread);
    schedule.fail(thread, fail.reason());
    return schedule;
  }
}
