package foa.core.engine.impact;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.solver.Interpolator;
import foa.core.solver.Solver;

/** Lazy annotation. It takes every automaton, and finds a shortest word if there is any. */
public final class ImpactEngine implements Engine {
  static final String NAME = "impact";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result check(Automaton automaton, Budget budget) {
    Unfolding.Progress progress = new Unfolding.Progress();
    String reason;
    try (Solver solver = Solver.open(budget);
        Interpolator interpolator = Interpolator.open(budget)) {
      return new Unfolding(automaton, solver, interpolator, budget, progress).search();
    } catch (GaveUp gaveUp) {
      reason = gaveUp.reason();
    } catch (OutOfMemoryError full) {
      reason = GaveUp.outOfMemory();
    } catch (StackOverflowError deep) {
      reason = "the formulas are nested too deeply";
    }
    return new Result.Unknown(reason + progress.describe(), progress.effort());
  }
}
