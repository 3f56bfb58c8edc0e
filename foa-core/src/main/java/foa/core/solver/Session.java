package foa.core.solver;

import foa.core.budget.GaveUp;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/**
 * One JavaSMT context. It frees no formula before it is closed, so whoever asks many questions
 * replaces it from time to time.
 */
final class Session implements AutoCloseable {
  private final ShutdownManager shutdown = ShutdownManager.create();
  private final SolverContext context;
  private final AbstractFormulaManager<?, ?, ?, ?> manager;
  private final Encoder encoder;

  Session(Solvers solver) {
    try {
      context =
          new SolverContextFactory(
                  Configuration.defaultConfiguration(),
                  LogManager.createNullLogManager(),
                  shutdown.getNotifier(),
                  NativeLibraries::load)
              .generateContext(solver);
    } catch (InvalidConfigurationException failure) {
      throw new GaveUp("the solver " + solver + " cannot be started: " + failure.getMessage());
    }
    manager = (AbstractFormulaManager<?, ?, ?, ?>) context.getFormulaManager();
    encoder = new Encoder(manager);
  }

  SolverContext context() {
    return context;
  }

  Encoder encoder() {
    return encoder;
  }

  /** The solver's own handle of this context. */
  Object environment() {
    return manager.getEnvironment();
  }

  /** The solver's own form of a formula. */
  Object unwrap(Formula formula) {
    return manager.extractInfo(formula);
  }

  /** Stops the running query, from any thread. The session is of no use afterwards. */
  void shutDown() {
    shutdown.requestShutdown("the budget ended");
  }

  @Override
  public void close() {
    context.close();
  }
}
