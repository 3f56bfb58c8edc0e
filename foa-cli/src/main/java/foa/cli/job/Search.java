package foa.cli.job;

import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.check.ReplayingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.Engine;
import foa.core.engine.auto.Engines;
import foa.core.input.InputException;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.run.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
    Optional<Path> given = request.path(Flag.CHECK_PROOF);
    if (given.isPresent()) {
      ReplayingChecker checker = new ReplayingChecker(given.get(), budget);
      List<Answer> answers = ask(request, models, checker);
      // Among several queries, those that a word answers have no proof, and stay open.
      boolean partial = answers.size() > 1 && checker.confirmedAny();
      return budget.isStopped() || partial
          ? answers
          : answers.stream().map(Search::unproved).toList();
    }
    Optional<Path> wanted = request.path(Flag.PROOF);
    SearchingChecker checker = new SearchingChecker(engine(request), budget, wanted.isPresent());
    List<Answer> answers = ask(request, models, checker);
    if (wanted.isPresent()) {
      if (checker.hasProof() && answers.stream().anyMatch(Search::restsOnEmptiness)) {
        files.write(wanted.get(), checker::writeProof);
      } else {
        warnings.accept(wanted.get() + " is not written, because no answer rests on a proof");
      }
    }
    return answers;
  }

  private static Engine engine(Request request) {
    return Engines.named(request.value(Flag.ENGINE).orElse("auto"));
  }

  private static Answer unproved(Answer answer) {
    boolean open =
        answer.verdict() == Verdict.UNKNOWN && !answer.message().contains(GaveUp.outOfMemory());
    return open ? answer.withVerdict(Verdict.ERROR) : answer;
  }

  private static boolean restsOnEmptiness(Answer answer) {
    return answer.verdict().status() <= 1 && answer.word() == null && answer.trace() == null;
  }

  private static List<Answer> ask(Request request, Models<?> models, Checker checker) {
    List<Answer> answers =
        switch (request.command()) {
          case EMPTY -> List.of(models.empty(checker));
          case INCLUDE -> List.of(models.include(checker));
          case EQUIV ->
              List.of(
                  models.equiv(checker, budget -> new SearchingChecker(engine(request), budget)));
          default -> models.verify(checker);
        };
    if (answers.isEmpty()) {
      throw new InputException(
          request.operands().get(0) + ": there is no query; give one with --query");
    }
    return answers;
  }
}
