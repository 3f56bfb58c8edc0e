package foa.cli.batch;

import foa.cli.job.Job;
import foa.cli.job.Outcome;
import foa.cli.job.OutputFiles;
import foa.cli.syntax.Arguments;
import foa.cli.syntax.Command;
import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.cli.syntax.ShellWords;
import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.core.question.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of a batch file: the expected verdict, then a command line.
 *
 * @param line its number in the file
 */
record Check(SourceFile file, int line) {
  private static final int FAULT = 4;

  /**
   * How a check ended.
   *
   * @param status 0 if as expected, 1 for another verdict, 2 for an error, 3 if open, 4 for a fault
   */
  record Ending(Check check, Outcome outcome, int status, List<String> warnings) {
    String label() {
      return List.of("pass", "FAIL", "ERROR", "OPEN", "FAULT").get(status);
    }

    String explanation() {
      String message = outcome.decisive().message();
      return "expected "
          + check.expected()
          + ", got "
          + verdicts(outcome)
          + (message.isEmpty() ? "" : ": " + message);
    }
  }

  static List<Check> all(SourceFile file) {
    List<Check> checks = new ArrayList<>();
    int lines = file.at(file.text().length()).line();
    for (int line = 1; line <= lines; line++) {
      String text = file.line(line).strip();
      if (!text.isEmpty() && !text.startsWith("#")) {
        checks.add(new Check(file, line));
      }
    }
    return checks;
  }

  private String[] parts() {
    return file.line(line).strip().split("\\s+", 2);
  }

  /** One verdict, or one for each query with commas between them. */
  String expected() {
    return parts()[0];
  }

  String command() {
    return parts().length < 2 ? "" : parts()[1];
  }

  /** The command, whose paths start at the batch file's folder. */
  private Request request(Request batch) {
    Path list = batch.path(batch.operands().get(0));
    try {
      for (String verdict : expected().split(",", -1)) {
        if (Stream.of(Verdict.values()).noneMatch(known -> known.text().equals(verdict))) {
          throw new InputException(
              "a line starts with the expected verdict, and '" + verdict + "' is none");
        }
      }
      Request request =
          Arguments.parse(ShellWords.split(command()), list.resolveSibling(""))
              .inheriting(batch, Flag.TIMEOUT, Flag.ENGINE);
      if (request.command() == Command.BATCH || request.command() == Command.COMPLETION) {
        throw new InputException(request.command().text() + " is not a check");
      }
      OutputFiles.check(Job.outputs(request), List.of(list));
      return request;
    } catch (InputException misuse) {
      throw new Place(file, line, 1).error(misuse.getMessage());
    }
  }

  /** The files that the check reads or writes. A malformed one, which never runs, has none. */
  List<Path> files(Request batch) {
    try {
      Request request = request(batch);
      return Stream.concat(Job.inputs(request).stream(), Job.outputs(request).stream()).toList();
    } catch (InputException malformed) {
      return List.of();
    }
  }

  Ending run(Request batch, Consumer<Budget> progress) {
    Request request;
    try {
      request = request(batch);
    } catch (InputException malformed) {
      return new Ending(this, Outcome.of(malformed, 0, 0), Verdict.ERROR.status(), List.of());
    }
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Outcome outcome = Job.run(request, warnings::add, progress);
    boolean passed =
        expected().equals(verdicts(outcome))
            || expected().equals(outcome.decisive().verdict().text());
    int status = outcome.status() == FAULT ? FAULT : passed ? 0 : Math.max(1, outcome.status());
    return new Ending(this, outcome, status, List.copyOf(warnings));
  }

  private static String verdicts(Outcome outcome) {
    return outcome.answers().stream()
        .map(answer -> answer.verdict().text())
        .collect(Collectors.joining(","));
  }
}
