package foa.ta;

import static foa.ta.Checks.example;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import foa.core.check.ReplayingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.formula.Rational;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.Trace;
import foa.core.question.Verdict;
import foa.ta.syntax.QueryText;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traces, drawings, lists of queries and stored proofs. */
class AnswersTest {
  @Test
  void aWitnessIsFoundBehindBillionsOfShallowerStates() {
    // The clock keeps each zone constrained, so that the search goes by breadth. All steps read one
    // letter, and few of the runs on the word end in the goal, so the replay needs the route.
    String model =
        single(
            "clock x; int n[6];",
            "a",
            "a -> a { select i : int[0,5]; guard x >= 1 && x <= 5 && n[i] < 99; assign n[i]++; }");
    try (Budget budget = Budget.of(Duration.ofMinutes(2))) {
      TimedFrontEnd front =
          new Checks()
              .queries("E<> (sum (i : int[0,5]) n[i]) == 120 && (forall (i : int[0,5]) n[i] > 10)")
              .frontEnd(budget);
      TimedModel read = front.read(Checks.file(model), FrontEnd.Side.ONLY);
      Answer answer =
          front.verify(read, new SearchingChecker(Engines.named("auto"), budget)).get(0);
      assertThat(answer.verdict()).isEqualTo(Verdict.SATISFIED);
      assertThat(answer.trace().steps()).hasSize(120);
    }
  }

  @Test
  void aCounterexampleShowsBothSidesAndTheGuardThatFails() {
    Trace trace = new Checks().include(example("server.xml"), example("deadline.xml")).trace();
    assertThat(trace.lanes()).containsExactly("Server", "spec.Deadline");
    assertThat(trace.start()).containsEntry("Server", "idle").containsEntry("spec.Deadline.x", "0");
    Trace.Step last = trace.steps().get(1);
    assertThat(last.time()).isGreaterThan(Rational.of(2));
    assertThat(last.clocks()).containsEntry("Server.x", last.time().toString());
    assertThat(last.moves().get(0))
        .isEqualTo(new Trace.Move(0, "busy", "idle", "x >= 1; reply!", 22, false));
    assertThat(last.moves().get(1).stuck()).isTrue();
    assertThat(last.moves().get(1).label())
        .startsWith("the guard x <= 2 of the edge to idle fails");
  }

  @Test
  void anInvariantOrUrgencyThatStopsTheSpecificationIsNamed() {
    String late = single("chan c; clock x;", "a, b", "a -> b { guard x == 2; sync c!; }");
    String right = single("chan c; clock x;", "a %s", "a -> a { sync c?; }");
    assertThat(new Checks().include(late, right.formatted("{ x <= 1 }")).trace().conclusion())
        .contains("P is in a: the invariant x <= 1 fails (x = 2) (line 2).");
    assertThat(new Checks().include(late, right.formatted("; urgent a")).trace().conclusion())
        .contains("P is in a: no time passes in this urgent location (line 2).");
  }

  @Test
  void aWitnessListsSilentStepsChangesSelectionsAndTheLastDelay() {
    String model =
        single(
            "clock x; int d[2];",
            "a, b",
            "a -> b { select i : int[0,1]; guard x == 1; assign d[i] = 5; }");
    List<Trace.Step> steps =
        new Checks().verify(model, "E<> d[1] == 5 && x == 4").get(0).trace().steps();
    assertThat(steps).extracting(Trace.Step::time).containsExactly(Rational.ONE, Rational.of(4));
    assertThat(steps.get(0).role()).isEqualTo(Trace.Role.SILENT);
    assertThat(steps.get(0).changes()).isEqualTo(Map.of("P", "b", "d[1]", "5"));
    assertThat(steps.get(0).moves().get(0).label()).isEqualTo("select i = 1; x == 1; d[i] = 5");
  }

  @Test
  void aDrawingHasOneGraphForEachTemplate() {
    TimedFrontEnd front = new Checks().frontEnd(Budget.unlimited());
    Drawing drawing =
        front.draw(front.read(Checks.file(example("crossing.xta")), FrontEnd.Side.ONLY));
    assertThat(drawing.graphs())
        .extracting(Drawing.Graph::title)
        .containsExactly("Train(id)", "Controller", "Gate");
    assertThat(drawing.graphs().get(0).nodes().get(1))
        .isEqualTo(new Drawing.Node("near\nx <= 8", false, false));
    assertThat(drawing.graphs().get(0).edges().get(0))
        .isEqualTo(new Drawing.Edge(0, 1, "approach[id]!\nx = 0"));
  }

  @Test
  void eachQueryIsAnsweredByItself() {
    List<Answer> answers =
        new Checks()
            .verify(
                single("int d[2], i = 2;", "a, b", "a -> b {}"),
                "A<> P.b",
                "E<> P.nowhere",
                "E<> d[i] == 0",
                "E<> P.b",
                "P.a --> P.b",
                "A[] P.a",
                "A[] i == 2",
                "E<> (",
                "A[] P.a imply A<> P.b",
                "sup: i");
    assertThat(answers)
        .extracting(answer -> answer.verdict().text())
        .containsExactly(
            "unsupported",
            "error",
            "error",
            "satisfied",
            "unsupported",
            "violated",
            "satisfied",
            "error",
            "unsupported",
            "unsupported");
    assertThat(answers.get(1).message())
        .startsWith("--query:1:7: the process P has no location or variable 'nowhere'");
    assertThat(answers.get(3).details()).containsEntry("query", "E<> P.b");
  }

  @Test
  void aQueryFileHasCommentsAndContinuedLines() {
    SourceFile file =
        SourceFile.of("m.q", "// one\n/* two\nE<> false */\nE<> a \\\n  && b // three\n\nA[] c");
    assertThat(QueryText.allOf(file))
        .extracting(QueryText::text)
        .containsExactly("E<> a && b", "A[] c");
    assertThat(QueryText.allOf(file).get(1).origin().line()).isEqualTo(7);
  }

  @Test
  void queriesShareOneSearchWhoseProofServesEachOfThem(@TempDir Path folder) throws IOException {
    Budget budget = Budget.unlimited();
    String[] queries = {"A[] P(1).critical imply owner == 1", "E<> P(1).critical && P(2).critical"};
    SourceFile lock = Checks.file(example("lock-fixed.xml"));
    SearchingChecker search = new SearchingChecker(Engines.named("auto"), budget, true);
    TimedFrontEnd front = new Checks().queries(queries).frontEnd(budget);
    front.verify(front.read(lock, FrontEnd.Side.ONLY), search);
    Path proof = folder.resolve("proof.smt2");
    try (Writer out = Files.newBufferedWriter(proof)) {
      search.writeProof(out);
    }
    assertThat(new ReplayingChecker(proof, budget).sections()).hasSize(1);
    TimedFrontEnd again = new Checks().queries(queries[1], "A[] true").frontEnd(budget);
    assertThat(
            again.verify(again.read(lock, FrontEnd.Side.ONLY), new ReplayingChecker(proof, budget)))
        .extracting(Answer::verdict)
        .containsExactly(Verdict.VIOLATED, Verdict.UNKNOWN);
  }

  @Test
  void verifyWarnsOfAnEdgeThatCanNeverFindAPartner() {
    Checks checks = new Checks();
    checks.verify(example("server.xml"), "A[] Server.idle");
    assertThat(checks.warnings).singleElement().asString().contains("request, reply");
  }
}
