package foa.cli.job;

import foa.cli.syntax.Request;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.run.Models;
import java.util.List;
import java.util.function.Consumer;

/** The commands that decide emptiness problems, with their proofs. */
final class Search {
  private Search() {}

  static List<Answer> answer(
      Request request,
      Models<?> models,
      Budget budget,
      OutputFiles files,
      Consumer<String> warnings) {
    return ask(
        request,
        models,
        new Checker() {
          @Override
          public Result check(Problem problem) {
            return new Result.Unknown("this build has no engine", Result.Effort.NONE);
          }

          @Override
          public Budget budget() {
            return budget;
          }
        });
  }

  static List<Answer> ask(Request request, Models<?> models, Checker checker) {
    List<Answer> answers =
        switch (request.command()) {
          case EMPTY -> List.of(models.empty(checker));
          case INCLUDE -> List.of(models.include(checker));
          case EQUIV -> List.of(models.equiv(checker));
          default -> models.verify(checker);
        };
    if (answers.isEmpty()) {
      throw new InputException(
          request.operands().get(0) + ": there is no query; give one with --query");
    }
    return answers;
  }
}
