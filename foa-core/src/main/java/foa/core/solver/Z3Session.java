package foa.core.solver;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;

/**
 * A JavaSMT context for Z3, with Z3's own handles laid open: JavaSMT's provers have no answer
 * "unknown", no limit for one query and no Horn logic.
 */
final class Z3Session implements AutoCloseable {
  private static final long NO_LIMIT = 0xFFFF_FFFFL;
  private static final int INTERRUPT_PAUSE_MILLIS = 5;

  private final Session session = new Session(Solvers.Z3);
  private final long context = (Long) session.environment();
  private final Budget budget;
  private final Budget.Registration registration;
  private volatile boolean running;
  private boolean closed;
  private long limit = NO_LIMIT;

  Z3Session(Budget budget) {
    this.budget = budget;
    this.registration = budget.onStop(this::interrupt);
  }

  long context() {
    return context;
  }

  Encoder encoder() {
    return session.encoder();
  }

  /** The expression for a term, which lives as long as this session. */
  long encode(Term term) {
    return (Long) session.unwrap(session.encoder().encode(term));
  }

  Z3Reader reader(List<Variable> bound) {
    return new Z3Reader(context, session.encoder(), bound);
  }

  /** Reads an expression that Z3 has just returned and that nothing else refers to. */
  Term read(long expression) {
    Native.incRef(context, expression);
    try {
      return reader(List.of()).read(expression);
    } finally {
      Native.decRef(context, expression);
    }
  }

  /**
   * Hands over the parameters that each solver needs. Without them Z3 takes Ctrl-C for itself
   * during a query, and the process goes on.
   */
  void configure(LongConsumer setParameters) {
    long parameters = Native.mkParams(context);
    Native.paramsIncRef(context, parameters);
    Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "ctrl_c"), false);
    setParameters.accept(parameters);
    Native.paramsDecRef(context, parameters);
  }

  /** Sets the time for each later query; zero is no limit. */
  void limit(long millis) {
    long wanted = millis <= 0 ? NO_LIMIT : Math.min(millis, NO_LIMIT);
    if (wanted != limit) {
      limit = wanted;
      Native.updateParamValue(context, "timeout", Long.toString(wanted));
    }
  }

  /** Runs calls to Z3 so that the budget can end them. */
  <T> T call(Supplier<T> calls) {
    running = true;
    try {
      budget.check();
      T result = calls.get();
      budget.check();
      return result;
    } catch (Z3Exception failure) {
      budget.check();
      throw new GaveUp("the solver Z3 failed: " + failure.getMessage());
    } finally {
      running = false;
    }
  }

  void checkBudget() {
    budget.check();
  }

  static Satisfiability answer(int status) {
    if (status == 0) {
      return Satisfiability.UNKNOWN;
    }
    return status > 0 ? Satisfiability.SAT : Satisfiability.UNSAT;
  }

  /** Z3 forgets an interrupt that comes just before a query starts, so it is repeated. */
  private void interrupt() {
    if (!running) {
      return;
    }
    Thread thread =
        new Thread(
            () -> {
              try {
                while (interruptOnce()) {
                  Thread.sleep(INTERRUPT_PAUSE_MILLIS);
                }
              } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
              }
            },
            "foa-z3-interrupt");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized boolean interruptOnce() {
    if (closed || !running) {
      return false;
    }
    try {
      Native.interrupt(context);
    } catch (Z3Exception ofTheQuery) {
      // The binding reports the error code of the other thread's call, which handles it itself.
    }
    return true;
  }

  @Override
  public void close() {
    registration.close();
    synchronized (this) {
      closed = true;
    }
    session.close();
  }
}
