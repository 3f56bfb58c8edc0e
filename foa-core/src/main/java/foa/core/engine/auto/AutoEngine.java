package foa.core.engine.auto;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.engine.antichain.AntichainEngine;
import foa.core.engine.horn.HornEngine;
import foa.core.engine.impact.ImpactEngine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/**
 * Starts with antichain, which tells at once whether an automaton has its shape. If not, horn and
 * impact race. If antichain applies but is not sure to end, impact joins it after a while. The
 * first word or invariant wins, so this is as sound as each engine is.
 */
public final class AutoEngine implements Engine {
  /**
   * How long antichain runs alone once in doubt. Most such searches end sooner, without a solver.
   */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /**
   * How long impact runs before horn joins. While solvers load, the compiler needs the other core.
   */
  private static final Duration IMPACT_LEAD = Duration.ofMillis(350);

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Result check(Automaton automaton, Budget budget) {
    try (Race race = new Race(automaton, budget)) {
      return run(race, budget);
    } catch (GaveUp stopped) {
      return new Result.Unknown(stopped.reason(), new Result.Effort(name(), 0));
    }
  }

  private static Result run(Race race, Budget budget) {
    AtomicBoolean doubt = new AtomicBoolean();
    race.start(
        new AntichainEngine(
            () -> {
              if (!doubt.get() && !doubt.getAndSet(true)) {
                race.signal();
              }
            }));
    List<Result.Unknown> failures = new ArrayList<>();
    Engine next = null;
    while (race.isRunning()) {
      Duration patience = failures.isEmpty() ? GRACE : IMPACT_LEAD;
      Result result = race.next(next == null ? Long.MAX_VALUE : patience.toNanos()).orElse(null);
      if (result instanceof Result.Unknown unknown) {
        if (budget.isStopped()
            || (failures.isEmpty() && unknown.reason().startsWith(GaveUp.outOfMemory()))) {
          return unknown;
        }
        failures.add(unknown);
        race.start(new ImpactEngine());
        next = new HornEngine();
        if (!race.isRunning()) {
          race.start(next);
        }
      } else if (result != null) {
        return result;
      } else if (next == null) {
        next = new ImpactEngine();
      } else {
        race.start(next);
        next = null;
      }
    }
    return new Result.Unknown(
        failures.stream().map(Result.Unknown::reason).collect(Collectors.joining("; ")),
        failures.get(failures.size() - 1).effort());
  }
}
