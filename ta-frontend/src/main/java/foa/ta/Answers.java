package foa.ta;

import foa.core.automaton.Word;
import foa.core.engine.Result;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.ta.code.ModelError;
import foa.ta.run.Run;
import foa.ta.run.Traces;
import java.util.List;

/** The answers that runs give. */
final class Answers {
  private Answers() {}

  static TextWord word(Run run) {
    return TextWord.of(new Word(run.word()));
  }

  /** The answer for a run that ends in a model error. */
  static Answer error(Run run, ModelError error, Result.Effort effort) {
    String ending =
        "At time "
            + run.last().time()
            + " the run fails: "
            + error.description()
            + " (line "
            + error.place().line()
            + ").";
    return Answer.of(Verdict.ERROR, effort)
        .withMessage(error.located().getMessage())
        .withWord(word(run))
        .withTrace(Traces.of(run, List.of(ending)));
  }

  /** A verdict that a run shows, unless the run ends in a model error. */
  static Answer witness(Verdict verdict, Run run, String conclusion, Result.Effort effort) {
    return run.error()
        .map(error -> error(run, error, effort))
        .orElseGet(
            () ->
                Answer.of(verdict, effort)
                    .withWord(word(run))
                    .withTrace(Traces.of(run, List.of(conclusion))));
  }
}
