package foa.ta;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.input.InputException;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.ta.code.Condition;
import foa.ta.compile.CompiledModel;
import foa.ta.encoding.Encoding;
import foa.ta.model.Labelling;
import foa.ta.model.Language;
import foa.ta.model.Semantics;
import foa.ta.run.Membership;
import foa.ta.run.Replay;
import foa.ta.run.Run;
import foa.ta.run.Traces;
import foa.ta.syntax.Document;
import foa.ta.syntax.QueryText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** UPPAAL networks as timed languages, and their reachability queries. */
public final class TimedFrontEnd implements FrontEnd<TimedModel> {
  private static final int MOST_NAMED = 8;

  private final TimedOptions options;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final Encoding encoding;

  public TimedFrontEnd(TimedOptions options, Consumer<String> warnings, Budget budget) {
    this.options = options;
    this.warnings = warnings;
    this.budget = budget;
    this.encoding = new Encoding(options.strictTime(), budget);
  }

  @Override
  public String formalism() {
    return "timed automaton";
  }

  @Override
  public boolean recognises(SourceFile file) {
    return Document.recognises(file);
  }

  @Override
  public TimedModel read(SourceFile file, Side side) {
    Document document = Document.read(file, budget);
    CompiledModel compiled = new CompiledModel(document, warnings, budget);
    String own =
        side == Side.RIGHT
            ? options.rightAccepting()
            : side == Side.LEFT ? options.leftAccepting() : null;
    String formula = own != null ? own : options.accepting();
    Condition acceptance = compiled.network().marked();
    if (formula != null) {
      SourceFile text =
          SourceFile.of(
              own == null ? "--final" : side == Side.LEFT ? "--left-final" : "--right-final",
              formula);
      String context = " in the final formula for " + file.name();
      acceptance =
          compiled.formula(
              QueryText.stateFormula(text.text(), text.start(), context, budget), context);
    }
    if (new Semantics(compiled.network(), true, acceptance, budget).initial().isEmpty()) {
      warnings.accept(
          file.name() + ": the first state breaks an invariant, so the model has no run at all");
    }
    return new TimedModel(document, compiled, side, formula, acceptance);
  }

  @Override
  public Map<String, Object> info(TimedModel model) {
    return Overview.info(model, alone(model));
  }

  @Override
  public Drawing draw(TimedModel model) {
    return Overview.draw(model.network());
  }

  @Override
  public Automaton encode(TimedModel model) {
    Set<String> shown = shown(List.of(model));
    return encoding.stepwise(language(model, shown, tau(shown)), translation(List.of()), "");
  }

  /** Each side lets the other's silent steps pass, so that they need not be taken together. */
  @Override
  public List<Automaton> encode(TimedModel left, TimedModel right) {
    Set<String> shown = shown(List.of(left, right));
    Language one = language(left, shown, tau(shown));
    Language other = language(right, shown, tau(shown));
    return List.of(
        encoding.stepwise(one, translation(other.labelling().silentEvents()), "left "),
        encoding.stepwise(other, translation(one.labelling().silentEvents()), "right "));
  }

  @Override
  public Automaton complement(TimedModel model) {
    if (alone(model).hasSilentSteps()) {
      throw new InputException(
          model.name()
              + ": a model with silent steps cannot be complemented; include takes it as a specification");
    }
    return encode(model).complement();
  }

  @Override
  public Answer empty(TimedModel model, Checker checker) {
    Language language = alone(model);
    Automaton automaton = encoding.stepwise(language, Encoding.Extras.ERRORS, "");
    Result result =
        checker.check(
            new Checker.Problem("the model accepts no word and reaches no error", automaton));
    if (result instanceof Result.NonEmpty found) {
      Run run = Replay.of(language, Encoding.cues(found), budget);
      return Answers.witness(Verdict.NONEMPTY, run, "The model accepts here.", result.effort());
    }
    return result instanceof Result.Unknown unknown
        ? Answer.unknown(unknown)
        : Answer.of(Verdict.EMPTY, result.effort());
  }

  @Override
  public Answer include(TimedModel left, TimedModel right, Checker checker) {
    Set<String> shown =
        shown(left.side == Side.RIGHT ? List.of(right, left) : List.of(left, right));
    return new Inclusion(
            language(left, shown, null),
            language(right, shown, null),
            right.finalFormula == null,
            encoding,
            checker)
        .decide();
  }

  @Override
  public Answer accepts(TimedModel model, TextWord word) {
    List<Letter> letters = new ArrayList<>();
    Rational last = Rational.ZERO;
    for (TextWord.Entry entry : word.letters()) {
      String where = "event " + (letters.size() + 1) + " of the word";
      if (entry.data().size() != 1) {
        throw new InputException(where + ": " + entry.event() + " needs one value, its time");
      }
      Letter letter =
          new Letter(
              new Event(entry.event(), List.of(Sort.REAL)),
              List.of(TextWord.constant(entry.data().get(0), Sort.REAL, where)));
      if (letter.number(0).compareTo(last) < (options.strictTime() ? 1 : 0)) {
        String rule =
            options.strictTime()
                ? "increase from above 0"
                : "start at 0 or later and never decrease";
        return Answer.of(Verdict.REJECTED, Result.Effort.NONE)
            .withNote("Times must " + rule + ", but " + where + " is at " + letter.number(0) + ".");
      }
      last = letter.number(0);
      letters.add(letter);
    }
    Membership.Outcome outcome = Membership.of(alone(model), letters, budget);
    Run run = outcome.run();
    Answer rejected = Answer.of(Verdict.REJECTED, Result.Effort.NONE);
    if (run == null) {
      return rejected;
    }
    return outcome.accepted() || run.error().isPresent()
        ? Answers.witness(Verdict.ACCEPTED, run, "The model accepts here.", Result.Effort.NONE)
        : rejected.withTrace(Traces.rejection(run, letters, outcome, model.finalFormula == null));
  }

  @Override
  public List<Answer> verify(TimedModel model, Checker checker) {
    if (options.strictTime() || options.accepting() != null || !options.hidden().isEmpty()) {
      warnings.accept(
          "verify follows UPPAAL, so --strict-time, --final and --hide have no effect on it");
    }
    List<QueryText> queries = new ArrayList<>();
    SourceFile file = options.queryFile();
    if (file != null) {
      queries.addAll(QueryText.allOf(file));
    }
    options.queries().forEach(query -> queries.add(QueryText.of(SourceFile.of("--query", query))));
    if (file == null && queries.isEmpty()) {
      queries.addAll(model.document.queries());
    }
    if (queries.isEmpty()) {
      throw new InputException(
          (file == null ? model.name() : file.name())
              + ": there is no query in it; give a .q file or --query");
    }
    List<String> unpaired = model.network().unpairedChannels();
    if (!unpaired.isEmpty()) {
      warnings.accept(
          model.name()
              + ": verify has no environment, so edges on these channels have no partner and never fire: "
              + String.join(", ", unpaired.subList(0, Math.min(unpaired.size(), MOST_NAMED)))
              + (unpaired.size() > MOST_NAMED ? ", ..." : ""));
    }
    return new Verification(model, checker).answer(queries);
  }

  /** An automaton that is written out has no place for errors, so the user is told of each. */
  private Encoding.Extras translation(List<Event> passes) {
    Set<Place> told = new HashSet<>();
    return new Encoding.Extras(
        false,
        false,
        passes,
        error -> {
          if (told.add(error.place())) {
            warnings.accept(
                error.place()
                    + ": steps that would fail here are left out: "
                    + error.description());
          }
        });
  }

  private Language alone(TimedModel model) {
    return language(model, shown(List.of(model)), null);
  }

  private Language language(TimedModel model, Set<String> shown, @Nullable Event tau) {
    return Language.of(model.network(), options.closed(), model.acceptance, shown, tau, budget);
  }

  /** The events that stay visible; {@code --project} keeps those of the last model. */
  private Set<String> shown(List<TimedModel> models) {
    Set<String> shown = new HashSet<>();
    for (TimedModel model : models) {
      if (options.project()) {
        shown.clear();
      }
      shown.addAll(model.network().events());
    }
    for (String given : options.hidden()) {
      String hidden = given.replace(" ", "");
      if (models.stream()
          .map(model -> model.network().memory())
          .noneMatch(
              memory ->
                  IntStream.range(0, memory.channelCount())
                      .anyMatch(channel -> covers(hidden, memory.channelName(channel))))) {
        throw new InputException("--hide: there is no channel '" + hidden + "'");
      }
      shown.removeIf(name -> covers(hidden, name));
    }
    return shown;
  }

  private static boolean covers(String hidden, String channel) {
    return channel.equals(hidden)
        || channel.startsWith(hidden + "[")
        || channel.startsWith(hidden + ".");
  }

  private static Event tau(Set<String> taken) {
    String name = "tau";
    while (taken.contains(name)) {
      name += "_";
    }
    return Labelling.silent(name);
  }
}
