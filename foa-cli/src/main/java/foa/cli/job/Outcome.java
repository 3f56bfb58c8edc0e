package foa.cli.job;

import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import foa.run.Supervisor;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a command found.
 *
 * @param answers one for each question, and never none
 * @param document the text of a translation that goes to no file
 * @param fault a failure of our own
 */
public record Outcome(
    List<Answer> answers, @Nullable String document, @Nullable Throwable fault, long millis) {
  private static final int FAULT = 4;

  /** The outcome of a command that ended in an exception. */
  public static Outcome of(Throwable failure, long states, long millis) {
    Answer error = Answer.of(Verdict.ERROR, Result.Effort.NONE);
    if (failure instanceof InputException bad) {
      Answer answer = error.withMessage(bad.getMessage());
      return new Outcome(
          List.of(bad.excerpt().isEmpty() ? answer : answer.withDetail("excerpt", bad.excerpt())),
          null,
          null,
          millis);
    }
    if (failure instanceof GaveUp gaveUp) {
      Result.Effort effort = new Result.Effort(Result.Effort.NONE.engine(), states);
      return new Outcome(
          List.of(Answer.unknown(new Result.Unknown(gaveUp.reason(), effort))), null, null, millis);
    }
    Optional<GaveUp> exhaustion = Supervisor.exhaustion(failure);
    if (exhaustion.isPresent()) {
      return of(exhaustion.get(), states, millis);
    }
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    StackTraceElement[] frames = cause.getStackTrace();
    String message =
        "a fault in foa, not in your input: "
            + cause
            + (frames.length == 0 ? "" : " in " + frames[0]);
    return new Outcome(List.of(error.withMessage(message)), null, failure, millis);
  }

  /** The answer that decides the exit status: an error, else a no, else an open one. */
  public Answer decisive() {
    for (int status : new int[] {2, 1, 3}) {
      for (Answer answer : answers) {
        if (answer.verdict().status() == status) {
          return answer;
        }
      }
    }
    return answers.get(0);
  }

  public int status() {
    return fault != null ? FAULT : decisive().verdict().status();
  }
}
