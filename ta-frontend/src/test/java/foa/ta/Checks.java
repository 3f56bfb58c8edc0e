package foa.ta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Asks the front end questions about models given as text, with all evidence audited. */
final class Checks {
  static final Path EXAMPLES = Path.of("..", "examples", "timed");

  final List<String> warnings = new ArrayList<>();
  private final List<String> hidden = new ArrayList<>();
  private final List<String> queries = new ArrayList<>();
  private boolean strict;
  private boolean closed;
  private boolean project;
  private String accepting;
  private String leftAccepting;
  private String rightAccepting;
  private String engine = "auto";
  private Duration limit = Duration.ofSeconds(60);

  Checks strict() {
    strict = true;
    return this;
  }

  Checks closed() {
    closed = true;
    return this;
  }

  Checks project() {
    project = true;
    return this;
  }

  Checks hide(String channel) {
    hidden.add(channel);
    return this;
  }

  Checks accepting(String formula) {
    accepting = formula;
    return this;
  }

  Checks accepting(String left, String right) {
    leftAccepting = left;
    rightAccepting = right;
    return this;
  }

  Checks engine(String name) {
    engine = name;
    return this;
  }

  Checks within(long millis) {
    limit = Duration.ofMillis(millis);
    return this;
  }

  static SourceFile file(String text) {
    return SourceFile.of(text.startsWith("<") ? "m.xml" : "m.xta", text);
  }

  static String example(String name) {
    return SourceFile.read(EXAMPLES.resolve(name), warning -> {}).text();
  }

  TimedFrontEnd frontEnd(Budget budget) {
    return new TimedFrontEnd(
        new TimedOptions(
            strict,
            closed,
            hidden,
            project,
            accepting,
            leftAccepting,
            rightAccepting,
            queries,
            null),
        warnings::add,
        budget);
  }

  private <T> T ask(BiFunction<TimedFrontEnd, Checker, T> question) {
    try (Budget budget = Budget.of(limit)) {
      return question.apply(frontEnd(budget), new AuditingChecker(Engines.named(engine), budget));
    }
  }

  private static TimedModel only(TimedFrontEnd front, String model) {
    return front.read(file(model), FrontEnd.Side.ONLY);
  }

  Checks queries(String... texts) {
    queries.clear();
    queries.addAll(List.of(texts));
    return this;
  }

  List<Answer> verify(String model, String... texts) {
    return queries(texts).ask((front, checker) -> front.verify(only(front, model), checker));
  }

  Map<String, Object> info(String model) {
    return ask((front, checker) -> front.info(only(front, model)));
  }

  Answer empty(String model) {
    return ask((front, checker) -> front.empty(only(front, model), checker));
  }

  Answer include(String left, String right) {
    return ask(
        (front, checker) ->
            front.include(
                front.read(file(left), FrontEnd.Side.LEFT),
                front.read(file(right), FrontEnd.Side.RIGHT),
                checker));
  }

  /** The word is written as {@code a@0 b@3/2}. */
  Answer accepts(String model, String word) {
    List<TextWord.Entry> letters =
        Pattern.compile("(\\S+)@(\\S+)")
            .matcher(word)
            .results()
            .map(match -> new TextWord.Entry(match.group(1), List.of(match.group(2))))
            .toList();
    return ask(
        (front, checker) -> front.accepts(only(front, model), new TextWord(letters, Map.of())));
  }

  static String word(Answer answer) {
    return answer.word().letters().stream()
        .map(letter -> letter.event() + "@" + letter.data().get(0))
        .collect(Collectors.joining(" "));
  }

  /** Asserts that each query holds, and that each one after a "!" does not. */
  static void holds(String model, String... claims) {
    for (String claim : claims) {
      boolean negated = claim.startsWith("!");
      Answer answer = new Checks().verify(model, claim.substring(negated ? 1 : 0)).get(0);
      assertThat(answer.verdict())
          .as("%s %s", claim, answer.message())
          .isEqualTo(negated ? Verdict.VIOLATED : Verdict.SATISFIED);
    }
  }

  /** Asserts that a run reaches a model error. */
  static void fails(String model, String message) {
    Answer answer = new Checks().verify(model, "A[] true").get(0);
    assertThat(answer.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(answer.message()).startsWith("m.xta:").contains(message);
    assertThat(answer.trace().conclusion()).singleElement().asString().contains(message);
  }

  /** Asserts that a model is refused with a place. */
  static void refused(String model, String message) {
    assertThatThrownBy(() -> new Checks().info(model))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("(?s)m\\.(xml|xta):\\d+:\\d+: .*")
        .hasMessageContaining(message);
  }

  /** A process that starts in a, with locations and edges in XTA's syntax. */
  static String process(String name, String locations, String edges) {
    String head = name.contains("(") ? name : name + "()";
    return "process "
        + head
        + " { state "
        + locations
        + "; init a; "
        + (edges.isEmpty() ? "" : "trans " + edges + "; ")
        + "}\n";
  }

  /** A model of one process P. */
  static String single(String declarations, String locations, String edges) {
    return declarations + "\n" + process("P", locations, edges) + "system P;";
  }

  /** A model whose one edge, from a to b, has these labels. */
  static String edge(String declarations, String labels) {
    return single(declarations, "a, b", "a -> b { " + labels + " }");
  }
}
