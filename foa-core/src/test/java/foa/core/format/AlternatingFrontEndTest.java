package foa.core.format;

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
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlternatingFrontEndTest {
  private static final String HEAD = "(pred (p q)) (event (a)) (initial (p 0)) (final (q))\n";
  private static final String STEP = "(trans (p ((y Int))) (a ((x Int))) ";
  private static final String ADA =
      "STATES\np q\nINITIAL\np\nFINAL\nq\nSYMBOLS\na\nVARIABLES\nx\nTRANSITIONS\na p\n(and q (> x0 5) (= x1 (+ x0 1)))\n#\n";

  private final List<String> warnings = new ArrayList<>();
  private final Budget budget = Budget.unlimited();
  private final AlternatingFrontEnd front = new AlternatingFrontEnd(warnings::add, budget);
  private final Checker checker = new AuditingChecker(Engines.named("auto"), budget);

  private AlternatingModel read(String text) {
    return front.read(SourceFile.of("m", text), FrontEnd.Side.ONLY);
  }

  private boolean accepts(String text, Map<String, String> parameters, int... data) {
    List<TextWord.Entry> letters =
        IntStream.of(data).mapToObj(value -> new TextWord.Entry("a", List.of("" + value))).toList();
    return front.accepts(read(text), new TextWord(letters, parameters)).verdict()
        == Verdict.ACCEPTED;
  }

  @Test
  void joinsRulesByOrAndBindsInputsByPosition() {
    String text =
        HEAD
            + STEP
            + "(and (q x) (= x -1)))\n(trans (p ((x Int))) (a ((y Int))) (and q (= y (+ x 7))))";
    assertThat(accepts(text, Map.of(), -1)).isTrue();
    assertThat(accepts(text, Map.of(), 7)).isTrue();
    assertThat(accepts(text, Map.of(), 0)).isFalse();
    assertThat(accepts(text, Map.of(), 7, 7)).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aBranchWhoseRuleIsTrueIsDone() {
    assertThat(accepts(HEAD + STEP + "true)", Map.of(), 1, 2, 3)).isTrue();
  }

  @Test
  void dropsSurplusArgumentsWithAWarning() {
    assertThat(accepts(HEAD + STEP + "(or (= y 1) (p x 9)))", Map.of(), 1, 5)).isTrue();
    assertThat(warnings).singleElement().asString().startsWith("m:2:").contains("surplus");
  }

  @Test
  void adaStartsFromAnyValuesAndReportsThem() {
    assertThat(accepts(ADA, Map.of("x", "6"), 7)).isTrue();
    assertThat(accepts(ADA, Map.of("x", "0"), 1)).isFalse();
    assertThatThrownBy(() -> accepts(ADA, Map.of(), 7)).hasMessageContaining("no value for 'x'");
    Answer answer = front.empty(read(ADA), checker);
    assertThat(answer.verdict()).isEqualTo(Verdict.NONEMPTY);
    assertThat(answer.details()).containsEntry("before", answer.word().parameters());
    assertThat(Integer.parseInt(answer.word().parameters().get("x"))).isGreaterThan(5);
  }

  @Test
  void anEventThatTheRightSideLacksIsACounterexample() {
    AlternatingModel left =
        read("(pred (p)) (event (a b)) (initial p) (final (p)) (trans (p ()) (b ((x Int))) p)");
    for (String events : List.of("a", "a b")) {
      AlternatingModel right = read("(pred (p)) (event (" + events + ")) (initial p) (final (p))");
      assertThat(front.include(left, right, checker).word().letters())
          .extracting(TextWord.Entry::event)
          .containsExactly("b");
      assertThat(front.include(right, left, checker).verdict()).isEqualTo(Verdict.INCLUDED);
    }
  }

  @Test
  void refusesModelsThatDisagreeOnData() {
    AlternatingModel whole = read(HEAD + STEP + "q)");
    AlternatingModel real = read(HEAD + STEP.replace("x Int", "x Real") + "q)");
    assertThatThrownBy(() -> front.include(whole, real, checker))
        .hasMessageContaining("the event 'a' takes [Int]");
    assertThatThrownBy(
            () ->
                front.encode(
                    read("(param ((n Int))) (initial true)"),
                    read("(param ((n Real))) (initial true)")))
        .hasMessageContaining("the parameter 'n'");
  }

  @Test
  void locatesErrors() {
    Map<String, String> errors = new LinkedHashMap<>();
    errors.put(HEAD + STEP + "(p))", "m:2:36: 'p' takes 1 argument, not 0");
    errors.put(HEAD + STEP + "(r x))", "m:2:37: unknown predicate");
    errors.put(HEAD + STEP + "(not (p x)))", "m:2:41: a predicate stands under an odd");
    errors.put(
        HEAD + STEP + "q)\n(trans (p ()) (a ((x Int))) q)",
        "m:3:8: 'p' takes [] here, but [Int] in line 2");
    errors.put(HEAD + "(trans (p ((x Int))) (a ((x Int))) q)", "m:2:25: 'x' names both");
    errors.put(HEAD + "(trans (p ((x Int))) (b ()) q)", "m:2:23: the event 'b' is not declared");
    errors.put(HEAD + "(final (r))", "m:2:9: the predicate 'r' is not declared");
    errors.put(HEAD + "(initial q)", "m:2:1: there is a clause 'initial' already");
    errors.put(HEAD + "junk", "m:2:1: unexpected 'junk'");
    errors.put("(pred (p))", "m:1:11: the clause (initial formula) is missing");
    errors.put(ADA.replace("x1", "x2"), "m:13:20: unknown name 'x2'");
    errors.put(ADA.replace("#", "q #"), "m:12:1: expected a rule");
    errors.put(
        ADA.substring(0, ADA.indexOf("TRANS")), "m:11:1: the section TRANSITIONS is missing");
    errors.forEach(
        (text, start) ->
            assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(start));
  }

  @Test
  void everyMutantOfAnExampleIsReadOrRefusedWithAPlace() throws IOException {
    Random random = new Random(7);
    List<String> pieces =
        List.of(
            "(",
            ")",
            "()",
            "|",
            "#",
            " ",
            "not ",
            "-",
            "0",
            "Bool",
            "Real",
            "(let ((x q)) ",
            "(* x x)",
            "\"",
            "FINAL",
            ";");
    int read = 0;
    for (String name : List.of("rising.foada", "distinct.foada", "counter.ada")) {
      String text = Files.readString(Path.of("../examples/alternating", name));
      for (int round = 0; round < 1_500; round++) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
          int at = random.nextInt(mutant.length());
          int from = random.nextInt(text.length() - 12);
          mutant.replace(
              at,
              at + random.nextInt(6),
              random.nextBoolean()
                  ? pieces.get(random.nextInt(pieces.size()))
                  : text.substring(from, from + random.nextInt(12)));
        }
        try {
          AlternatingModel model = read(mutant.toString());
          DotWriter.write(front.draw(model), Writer.nullWriter());
          new FoadaWriter(model.automaton(), budget).write(Writer.nullWriter(), warnings::add);
          read++;
        } catch (InputException refused) {
          assertThat(refused.getMessage()).containsPattern("^m:\\d+:\\d+: ");
        }
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}
