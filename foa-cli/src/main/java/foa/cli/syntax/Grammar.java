package foa.cli.syntax;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Tells picocli the commands and flags. It uses no annotations and builds only the command in use,
 * because reflection would take a large share of a small check's time.
 */
final class Grammar {
  private Grammar() {}

  /** The program with all its commands. */
  static CommandLine all() {
    CommandSpec root = CommandSpec.create().name("foa").addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .customSynopsis("foa COMMAND FILE... [OPTIONS]")
        .description(
            "Can this system do anything that its specification forbids? Checks timed, register, predicate and alternating automata, and threaded C programs.")
        .footer(
            "%nExit status: 0 yes, 1 no, 2 bad input, 3 unknown, 4 a fault in foa.",
            "Each command has its own help, as in: foa include --help");
    for (Command command : Command.values()) {
      root.addSubcommand(command.text(), of(command));
    }
    return new CommandLine(root).setExpandAtFiles(false);
  }

  /** One command by itself. */
  static CommandLine of(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.text());
    List<String> operands = command.operands();
    for (int i = 0; i < operands.size(); i++) {
      boolean optional = operands.get(i).startsWith("[");
      String label = operands.get(i).replace("[", "").replace("]", "");
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(i))
              .arity(optional ? "0..1" : "1")
              .required(!optional)
              .paramLabel(label)
              .description(describe(label))
              .type(label.equals("WORD") ? String.class : java.io.File.class)
              .build());
    }
    for (Flag flag : Flag.values()) {
      if (command.takes(flag)) {
        spec.addOption(option(flag));
      }
    }
    spec.addOption(help());
    spec.usageMessage()
        .customSynopsis(
            ("foa " + command.text() + " " + String.join(" ", operands)).strip() + " [OPTIONS]")
        .description(command.summary())
        .sortOptions(false)
        .longOptionsMaxWidth(24)
        .width(100)
        .footer("%nExample:", "  " + command.example());
    return new CommandLine(spec).setExpandAtFiles(false).setSeparator("=");
  }

  private static String describe(String operand) {
    return switch (operand) {
      case "LEFT" -> "The system.";
      case "RIGHT" -> "The specification, in the same formalism.";
      case "WORD" ->
          "A word as foa prints it, in text or JSON; a file that holds one; or - for standard input.";
      case "MODEL" -> "A UPPAAL model or a C program.";
      case "FILE.q" -> "Queries. Without this or --query, the model's own are checked.";
      default -> "The file to read.";
    };
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        flag == Flag.OUTPUT
            ? OptionSpec.builder("-o", flag.text())
            : OptionSpec.builder(flag.text());
    option.description(flag.description());
    if (flag.label().isEmpty()) {
      return option.type(boolean.class).arity("0").build();
    }
    if (!flag.choices().isEmpty()) {
      option.completionCandidates(flag.choices());
    }
    Class<?> single = flag.namesFile() ? java.io.File.class : String.class;
    return option
        .paramLabel(flag.label())
        .arity("1")
        .type(flag.repeats() ? String[].class : single)
        .build();
  }
}
