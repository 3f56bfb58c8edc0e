package foa.cli.job;

import foa.cli.syntax.Command;
import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.format.AutomatonDrawing;
import foa.core.format.DotWriter;
import foa.core.format.FoadaWriter;
import foa.core.input.SourceFile;
import foa.run.Models;
import java.util.function.Consumer;

/** The commands that write a model or an automaton. */
final class Translation {
  private Translation() {}

  static OutputFiles.Content of(
      Request request, Models<?> models, Budget budget, Consumer<String> warnings) {
    String format = format(request);
    if (format.equals("dot")
        && request.command() == Command.TRANSLATE
        && !request.has(Flag.ENCODED)) {
      return out -> DotWriter.write(models.draw(), out);
    }
    Automaton automaton =
        switch (request.command()) {
          case COMPLEMENT -> models.complement();
          case INTERSECT -> models.combine(true);
          case UNION -> models.combine(false);
          default -> models.encode();
        };
    String title = String.join(", ", request.operands());
    return switch (format) {
      case "dot" -> out -> DotWriter.write(AutomatonDrawing.of(title, automaton, budget), out);
      case "pa" -> out -> out.write(models.toPa(automaton));
      default -> out -> new FoadaWriter(automaton, budget).write(out, warnings);
    };
  }

  private static String format(Request request) {
    String extension = SourceFile.of(request.value(Flag.OUTPUT).orElse(""), "").extension();
    return request
        .value(Flag.TO)
        .orElse(
            switch (extension) {
              case "dot", "gv" -> "dot";
              case "pa" -> "pa";
              default -> "foada";
            });
  }
}
