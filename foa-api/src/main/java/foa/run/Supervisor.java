package foa.run;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs work on a thread with a large stack, and watches it from the caller's thread. It ends the
 * budget when the heap is full, and leaves the work behind if it does not heed an ended budget.
 */
public final class Supervisor {
  private static final long STACK_BYTES = 512L << 20;
  private static final long TICK_MILLIS = 200;
  private static final long GRACE_NANOS = Duration.ofSeconds(2).toNanos();
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();

  private Supervisor() {}

  /**
   * Returns the work's result or throws what it threw. A full heap or stack is a {@link GaveUp}.
   *
   * @param tick called a few times a second, once the work has taken a second
   */
  public static <T> T run(Budget budget, Runnable tick, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    thread("foa-check", task).start();
    try {
      return await(task, budget, tick);
    } catch (InterruptedException interrupted) {
      budget.stop("the check was interrupted");
      Thread.currentThread().interrupt();
      throw new GaveUp("the check was interrupted");
    } catch (ExecutionException failure) {
      throw translate(failure);
    }
  }

  static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(FutureTask<T> task, Budget budget, Runnable tick)
      throws InterruptedException, ExecutionException {
    long start = System.nanoTime();
    long lastRunning = start;
    HeapWatch heap = null;
    while (true) {
      try {
        try {
          return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException running) {
          long now = System.nanoTime();
          if (!budget.isStopped()) {
            lastRunning = now;
          } else if (now - lastRunning > GRACE_NANOS && !task.isDone()) {
            budget.check();
          }
          if (now - start > QUIET_NANOS) {
            heap = heap == null ? new HeapWatch() : heap;
            if (heap.isExhausted()) {
              budget.stop(GaveUp.outOfMemory());
            }
            tick.run();
          }
        }
      } catch (VirtualMachineError | LinkageError full) {
        // The work has filled the heap, and linking fails too. It will meet the same error.
        Thread.sleep(TICK_MILLIS);
      }
    }
  }

  private static RuntimeException translate(ExecutionException failure) {
    return exhaustion(failure)
        .map(RuntimeException.class::cast)
        .orElseGet(
            () ->
                failure.getCause() instanceof RuntimeException known
                    ? known
                    : new IllegalStateException(failure.getCause()));
  }

  /** The reason to give up, if a full heap or stack lies behind a failure. */
  public static Optional<GaveUp> exhaustion(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return Optional.of(new GaveUp(GaveUp.outOfMemory()));
      }
      if (cause instanceof StackOverflowError) {
        return Optional.of(new GaveUp("the stack is full: the model's formulas nest too deeply"));
      }
    }
    return Optional.empty();
  }
}
