package foa.cli.syntax;

import foa.core.input.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Parses command lines. Bad usage is an {@link InputException} that suggests what was meant. */
public final class Arguments {
  private Arguments() {}

  /** The text that the arguments ask for instead of a command: help or the version. */
  public static Optional<String> information(List<String> arguments) {
    int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
    List<String> options = arguments.subList(0, end);
    if (options.contains("--help") || options.contains("-h") || options.indexOf("help") == 0) {
      Command command = find(arguments);
      CommandLine grammar = command == null ? Grammar.all() : Grammar.of(command);
      return Optional.of(grammar.getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
    if (options.contains("--version") || options.contains("-V")) {
      String version = Arguments.class.getPackage().getImplementationVersion();
      return Optional.of("foa " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
    }
    return Optional.empty();
  }

  /** The completion script for bash and zsh. */
  public static String completion() {
    return AutoComplete.bash("foa", Grammar.all());
  }

  /** The command, which only options and their values may precede. */
  private static @Nullable Command find(List<String> arguments) {
    String previous = "--";
    for (String argument : arguments) {
      for (Command command : Command.values()) {
        if (command.text().equals(argument)) {
          return command;
        }
      }
      if (!argument.startsWith("-") && !previous.startsWith("-")) {
        break;
      }
      previous = argument;
    }
    return null;
  }

  /** Parses a command line whose relative paths start at {@code folder}. */
  public static Request parse(List<String> arguments, Path folder) {
    Command command = find(arguments);
    if (command == null) {
      throw noCommand(arguments);
    }
    List<String> rest = new ArrayList<>(arguments);
    rest.remove(command.text());
    CommandLine.ParseResult parsed;
    try {
      parsed =
          Grammar.of(command)
              .setUnmatchedArgumentsAllowed(true)
              .parseArgs(rest.toArray(new String[0]));
    } catch (CommandLine.ParameterException misuse) {
      throw usage(command, String.valueOf(misuse.getMessage()));
    }
    if (!parsed.unmatched().isEmpty()) {
      throw unmatched(command, parsed.unmatched().get(0));
    }
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec operand : parsed.matchedPositionals()) {
      operands.addAll(operand.originalStringValues());
    }
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      OptionSpec option = parsed.matchedOption(flag.text());
      if (option != null) {
        flags.put(flag, flag.label().isEmpty() ? List.of() : values(flag, option));
      }
    }
    return new Request(command, operands, flags, folder);
  }

  private static List<String> values(Flag flag, OptionSpec option) {
    List<String> values = List.copyOf(option.originalStringValues());
    if (!flag.choices().isEmpty() && !flag.choices().contains(values.get(0))) {
      throw new InputException(
          flag.text()
              + " takes one of "
              + String.join(", ", flag.choices())
              + ", not '"
              + values.get(0)
              + "'");
    }
    return values;
  }

  private static InputException noCommand(List<String> arguments) {
    List<String> names = Stream.of(Command.values()).map(Command::text).toList();
    Optional<String> typed = arguments.stream().filter(word -> !word.startsWith("-")).findFirst();
    String what =
        typed
            .map(word -> "unknown command '" + word + "'" + Spelling.suggestion(word, names))
            .orElse("a command is missing.");
    return new InputException(
        what + " The commands are " + String.join(", ", names) + ". See foa --help");
  }

  private static InputException unmatched(Command command, String word) {
    if (!word.startsWith("-")) {
      return usage(command, "unexpected argument '" + word + "'");
    }
    String name = word.split("=", 2)[0];
    List<String> known = new ArrayList<>(List.of("--help"));
    for (Flag flag : Flag.values()) {
      if (command.takes(flag)) {
        known.add(flag.text());
      } else if (flag.text().equals(name)) {
        return usage(command, name + " does not go with " + command.text());
      }
    }
    return new InputException(
        "unknown option '"
            + name
            + "'"
            + Spelling.suggestion(name, known)
            + " See foa "
            + command.text()
            + " --help");
  }

  private static InputException usage(Command command, String what) {
    return new InputException(
        what.substring(0, 1).toLowerCase(Locale.ROOT)
            + what.substring(1)
            + ". See foa "
            + command.text()
            + " --help");
  }
}
