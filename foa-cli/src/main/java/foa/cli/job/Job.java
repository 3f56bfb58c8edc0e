package foa.cli.job;

import foa.cli.report.Report;
import foa.cli.syntax.Command;
import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import foa.run.Models;
import foa.run.Options;
import foa.run.Supervisor;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out one request within its time limit. Every failure becomes an outcome. */
public final class Job {
  private final Request request;
  private final Consumer<String> sink;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final long start = System.nanoTime();
  private @Nullable String document;

  private Job(Request request, Consumer<String> sink) {
    this.request = request;
    this.sink = sink;
  }

  /**
   * Runs the request.
   *
   * @param warnings gets each warning once
   * @param progress called a few times a second during a long check
   */
  public static Outcome run(Request request, Consumer<String> warnings, Consumer<Budget> progress) {
    Job job = new Job(request, warnings);
    try (Budget budget = request.timeout().map(Budget::of).orElseGet(Budget::unlimited);
        OutputFiles files = new OutputFiles()) {
      job.checkFiles();
      return job.supervise(budget, files, progress);
    } catch (RuntimeException | Error failure) {
      return Outcome.of(failure, 0, job.millis());
    }
  }

  private long millis() {
    return (System.nanoTime() - start) / 1_000_000;
  }

  private void checkFiles() {
    if (request.has(Flag.PROOF) && request.has(Flag.CHECK_PROOF)) {
      throw new InputException("--proof and --check-proof do not go together");
    }
    List<Path> outputs = outputs(request);
    if (!outputs.isEmpty()) {
      OutputFiles.check(outputs, inputs(request));
    }
  }

  /** The files that a request writes. */
  public static List<Path> outputs(Request request) {
    return Stream.of(Flag.OUTPUT, Flag.PROOF, Flag.REPORT)
        .flatMap(flag -> request.path(flag).stream())
        .toList();
  }

  /** The models, queries and proof that a request reads. */
  public static List<Path> inputs(Request request) {
    List<String> operands = request.operands();
    List<String> files = request.command() == Command.ACCEPTS ? operands.subList(0, 1) : operands;
    return Stream.concat(files.stream().map(request::path), request.path(Flag.CHECK_PROOF).stream())
        .toList();
  }

  private Outcome supervise(Budget budget, OutputFiles files, Consumer<Budget> progress) {
    Outcome outcome;
    try {
      List<Answer> answers =
          Supervisor.run(budget, () -> progress.accept(budget), () -> answer(budget, files));
      outcome = new Outcome(answers, document, null, millis());
    } catch (GaveUp gaveUp) {
      // The work may still be running, and what it has written may be cut short.
      files.close();
      outcome = Outcome.of(gaveUp, budget.states(), millis());
      try (OutputFiles others = new OutputFiles()) {
        return finish(outcome, others);
      }
    }
    return finish(outcome, files);
  }

  private Outcome finish(Outcome outcome, OutputFiles files) {
    Optional<Path> report = request.path(Flag.REPORT);
    if (report.isPresent()) {
      String page =
          Report.of(request.question(), request.line(), outcome.answers(), List.copyOf(warnings));
      files.write(report.get(), out -> out.write(page));
    }
    files.commit();
    return outcome;
  }

  private void warn(String warning) {
    if (warnings.add(warning)) {
      sink.accept(warning);
    }
  }

  private List<Answer> answer(Budget budget, OutputFiles files) throws IOException {
    Command command = request.command();
    List<String> operands = request.operands();
    List<SourceFile> sources = new ArrayList<>();
    for (String operand : operands.subList(0, command.models())) {
      sources.add(SourceFile.read(request.path(operand), this::warn));
    }
    SourceFile queries =
        command == Command.VERIFY && operands.size() > 1
            ? SourceFile.read(request.path(operands.get(1)), this::warn)
            : null;
    Models<?> models =
        Models.read(sources, new Options(request.modelOptions(), queries), this::warn, budget);
    if (command.searches()) {
      return Search.answer(request, models, budget, files, this::warn);
    }
    if (command == Command.ACCEPTS) {
      return List.of(models.accepts(WordArgument.read(request, this::warn)));
    }
    if (command == Command.INFO) {
      return List.of(models.info().withDetail("warnings", List.copyOf(warnings)));
    }
    OutputFiles.Content content = Translation.of(request, models, budget, this::warn);
    Optional<Path> output = request.path(Flag.OUTPUT);
    if (output.isPresent()) {
      files.write(output.get(), content);
    } else {
      StringWriter text = new StringWriter();
      content.writeTo(text);
      document = text.toString();
    }
    return List.of(Answer.of(Verdict.OK, Result.Effort.NONE));
  }
}
