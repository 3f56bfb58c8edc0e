package foa.core.solver;

import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * Sequence interpolants from SMTInterpol, which is loaded by the first query. Only one thread at a
 * time may use an interpolator.
 */
public final class Interpolator implements AutoCloseable {
  private static final long RENEWAL = 50_000;

  private final Budget budget;
  private @Nullable Session session;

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
    if (session == null || session.encoder().size() > RENEWAL) {
      close();
      session = new Session(Solvers.SMTINTERPOL);
    }
    Session current = session;
    Budget.Registration registration = budget.onStop(current::shutDown);
    try (registration;
        InterpolatingProverEnvironment<?> prover =
            current.context().newProverEnvironmentWithInterpolation()) {
      return interpolate(current, prover, parts);
    } catch (InterruptedException
        | SolverException
        | SMTLIBException
        | UnsupportedOperationException
        | AssertionError failure) {
      close();
      budget.check();
      throw new GaveUp("the solver SMTInterpol failed: " + failure.getMessage());
    }
  }

  private static <T> Optional<List<Term>> interpolate(
      Session session, InterpolatingProverEnvironment<T> prover, List<Term> parts)
      throws InterruptedException, SolverException {
    List<T> names = new ArrayList<>();
    for (Term part : parts) {
      names.add(prover.addConstraint(session.encoder().formula(part)));
    }
    if (!prover.isUnsat()) {
      return Optional.empty();
    }
    List<Term> interpolants = new ArrayList<>();
    if (parts.size() > 1) {
      InterpolantReader reader = new InterpolantReader(session.encoder());
      for (BooleanFormula interpolant : prover.getSeqInterpolants0(names)) {
        interpolants.add(reader.readWhole(session.unwrap(interpolant)));
      }
    }
    return Optional.of(interpolants);
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
