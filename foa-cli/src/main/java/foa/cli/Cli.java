package foa.cli;

import foa.cli.batch.Batch;
import foa.cli.job.Job;
import foa.cli.job.Outcome;
import foa.cli.syntax.Arguments;
import foa.cli.syntax.Command;
import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.cli.text.AnswerText;
import foa.cli.text.Json;
import foa.cli.text.Terminal;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Takes a command line to its printed answers and its exit status. */
final class Cli {
  private final Terminal terminal;
  private final Path folder;

  /** Relative paths start at {@code folder}. */
  Cli(Terminal terminal, Path folder) {
    this.terminal = terminal;
    this.folder = folder;
  }

  int run(List<String> arguments) {
    boolean json = arguments.contains(Flag.JSON.text());
    try {
      Optional<String> information = Arguments.information(arguments);
      if (information.isPresent()) {
        terminal.print(information.get());
        return 0;
      }
      Request request = Arguments.parse(arguments, folder);
      if (request.command() == Command.COMPLETION) {
        terminal.print(Arguments.completion());
        return 0;
      }
      if (request.command() == Command.BATCH) {
        return Batch.run(request, terminal);
      }
      return show(Job.run(request, terminal::warn, terminal::progress), json);
    } catch (RuntimeException | Error failure) {
      return show(Outcome.of(failure, 0, 0), json);
    }
  }

  private int show(Outcome outcome, boolean json) {
    String document = outcome.document();
    for (Answer answer : outcome.answers()) {
      if (json) {
        Answer whole = document == null ? answer : answer.withDetail("text", document);
        terminal.print(Json.text(Json.of(whole, outcome.millis())) + "\n");
      } else if (document != null) {
        terminal.print(document);
      } else if (answer.verdict() == Verdict.ERROR
          && answer.trace() == null
          && !answer.details().containsKey("query")) {
        Object excerpt = answer.details().get("excerpt");
        terminal.complain(answer.message() + (excerpt == null ? "" : "\n" + excerpt));
      } else {
        terminal.result(AnswerText.lines(answer), answer.verdict().status());
      }
    }
    if (outcome.fault() != null && Boolean.getBoolean("foa.trace")) {
      StringWriter trace = new StringWriter();
      outcome.fault().printStackTrace(new PrintWriter(trace));
      terminal.complain(trace.toString());
    }
    if (document != null && terminal.hasFailed()) {
      terminal.complain("standard output cannot be written");
      return Verdict.ERROR.status();
    }
    return outcome.status();
  }
}
