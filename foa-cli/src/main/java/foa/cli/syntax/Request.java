package foa.cli.syntax;

import foa.core.input.InputException;
import foa.run.Option;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A parsed command line.
 *
 * @param flags the values of each flag that is given; a switch has none
 * @param folder where relative paths start
 */
public record Request(
    Command command, List<String> operands, Map<Flag, List<String>> flags, Path folder) {
  private static final double LONGEST_SECONDS = 1e9;

  /** Refuses a malformed time limit. */
  public Request {
    flags.getOrDefault(Flag.TIMEOUT, List.of()).forEach(Request::duration);
  }

  public boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  public Optional<String> value(Flag flag) {
    return flags.getOrDefault(flag, List.of()).stream().findFirst();
  }

  public Optional<Path> path(Flag flag) {
    return value(flag).map(this::path);
  }

  /** The file that a name on the command line stands for. */
  public Path path(String name) {
    if (name.isEmpty()) {
      throw new InputException("a file name is empty");
    }
    try {
      return folder.resolve(name);
    } catch (InvalidPathException invalid) {
      boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(name);
      throw new InputException(
          name + ": not a valid file name" + (ascii ? "" : " in this locale; set LC_ALL=C.UTF-8"));
    }
  }

  /** The same request, with another's value for each of these flags that it lacks. */
  public Request inheriting(Request other, Flag... inherited) {
    Map<Flag, List<String>> more = new EnumMap<>(Flag.class);
    for (Flag flag : inherited) {
      other.value(flag).ifPresent(value -> more.put(flag, List.of(value)));
    }
    more.putAll(flags);
    return new Request(command, operands, more, folder);
  }

  public Optional<Duration> timeout() {
    return value(Flag.TIMEOUT).map(Request::duration);
  }

  private static Duration duration(String text) {
    double seconds = text.matches("\\d*\\.?\\d+([eE]\\d+)?") ? Double.parseDouble(text) : 0;
    if (seconds <= 0) {
      throw new InputException("--timeout takes a number of seconds above 0, not '" + text + "'");
    }
    return Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000));
  }

  /** What a command that searches asks, as a sentence. */
  public String question() {
    String first = operands.get(0);
    return switch (command) {
      case EMPTY -> "Does " + first + " accept no word?";
      case INCLUDE -> "Is " + first + " included in " + operands.get(1) + "?";
      case EQUIV -> "Is " + first + " equivalent to " + operands.get(1) + "?";
      default -> "Does " + first + " have its properties?";
    };
  }

  /** A command line that asks the same, without the flags that only say where output goes. */
  public String line() {
    List<String> words = new ArrayList<>(List.of("foa", command.text()));
    words.addAll(operands);
    flags.forEach(
        (flag, values) -> {
          if (flag != Flag.REPORT && flag != Flag.JSON) {
            words.addAll(values.isEmpty() ? List.of(flag.text()) : List.of());
            values.forEach(value -> words.addAll(List.of(flag.text(), value)));
          }
        });
    return ShellWords.join(words);
  }

  /** The flags that say how models are read. */
  public Map<Option, List<String>> modelOptions() {
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    flags.forEach(
        (flag, values) -> {
          Option option = flag.option();
          if (option != null) {
            options.put(option, values);
          }
        });
    return options;
  }
}
