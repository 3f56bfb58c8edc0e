package foa.core.engine.auto;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs engines on one automaton, each in its own thread, and hands out what they report in turn.
 */
final class Race implements AutoCloseable {
  private static final long STACK_BYTES = 512L << 20;
  private static final long MILLIS_TO_STOP = 500;

  /** A result, a fault to be thrown in the waiting thread, or neither for a mere signal. */
  private record Report(@Nullable Result result, @Nullable Throwable fault) {}

  private final Automaton automaton;
  private final Budget budget;
  private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  private final Map<Thread, Budget> runners = new LinkedHashMap<>();
  private final Set<String> started = new HashSet<>();
  private final Set<Budget> finished = ConcurrentHashMap.newKeySet();
  private int running;

  Race(Automaton automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
  }

  /** Starts an engine, unless one of its name has run. */
  void start(Engine engine) {
    if (started.add(engine.name())) {
      Budget own = budget.child();
      Thread thread =
          new Thread(
              null, () -> reports.add(run(engine, own)), "foa-" + engine.name(), STACK_BYTES);
      thread.setDaemon(true);
      runners.put(thread, own);
      running++;
      thread.start();
    }
  }

  private Report run(Engine engine, Budget own) {
    try {
      Result result = engine.check(automaton, own);
      // The invariant is worked out later, under this budget, which must then outlive the race.
      if (result instanceof Result.Empty) {
        finished.add(own);
      }
      return new Report(result, null);
    } catch (RuntimeException | Error fault) {
      return new Report(null, fault);
    }
  }

  boolean isRunning() {
    return running > 0;
  }

  /** Wakes {@link #next}, from any thread. */
  void signal() {
    reports.add(new Report(null, null));
  }

  /** The next result, or nothing after a signal or this many nanoseconds. */
  Optional<Result> next(long nanos) {
    Report report;
    try {
      report = reports.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new GaveUp("the check was interrupted");
    }
    if (report == null) {
      return Optional.empty();
    }
    if (report.fault() instanceof RuntimeException fault) {
      throw fault;
    }
    if (report.fault() instanceof Error fault) {
      throw fault;
    }
    running -= report.result() == null ? 0 : 1;
    return Optional.ofNullable(report.result());
  }

  /** Stops the engines that are still at work. */
  @Override
  public void close() {
    runners.values().stream()
        .filter(own -> !finished.contains(own))
        .forEach(own -> own.stop("another engine answered"));
    runners.values().forEach(Budget::close);
    try {
      for (Thread thread : runners.keySet()) {
        thread.join(MILLIS_TO_STOP);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
