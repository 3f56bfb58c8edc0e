package foa.run;

import foa.core.budget.Budget;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a counterexample to the second inclusion of an equivalence, for a few seconds, once the
 * first has run for a few. The first may never end, and would hide a short word of the second.
 */
final class Scout implements AutoCloseable {
  private static final Duration WAIT = Duration.ofSeconds(3);
  private static final Duration SEARCH = Duration.ofSeconds(3);

  private final Thread thread;
  private final Budget whole;
  private final Budget own;
  private @Nullable Answer found;
  private boolean closed;

  /** Starts waiting. If it finds a word, it ends {@code whole}, and so the first inclusion. */
  Scout(Budget whole, Function<Budget, Answer> inclusion) {
    this.whole = whole;
    own = whole.child();
    thread = Supervisor.thread("foa-scout", () -> search(inclusion));
    // The second inclusion runs in full later, and reports whatever goes wrong here.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }

  private void search(Function<Budget, Answer> inclusion) {
    try {
      Thread.sleep(WAIT.toMillis());
    } catch (InterruptedException needless) {
      return;
    }
    try (Budget timer = Budget.of(SEARCH)) {
      timer.onStop(() -> own.stop("the scout's time is over"));
      report(inclusion.apply(own));
    }
  }

  private synchronized void report(Answer answer) {
    if (!closed && answer.verdict() == Verdict.NOT_INCLUDED) {
      found = answer;
      whole.stop("the other inclusion has a counterexample");
    }
  }

  synchronized Optional<Answer> found() {
    return Optional.ofNullable(found);
  }

  @Override
  public synchronized void close() {
    closed = true;
    own.stop("the first inclusion has ended");
    own.close();
    thread.interrupt();
  }
}
