package foa.api;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.run.Formalism;
import foa.run.Models;
import foa.run.Option;
import foa.run.Options;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model from a file, an automaton from an {@link AutomatonBuilder}, or a boolean combination of
 * such. It is immutable, and several threads may check it at once.
 *
 * <p>Combining takes no time: the work is done by a check, within its time limit. That check throws
 * a {@link ModelException} if the parts come from files of different formalisms, or if one has
 * silent steps.
 */
public final class Model {
  private record Loaded(SourceFile file, ReadOptions options) {}

  private final String name;
  private final @Nullable Loaded loaded;
  private final Set<Formalism> formalisms;
  private final Function<Session, Automaton> encoding;
  private final List<String> warnings;

  private Model(
      String name,
      @Nullable Loaded loaded,
      Set<Formalism> formalisms,
      Function<Session, Automaton> encoding,
      List<String> warnings) {
    this.name = name;
    this.loaded = loaded;
    this.formalisms = formalisms;
    this.encoding = encoding;
    this.warnings = warnings;
  }

  Model(String name, Automaton automaton) {
    this(name, null, Set.of(), session -> automaton, List.of());
  }

  /**
   * Reads a file of any format that foa knows.
   *
   * @throws ModelException if it cannot be read, with the file, line and column
   */
  public static Model load(Path file) {
    return load(file, ReadOptions.defaults());
  }

  /**
   * Reads a file with options.
   *
   * @throws ModelException if it cannot be read, or an option does not apply to it
   */
  public static Model load(Path file, ReadOptions options) {
    return Session.unlimited(
        session -> load(SourceFile.read(file, session::warn), options, session));
  }

  private static Model load(SourceFile file, ReadOptions options, Session session) {
    Function<Session, Models<?>> reader = within -> read(List.of(file), options.given(), within);
    Formalism formalism = reader.apply(session).formalism();
    return new Model(
        file.name(),
        new Loaded(file, options),
        Set.of(formalism),
        within -> reader.apply(within).encode(),
        session.warnings());
  }

  /**
   * Reads a file's text. The name stands in messages, and its extension may tell the format.
   *
   * @throws ModelException if it cannot be read, or an option does not apply to it
   */
  public static Model parse(String name, String text, ReadOptions options) {
    return Session.unlimited(session -> load(SourceFile.of(name, text), options, session));
  }

  /** What seemed doubtful when the file was read. */
  public List<String> warnings() {
    return warnings;
  }

  /** The well-formed words over this model's events that it rejects. */
  public Model complement() {
    return new Model(
        "the complement of " + name,
        null,
        formalisms,
        session -> audible(session).complement(),
        List.of());
  }

  /** The words of both models. */
  public Model intersect(Model other) {
    return combine(other, true);
  }

  /** The words of either model. */
  public Model union(Model other) {
    return combine(other, false);
  }

  private Model combine(Model other, boolean intersection) {
    return new Model(
        "(" + name + (intersection ? " and " : " or ") + other.name + ")",
        null,
        formalismsWith(other),
        session -> beside(other, session).combine(intersection),
        List.of());
  }

  private Set<Formalism> formalismsWith(Model other) {
    Set<Formalism> both = new HashSet<>(formalisms);
    both.addAll(other.formalisms);
    return both;
  }

  private static Models<?> read(
      List<SourceFile> files, Map<Option, List<String>> options, Session session) {
    return Models.read(files, new Options(options, null), session::warn, session.budget());
  }

  /** The model by itself, with the queries that are asked of it. */
  Models<?> alone(Session session, List<String> queries) {
    if (loaded == null) {
      return Models.of(List.of(name), List.of(audible(session)), session::warn, session.budget());
    }
    Map<Option, List<String>> options = loaded.options().given();
    if (!queries.isEmpty()) {
      options.put(Option.QUERY, queries);
    }
    return read(List.of(loaded.file()), options, session);
  }

  /** This model on the left of another. Two files go through their front end together. */
  Models<?> beside(Model right, Session session) {
    if (loaded != null && right.loaded != null) {
      return read(
          List.of(loaded.file(), right.loaded.file()),
          loaded.options().beside(right.loaded.options()),
          session);
    }
    if (formalismsWith(right).size() > 1) {
      throw new InputException(name + " and " + right.name + " are of different formalisms");
    }
    return Models.of(
        List.of(name, right.name),
        List.of(audible(session), right.audible(session)),
        session::warn,
        session.budget());
  }

  /** To the core a silent step is a letter, so only a front end can hide it. */
  private Automaton audible(Session session) {
    Automaton automaton = encoding.apply(session);
    if (automaton.alphabet().stream().anyMatch(Event::silent)) {
      throw new InputException(
          name
              + " has silent steps, so it cannot be part of a combination or be compared with one");
    }
    return automaton;
  }

  /** The name that messages use. */
  @Override
  public String toString() {
    return name;
  }
}
