package foa.run;

import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.pa.PredicateOptions;
import foa.pa.ProgramOptions;
import foa.ra.RegisterOptions;
import foa.ta.TimedOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The options on how models are read, for all formalisms.
 *
 * @param given the values of each option that is set; a switch has none
 * @param queryFile the {@code .q} file of a UPPAAL model
 */
public record Options(Map<Option, List<String>> given, @Nullable SourceFile queryFile) {
  /** No option is set. */
  public static final Options NONE = new Options(Map.of(), null);

  /** Copies the table. */
  public Options {
    given = Map.copyOf(given);
  }

  /** Refuses the options that a formalism would ignore. */
  void check(Formalism formalism, String subject) {
    for (Option option : Option.values()) {
      if (has(option) && !option.appliesTo(formalism)) {
        throw new InputException(option.flag() + " does not apply to " + subject);
      }
    }
    if (queryFile != null && formalism != Formalism.TIMED) {
      throw new InputException("a file of queries does not apply to " + subject);
    }
  }

  TimedOptions timed() {
    return new TimedOptions(
        has(Option.STRICT_TIME),
        has(Option.CLOSED),
        names(Option.HIDE),
        has(Option.PROJECT),
        single(Option.FINAL),
        single(Option.LEFT_FINAL),
        single(Option.RIGHT_FINAL),
        values(Option.QUERY),
        queryFile);
  }

  RegisterOptions register() {
    String fresh = Objects.requireNonNullElse(single(Option.FRESH), "local");
    if (!fresh.equals("local") && !fresh.equals("global")) {
      throw new InputException("--fresh takes local or global, not '" + fresh + "'");
    }
    return new RegisterOptions(
        has(Option.FIRST_MATCH),
        fresh.equals("global"),
        names(Option.FINAL),
        names(Option.LEFT_FINAL),
        names(Option.RIGHT_FINAL));
  }

  PredicateOptions predicate() {
    return new PredicateOptions(threads(), has(Option.REVERSE));
  }

  ProgramOptions program() {
    return new ProgramOptions(values(Option.DEFINE), threads());
  }

  private boolean has(Option option) {
    return given.containsKey(option);
  }

  private List<String> values(Option option) {
    return given.getOrDefault(option, List.of());
  }

  private @Nullable String single(Option option) {
    return values(option).isEmpty() ? null : values(option).get(0);
  }

  private List<String> names(Option option) {
    List<String> names = new ArrayList<>();
    for (String value : values(option)) {
      for (String name : value.split(",(?![^\\[]*])", -1)) {
        if (name.isBlank()) {
          throw new InputException(option.flag() + " takes names with commas between them");
        }
        names.add(name.strip());
      }
    }
    return names;
  }

  private OptionalInt threads() {
    String text = single(Option.THREADS);
    try {
      return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    } catch (NumberFormatException malformed) {
      throw new InputException("--threads takes a whole number, not '" + text + "'");
    }
  }
}
