package foa.core.budget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells long computations when to stop, and carries their progress to whoever shows it. */
public final class Budget implements AutoCloseable {
  /** Undoes {@link #onStop}. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  private final @Nullable Budget parent;
  private final List<Runnable> listeners = new ArrayList<>();
  private Registration link = () -> {};
  private volatile @Nullable String stopped;
  private volatile long states;
  private volatile long queue;

  private Budget(@Nullable Budget parent) {
    this.parent = parent;
  }

  /** A budget that ends only by {@link #stop}. */
  public static Budget unlimited() {
    return new Budget(null);
  }

  /** A budget that ends after this time. Close it to release its timer. */
  public static Budget of(Duration limit) {
    Budget budget = unlimited();
    Thread timer =
        new Thread(
            () -> {
              try {
                Thread.sleep(Math.max(0, limit.toMillis()));
                budget.stop("the time limit was reached");
              } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
              }
            },
            "foa-timer");
    timer.setDaemon(true);
    timer.start();
    budget.link = timer::interrupt;
    return budget;
  }

  /** A budget that ends with this one, and can also be stopped alone. Close it after use. */
  public Budget child() {
    Budget child = new Budget(this);
    child.link = onStop(() -> child.stop(Objects.requireNonNull(stopped)));
    return child;
  }

  /** Throws {@link GaveUp} if the budget has ended. Cheap enough for inner loops. */
  public void check() {
    String reason = stopped;
    if (reason != null) {
      throw new GaveUp(reason);
    }
  }

  public boolean isStopped() {
    return stopped != null;
  }

  /** Ends the budget, from any thread. The first reason stays. */
  public synchronized void stop(String reason) {
    if (stopped == null) {
      stopped = reason;
      listeners.forEach(Runnable::run);
    }
  }

  /** Runs an action when the budget ends, or now if it has; never after the registration closed. */
  public synchronized Registration onStop(Runnable action) {
    if (stopped != null) {
      action.run();
    }
    listeners.add(action);
    return () -> {
      synchronized (this) {
        listeners.remove(action);
      }
    };
  }

  /** Records how far a search is. */
  public void progress(long kept, long waiting) {
    states = kept;
    queue = waiting;
    if (parent != null) {
      parent.progress(kept, waiting);
    }
  }

  /** The states kept by the search that reported last. */
  public long states() {
    return states;
  }

  /** The states that this search has still to expand. */
  public long queue() {
    return queue;
  }

  @Override
  public void close() {
    link.close();
  }
}
