package foa.pa;

import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.FrontEnd;
import foa.pa.program.model.Program;
import java.nio.file.Path;
import java.time.Duration;

/** Verifies C texts for the tests, checking each proof that the core finds. */
final class Programs {
  static final Path EXAMPLES = Path.of("..", "examples", "programs");

  private Programs() {}

  static SourceFile example(String name) {
    return SourceFile.read(EXAMPLES.resolve(name), warning -> {});
  }

  static Program read(String text) {
    return new ProgramFrontEnd(ProgramOptions.DEFAULT, warning -> {}, Budget.unlimited())
        .read(SourceFile.of("t.c", text), FrontEnd.Side.ONLY);
  }

  static Answer verify(String text) {
    return verify(SourceFile.of("t.c", text), ProgramOptions.DEFAULT);
  }

  static Answer verify(SourceFile file, ProgramOptions options) {
    try (Budget budget = Budget.of(Duration.ofMinutes(2))) {
      return verify(file, options, new AuditingChecker(Engines.named("antichain"), budget));
    }
  }

  static Answer verify(SourceFile file, ProgramOptions options, Checker checker) {
    ProgramFrontEnd front = new ProgramFrontEnd(options, warning -> {}, checker.budget());
    return front.verify(front.read(file, FrontEnd.Side.ONLY), checker).get(0);
  }
}
