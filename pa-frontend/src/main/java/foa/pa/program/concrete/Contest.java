package foa.pa.program.concrete;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.question.Checker;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.proof.Verifier;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs the refinement loop, and after a while an {@link Enumeration} beside it where one applies.
 * The first to decide stops the other, so this is as sound as each of them.
 */
public final class Contest implements AutoCloseable {
  /** Most proofs by assertions take less than this, and they tell the user more. */
  private static final long HEAD_START_MILLIS = 2_000;

  private static final long STACK_BYTES = 512L << 20;
  private static final String LOST = "the program was decided another way";

  private final StepGraph graph;
  private final Checker checker;
  private final Budget refining;
  private final Budget enumerating;
  private final Verifier verifier;
  private final AtomicBoolean decided = new AtomicBoolean();
  private Result.Effort enumerated = Result.Effort.NONE;

  public Contest(StepGraph graph, Checker checker) {
    this.graph = graph;
    this.checker = checker;
    refining = checker.budget().child();
    enumerating = checker.budget().child();
    verifier = new Verifier(graph, checker, refining);
  }

  /** The refinement loop, which can also be used alone. */
  public Verifier verifier() {
    return verifier;
  }

  /** The work of all checks so far. */
  public Result.Effort effort() {
    return verifier.effort().plus(enumerated);
  }

  /** Checks all runs. */
  public Verifier.Outcome decide() {
    boolean stored = checker.sections().contains(Enumeration.CLAIM);
    if (!Enumeration.applies(graph) || (checker.isReplaying() && !stored)) {
      return verifier.verify(OptionalInt.empty());
    }
    return stored ? taken(Enumeration.of(graph, checker, enumerating)) : race();
  }

  private Verifier.Outcome race() {
    CountDownLatch refined = new CountDownLatch(1);
    CompletableFuture<Enumeration> rival =
        CompletableFuture.supplyAsync(() -> enumerate(refined), Contest::spawn);
    Verifier.Outcome outcome;
    try {
      outcome = verifier.verify(OptionalInt.empty());
      if (wins(outcome, enumerating)) {
        return outcome;
      }
    } catch (RuntimeException | Error fault) {
      enumerating.stop(LOST);
      throw fault;
    } finally {
      refined.countDown();
    }
    Enumeration other = result(rival);
    return other.outcome() instanceof Verifier.Open ? outcome : taken(other);
  }

  private Enumeration enumerate(CountDownLatch refined) {
    try {
      refined.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    if (enumerating.isStopped()) {
      return Enumeration.open(LOST);
    }
    Enumeration enumeration = Enumeration.of(graph, checker, enumerating);
    return wins(enumeration.outcome(), refining) ? enumeration : Enumeration.open(LOST);
  }

  /** Whether this is the first decision. If so, the other side is stopped. */
  private boolean wins(Verifier.Outcome outcome, Budget other) {
    boolean first = !(outcome instanceof Verifier.Open) && decided.compareAndSet(false, true);
    if (first) {
      other.stop(LOST);
    }
    return first;
  }

  private Verifier.Outcome taken(Enumeration enumeration) {
    enumerated = enumeration.effort();
    return enumeration.outcome();
  }

  private static void spawn(Runnable work) {
    Thread thread = new Thread(null, work, "foa-states", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private static Enumeration result(CompletableFuture<Enumeration> rival) {
    try {
      return rival.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof OutOfMemoryError) {
        return Enumeration.open(GaveUp.outOfMemory());
      }
      throw failed;
    }
  }

  @Override
  public void close() {
    verifier.close();
    refining.close();
    enumerating.close();
  }
}
