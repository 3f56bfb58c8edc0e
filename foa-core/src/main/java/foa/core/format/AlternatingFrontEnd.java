package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.membership.Membership;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Automata that are given as such, in {@code .foada} or {@code .ada}. Membership replays words. */
public final class AlternatingFrontEnd implements FrontEnd<AlternatingModel> {
  private static final Pattern FOADA =
      Pattern.compile("\\(\\s*(pred|event|param|within|initial|final|trans)[\\s(]");

  private final Consumer<String> warnings;
  private final Budget budget;

  public AlternatingFrontEnd(Consumer<String> warnings, Budget budget) {
    this.warnings = warnings;
    this.budget = budget;
  }

  @Override
  public String formalism() {
    return "alternating automaton";
  }

  @Override
  public boolean recognises(SourceFile file) {
    return List.of("foada", "ada").contains(file.extension()) || isFoada(file) || isAda(file);
  }

  private static boolean isFoada(SourceFile file) {
    return FOADA.matcher(file.text()).region(firstToken(file), file.text().length()).lookingAt();
  }

  private static boolean isAda(SourceFile file) {
    return file.text().startsWith("STATES", firstToken(file));
  }

  private static int firstToken(SourceFile file) {
    String text = file.text();
    boolean comment = false;
    int at = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == ';' || (comment && c != '\n');
      if (!comment && !Character.isWhitespace(c)) {
        break;
      }
    }
    return at;
  }

  @Override
  public AlternatingModel read(SourceFile file, Side side) {
    return isAda(file) || (file.extension().equals("ada") && !isFoada(file))
        ? new AdaReader(file, budget).read()
        : new FoadaReader(file, warnings, budget).read();
  }

  @Override
  public Map<String, Object> info(AlternatingModel model) {
    Automaton automaton = model.automaton();
    int rules = 0;
    int arity = 0;
    for (Predicate predicate : model.predicates()) {
      rules += automaton.eventsOf(predicate).size();
      arity = Math.max(arity, predicate.sorts().size());
    }
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("predicates", model.predicates().size());
    info.put("arity", arity);
    info.put("rules", rules);
    info.put("parameters", automaton.parameters().stream().map(Variable::name).toList());
    info.put("events", automaton.alphabet().stream().map(Event::name).toList());
    return info;
  }

  @Override
  public Drawing draw(AlternatingModel model) {
    return AutomatonDrawing.of(model.name(), model.automaton(), model.predicates(), budget);
  }

  @Override
  public Automaton encode(AlternatingModel model) {
    return model.automaton();
  }

  @Override
  public List<Automaton> encode(AlternatingModel left, AlternatingModel right) {
    List<Variable> ours = left.automaton().parameters();
    List<Variable> theirs = right.automaton().parameters();
    if (left.startingValues() && right.startingValues() && !ours.equals(theirs)) {
      warnings.accept(
          left.name()
              + " has the variables "
              + ours
              + " and "
              + right.name()
              + " has "
              + theirs
              + "; a letter's values are matched by position, and starting values by name");
    }
    return List.of(beside(left, right), beside(right, left));
  }

  /** The model's automaton, in which an event without rules takes its data from the other model. */
  private static Automaton beside(AlternatingModel model, AlternatingModel other) {
    Automaton automaton = model.automaton();
    Map<String, Event> theirs = events(other);
    List<Event> alphabet = new ArrayList<>();
    for (Event event : automaton.alphabet()) {
      Event twin = theirs.getOrDefault(event.name(), event);
      if (!twin.equals(event)
          && !model.unused().contains(event)
          && !other.unused().contains(twin)) {
        throw disagreement(
            "the event '" + event.name() + "'", model, event.inputs(), other, twin.inputs());
      }
      alphabet.add(model.unused().contains(event) ? twin : event);
    }
    Map<String, Sort> sorts = new HashMap<>();
    other.automaton().parameters().forEach(twin -> sorts.put(twin.name(), twin.sort()));
    for (Variable parameter : automaton.parameters()) {
      Sort sort = sorts.getOrDefault(parameter.name(), parameter.sort());
      if (sort != parameter.sort()) {
        throw disagreement(
            "the parameter '" + parameter.name() + "'", model, parameter.sort(), other, sort);
      }
    }
    return new Automaton(
        alphabet, automaton.parameters(), automaton.initial(), automaton.universe());
  }

  private static InputException disagreement(
      String subject, AlternatingModel one, Object here, AlternatingModel other, Object there) {
    return new InputException(
        subject
            + " takes "
            + here
            + " in "
            + one.name()
            + ", but "
            + there
            + " in "
            + other.name());
  }

  private static Map<String, Event> events(AlternatingModel model) {
    Map<String, Event> events = new HashMap<>();
    model.automaton().alphabet().forEach(event -> events.put(event.name(), event));
    return events;
  }

  @Override
  public Answer empty(AlternatingModel model, Checker checker) {
    Result result =
        checker.check(new Checker.Problem("the automaton accepts no word", model.automaton()));
    if (result instanceof Result.NonEmpty found) {
      replay(model.automaton(), found.word(), true);
      return witness(Verdict.NONEMPTY, found, model.startingValues())
          .withTrace(
              Configurations.trace(
                  found.word(),
                  List.of("automaton"),
                  List.of(model.automaton()),
                  "The automaton accepts this word."));
    }
    return settled(Verdict.EMPTY, result);
  }

  @Override
  public Answer include(AlternatingModel left, AlternatingModel right, Checker checker) {
    List<Automaton> both = encode(left, right);
    Result result =
        checker.check(
            new Checker.Problem(
                "the second automaton accepts each word of the first",
                both.get(0).minus(both.get(1))));
    if (result instanceof Result.NonEmpty found) {
      replay(both.get(0), found.word(), true);
      replay(both.get(1), found.word(), false);
      String conclusion = left.name() + " accepts this word, and " + right.name() + " does not.";
      return witness(Verdict.NOT_INCLUDED, found, left.startingValues() || right.startingValues())
          .withTrace(
              Configurations.trace(
                  found.word(), lanes(left.name(), right.name()), both, conclusion));
    }
    return settled(Verdict.INCLUDED, result);
  }

  private static List<String> lanes(String left, String right) {
    String first = left.replaceFirst(".*[/\\\\]", "");
    String second = right.replaceFirst(".*[/\\\\]", "");
    return first.equals(second) ? List.of(left, right) : List.of(first, second);
  }

  private void replay(Automaton automaton, Word word, boolean accepted) {
    if (Membership.accepts(automaton, word, budget) != accepted) {
      throw new IllegalStateException("the word fails its replay: " + TextWord.of(word));
    }
  }

  private static Answer witness(Verdict verdict, Result.NonEmpty found, boolean startingValues) {
    TextWord word = TextWord.of(found.word());
    Answer answer = Answer.of(verdict, found.effort()).withWord(word);
    return startingValues ? answer.withDetail("before", word.parameters()) : answer;
  }

  private static Answer settled(Verdict verdict, Result result) {
    return result instanceof Result.Unknown unknown
        ? Answer.unknown(unknown)
        : Answer.of(verdict, result.effort());
  }

  @Override
  public Answer accepts(AlternatingModel model, TextWord word) {
    Map<Variable, Term> values = new LinkedHashMap<>();
    for (Variable parameter : model.automaton().parameters()) {
      String name = parameter.name();
      String text = word.parameters().get(name);
      if (text == null) {
        throw new InputException(
            "the word gives no value for '" + name + "'; start it with, say, " + name + "=0");
      }
      values.put(parameter, TextWord.constant(text, parameter.sort(), "the value of " + name));
    }
    Map<String, Event> events = events(model);
    List<Letter> letters = new ArrayList<>();
    for (TextWord.Entry entry : word.letters()) {
      Event event = events.get(entry.event());
      if (event == null) {
        return Answer.of(Verdict.REJECTED, Result.Effort.NONE)
            .withNote(model.name() + " has no event '" + entry.event() + "'.");
      }
      // The file does not say what data an event without rules takes, and nothing looks at it.
      letters.add(
          model.unused().contains(event)
              ? new Letter(event, List.of())
              : letter(event, entry.data(), "letter " + (letters.size() + 1) + " of the word"));
    }
    boolean accepted = Membership.accepts(model.automaton(), new Word(letters, values), budget);
    return Answer.of(accepted ? Verdict.ACCEPTED : Verdict.REJECTED, Result.Effort.NONE);
  }

  private static Letter letter(Event event, List<String> texts, String where) {
    if (texts.size() != event.inputs().size()) {
      throw new InputException(
          where
              + ": '"
              + event.name()
              + "' takes "
              + event.inputs().size()
              + " values, not "
              + texts.size());
    }
    List<Term> data = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      data.add(TextWord.constant(texts.get(i), event.inputs().get(i), where));
    }
    return new Letter(event, data);
  }
}
