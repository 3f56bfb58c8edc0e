package foa.core.solver;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Term;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;

/**
 * Sequence interpolants from SMTInterpol, which is loaded by the first query. Only one thread at a
 * time may use an interpolator.
 */
public final class Interpolator implements AutoCloseable {
  private static final long RENEWAL = 50_000;
  private static final long STACK_BYTES = 256L << 20;

  /** SMTInterpol can be slow to notice a stop, and the caller must not have to wait for it. */
  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "foa-interpolation", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private final Budget budget;
  private @Nullable Session session;
  private long named;

  private Interpolator(Budget budget) {
    this.budget = budget;
  }

  /** This is cheap. */
  public static Interpolator open(Budget budget) {
    return new Interpolator(budget);
  }

  /**
   * Interpolates formulas A(0) to A(n) that hold neither predicates nor quantifiers. The result is
   * I(0) to I(n-1): A(0) implies I(0), I(k-1) and A(k) imply I(k), I(n-1) contradicts A(n), and
   * I(k) holds only variables that occur both up to A(k) and after it. Rarely, one holds a
   * quantifier.
   *
   * @return nothing if the formulas can all hold together
   * @throws GaveUp if the budget ends or SMTInterpol fails
   */
  public Optional<List<Term>> interpolate(List<Term> parts) {
    for (Term part : parts) {
      if (part.hasPredicates() || part.hasQuantifiers()) {
        throw new IllegalArgumentException("cannot interpolate " + part);
      }
    }
    budget.check();
    if (session == null || session.encoder().size() + named > RENEWAL) {
      close();
      session = new Session(Solvers.SMTINTERPOL);
    }
    Session current = session;
    long first = named;
    named += parts.size();
    CompletableFuture<Optional<List<Term>>> answer =
        CompletableFuture.supplyAsync(() -> ask(current, parts, first), WORKERS);
    Budget.Registration registration =
        budget.onStop(
            () -> {
              current.shutDown();
              answer.cancel(false);
            });
    try (registration) {
      return answer.join();
    } catch (CancellationException | CompletionException failure) {
      // The worker may still be busy with the session, which holds no native memory.
      session = null;
      budget.check();
      if (failure.getCause() instanceof VirtualMachineError exhausted) {
        throw exhausted;
      }
      throw failure.getCause() instanceof GaveUp gaveUp
          ? gaveUp
          : new GaveUp("the solver SMTInterpol failed: " + failure.getMessage());
    }
  }

  private Optional<List<Term>> ask(Session current, List<Term> parts, long firstName) {
    try (InterpolationQuery query = new InterpolationQuery(current, budget)) {
      for (int i = 0; i < parts.size(); i++) {
        budget.check();
        Term part = Unsharing.apply(parts.get(i));
        query.add(current.unwrap(current.encoder().formula(part)), "part" + (firstName + i));
      }
      if (!query.isUnsatisfiable()) {
        return Optional.empty();
      }
      InterpolantReader reader = new InterpolantReader(current.encoder());
      return Optional.of(
          parts.size() < 2
              ? List.of()
              : query.interpolants().stream().map(reader::readWhole).toList());
    }
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
      named = 0;
    }
  }
}
