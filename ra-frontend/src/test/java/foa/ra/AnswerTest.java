package foa.ra;

import static foa.ra.Models.deq;
import static foa.ra.Models.ralib;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import foa.core.question.Verdict;
import foa.ra.model.RegisterAutomaton;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerTest {
  private final Models models = new Models();
  private final Checker checker = new AuditingChecker(Engines.named("auto"), Budget.unlimited());

  private Answer include(String left, String right) {
    return models.frontEnd.include(models.read(left), models.read(right), checker);
  }

  private Answer includeExamples(String left, String right) {
    return models.frontEnd.include(models.example(left), models.example(right), checker);
  }

  @ParameterizedTest
  @CsvSource({
    "queue.xml,queue-fixed.xml,INCLUDED",
    "queue-fixed.xml,queue.xml,INCLUDED",
    "queue-learned.xml,queue.xml,NOT_INCLUDED",
    "stack-once.xml,stack.xml,INCLUDED",
    "stack-once.xml,stack-once.xml,INCLUDED",
    "stack.xml,stack-once.xml,NOT_INCLUDED",
    "last-is-first.fma,last-repeats.fma,INCLUDED",
    "last-repeats.fma,last-is-first.fma,NOT_INCLUDED",
    "tokens.xml,tokens.xml,INCLUDED",
    "rising.xml,rising.xml,INCLUDED"
  })
  void examples(String left, String right, Verdict verdict) {
    assertThat(includeExamples(left, right).verdict()).isEqualTo(verdict);
  }

  @Test
  void oneModelMayStandOnBothSides() {
    RegisterAutomaton model = models.example("last-repeats.fma");
    assertThat(models.frontEnd.include(model, model, checker).verdict())
        .isEqualTo(Verdict.INCLUDED);
  }

  @Test
  void aCounterexampleReadsLikeATest() {
    String remembers =
        ralib(
            "put:int get",
            "ok v:int",
            "r:int=0",
            "s put t;;r=p",
            "t ok u",
            "u put w",
            "w ok x",
            "x get y",
            "y v z r");
    Answer answer =
        include(
            remembers,
            remembers.replace(
                "to='w'><guard></guard><assignments>",
                "to='w'><assignments><assign to='r'>p</assign>"));
    assertThat(answer.word()).isEqualTo(Models.word("put:1 ok put:2 ok get v:1"));
    assertThat(answer.details()).containsEntry("shortest", true);
    Trace trace = answer.trace();
    assertThat(trace.kind()).isEqualTo(Trace.Kind.EXCHANGE);
    assertThat(trace.start())
        .containsEntry("m (accepting).r", "0")
        .containsEntry("m (rejecting)", "s");
    assertThat(trace.steps().get(2).changes()).containsEntry("m (rejecting).r", "2");
    Trace.Step last = trace.steps().get(5);
    assertThat(last.role()).isEqualTo(Trace.Role.OUTPUT);
    assertThat(last.moves())
        .containsExactly(
            new Trace.Move(0, "y", "z", "v(r)", 7, false),
            new Trace.Move(1, "y", "y", "outputs v(2) instead", 0, true));
  }

  @Test
  void valuesStaySmallBetweenConstants() {
    String model =
        ralib("a:double", "", "r:real=0", "s a t;p > 10;r=p", "t a u*;p > r && p < 1000");
    assertThat(models.frontEnd.empty(models.read(model), checker).word())
        .isEqualTo(Models.word("a:11 a:12"));
  }

  @ParameterizedTest
  @CsvSource({"int,EMPTY", "Integer,EMPTY", "FLOAT,NONEMPTY", "epoch,NONEMPTY"})
  void onlyIntegersHaveGaps(String type, Verdict verdict) {
    String model =
        ralib("a:" + type, "", "r:" + type + "=0", "s a t;p > 0;r=p", "t a u*;r < p && p < 2");
    assertThat(models.frontEnd.empty(models.read(model), checker).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"int", "uid"})
  void formatsAreComparedWhereTheirLettersAgree(String type) {
    String tags = deq("s t:1", "s ask LFresh 1 t", "t echo Read 1 s");
    String io =
        ralib("ask:" + type, "echo:" + type, "r:" + type + "=0", "s ask t;;r=p", "t echo s r");
    assertThat(include(tags, io).verdict()).isEqualTo(Verdict.INCLUDED);
    assertThat(include(io, tags).verdict()).isEqualTo(Verdict.INCLUDED);
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void aFiniteMemoryAutomatonReadsTheTagA() {
    String fma = "registers: #\ninitial: s\nreassign: s 1\ns 1 t\nt 1 t";
    assertThat(include(fma, deq("s t:1", "s a LFresh 1 t", "t a Read 1 t")).verdict())
        .isEqualTo(Verdict.INCLUDED);
    assertThat(include(ralib("a:int", "", "", "s a s"), fma).word())
        .isEqualTo(Models.word("a:1 a:2"));
  }

  @Test
  void symbolsOfOtherTypesAreOtherLettersAndTheWordSaysSo() {
    String typed = ralib("a:uid", "", "", "s a s");
    String plain = ralib("a:int", "", "", "s a s");
    TextWord word = include(typed, plain).word();
    assertThat(word.letters()).containsExactly(new TextWord.Entry("a:uid", List.of("1")));
    assertThat(models.frontEnd.accepts(models.read(typed), word).verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(models.frontEnd.accepts(models.read(plain), word).verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  /** Its second letter has two runs, and both end in a test of global freshness. */
  private static final String CHOOSES =
      deq(
          "s t:1 v w *end",
          "s a LFresh 1 t",
          "t a GFresh 9 v",
          "t a LFresh 9 w",
          "v b GFresh 9 end",
          "w c GFresh 9 end");

  @Test
  void globalFreshnessWithChoicesIsRightOrUnknown() {
    assertThat(include(CHOOSES, CHOOSES).verdict()).isEqualTo(Verdict.INCLUDED);
    String repeats = deq("s t:1 u *end", "s a LFresh 1 t", "t a LFresh 9 u", "u b LFresh 9 end");
    assertThat(include(repeats, CHOOSES).verdict()).isEqualTo(Verdict.NOT_INCLUDED);
    String avoids = deq("s t:1 u:12 *end", "s a LFresh 1 t", "t a LFresh 2 u", "u b LFresh 9 end");
    Answer open = include(avoids, CHOOSES);
    assertThat(open.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(open.message()).contains("global freshness");
    assertThatThrownBy(() -> models.frontEnd.encode(models.read(CHOOSES)))
        .isInstanceOf(GaveUp.class);
  }

  @Test
  void aDrawingShowsTheFilesOwnWords() {
    Drawing.Graph graph = models.frontEnd.draw(models.example("tokens.xml")).graphs().get(0);
    assertThat(graph.nodes().get(0)).isEqualTo(new Drawing.Node("out", true, true));
    assertThat(graph.edges())
        .extracting(Drawing.Edge::label)
        .contains("?use(t) [t == current]", "!issued(current) / current := __fresh__");
  }
}
