package foa.core.check;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.membership.Membership;
import foa.core.proof.ProofFile;
import foa.core.proof.ProofWriter;
import foa.core.question.Checker;
import java.io.StringReader;
import java.io.StringWriter;

/**
 * Searches, and then confirms the evidence: it writes and checks the proof of each empty result,
 * and tests each word for membership. Evidence that fails is an {@link IllegalStateException}.
 */
public final class AuditingChecker implements Checker {
  private final Engine engine;
  private final Budget budget;

  public AuditingChecker(Engine engine, Budget budget) {
    this.engine = engine;
    this.budget = budget;
  }

  @Override
  public Result check(Problem problem, Budget within) {
    Result result = engine.check(problem.automaton(), within);
    try {
      if (result instanceof Result.NonEmpty found
          && !Membership.accepts(problem.automaton(), found.word(), within)) {
        throw new IllegalStateException(
            result.effort().engine() + " gave a word that is not accepted: " + found.word());
      }
      if (result instanceof Result.Empty empty) {
        audit(problem, empty, within);
      }
    } catch (GaveUp stopped) {
      return new Result.Unknown(
          stopped.reason() + ", while the evidence was confirmed", result.effort());
    }
    return result;
  }

  private static void audit(Problem problem, Result.Empty empty, Budget budget) {
    StringWriter text = new StringWriter();
    new ProofWriter(text, budget).section(problem, empty.invariant());
    String script = text.toString();
    try {
      new ProofFile("proof", () -> new StringReader(script), budget).check(problem).orElseThrow();
    } catch (InputException refused) {
      throw new IllegalStateException(
          empty.effort().engine() + " gave a proof that is refused: " + refused.getMessage(),
          refused);
    }
  }

  @Override
  public Budget budget() {
    return budget;
  }
}
