package foa.core.engine.antichain;

import foa.core.automaton.Automaton;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.engine.antichain.cube.Restart;
import foa.core.engine.antichain.data.DataDomain;
import foa.core.engine.antichain.thread.ThreadDomain;
import foa.core.engine.antichain.zone.ZoneDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A forward search over symbolic cubes, without a solver in its inner loop. It takes automata whose
 * rules compare times by their differences, data by equality and order, or threads by equality.
 */
public final class AntichainEngine implements Engine {
  private final Runnable doubt;

  public AntichainEngine() {
    this(() -> {});
  }

  /** Runs {@code doubt}, any number of times, once it is no longer plain that the search ends. */
  public AntichainEngine(Runnable doubt) {
    this.doubt = doubt;
  }

  @Override
  public String name() {
    return "antichain";
  }

  @Override
  public Result check(Automaton automaton, Budget budget) {
    Attempts attempts = new Attempts();
    String reason;
    try {
      return attempts.run(automaton, budget);
    } catch (Inapplicable what) {
      return attempts.unknown(
          "antichain does not apply to "
              + what.getMessage()
              + "; it takes differences of times, equality and order on data, and equality of threads");
    } catch (GaveUp stopped) {
      reason = stopped.reason();
    } catch (OutOfMemoryError full) {
      attempts.release();
      reason = GaveUp.outOfMemory();
    }
    attempts.release();
    return attempts.unknown(reason + ", after " + attempts.states + " cubes" + attempts.shown);
  }

  /** The domain that suits an automaton's universe. */
  public static Domain domain(Automaton automaton, Budget budget) {
    if (automaton.universe() instanceof Universe.Threads threads) {
      return new ThreadDomain(automaton, threads, budget);
    }
    if (automaton.universe() instanceof Universe.Timed) {
      if (!automaton.parameters().isEmpty()) {
        throw new Inapplicable("a timed automaton with parameters");
      }
      return new ZoneDomain(budget);
    }
    return new DataDomain(automaton, budget);
  }

  /** Searches in finer and finer domains. */
  private final class Attempts {
    private @Nullable Exploration current;
    private long states;
    private String shown = "";

    Result run(Automaton automaton, Budget budget) {
      Domain domain = domain(automaton, budget);
      while (true) {
        shown = domain.shown();
        current = new Exploration(automaton, domain, budget, doubt);
        try {
          Optional<Result> result = current.run(name());
          if (result.isPresent() && (domain.proves() || result.get() instanceof Result.NonEmpty)) {
            return result.get();
          }
          release();
          doubt.run();
          domain =
              domain
                  .refined()
                  .orElseThrow(
                      () ->
                          new GaveUp(
                              "a path to acceptance has no word, and no finer domain is left"));
        } catch (Restart restart) {
          domain = restart.domain();
        }
      }
    }

    void release() {
      if (current != null) {
        states = current.states();
      }
      current = null;
    }

    Result unknown(String reason) {
      return new Result.Unknown(reason, new Result.Effort(name(), states));
    }
  }
}
