package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.Trace;
import foa.core.question.Verdict;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.program.model.Program;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the answers about programs hold besides their verdict. */
class ProgramAnswersTest {
  private final Budget budget = Budget.unlimited();
  private final ProgramFrontEnd front =
      new ProgramFrontEnd(ProgramOptions.DEFAULT, warning -> {}, budget);

  private static Answer bounded(String example, int threads) {
    return Programs.verify(
        Programs.example(example), new ProgramOptions(List.of(), OptionalInt.of(threads)));
  }

  @Test
  void aScheduleShowsThreadsLinesAndValues() {
    Trace trace = Programs.verify(Programs.example("counter.c"), ProgramOptions.DEFAULT).trace();
    assertThat(trace.lanes()).containsExactly("main", "worker#1", "worker#2");
    assertThat(trace.start()).containsEntry("hits", "0");
    assertThat(trace.steps().stream().filter(step -> step.changes().containsKey("hits")))
        .hasSize(2)
        .allMatch(
            step -> step.changes().get("hits").equals("1") && step.moves().get(0).line() == 14);
    Trace.Move last = trace.steps().get(trace.steps().size() - 1).moves().get(0);
    assertThat(last.stuck()).isTrue();
    assertThat(trace.source().get(last.line() - 1)).contains("assert(hits == 2)");
  }

  @Test
  void aScheduleSaysWhereAMachineWouldWrap() {
    Trace trace = Programs.verify("unsigned u;\nint main() { u--; assert(u > 0); }").trace();
    assertThat(trace.steps().get(0).moves().get(0).label())
        .contains("u leaves the range of its type");
  }

  @Test
  void aProofListsItsAssertionsAndAssumptions() {
    Answer answer = Programs.verify(Programs.example("ticket-lock.c"), ProgramOptions.DEFAULT);
    assertThat(String.join("\n", answer.notes()))
        .contains("ticket[i] < ticket[j]", "sequential consistency", "unbounded integers");
  }

  @Test
  void aBoundFindsBugsAndNeverProves() {
    assertThat(bounded("seats.c", 6).verdict()).isEqualTo(Verdict.UNSAFE);
    Answer tooFew = bounded("seats.c", 5);
    assertThat(tooFew.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(tooFew.message()).contains("at most 5 threads");
    assertThat(bounded("mutex.c", 2).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(bounded("peterson.c", 1).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(bounded("counting-5.c", 5).verdict())
        .as("it never starts more")
        .isEqualTo(Verdict.SAFE);
  }

  @Test
  void anEndedBudgetGivesUnknown() {
    Budget ended = Budget.unlimited();
    ended.stop("enough");
    Program program = front.read(Programs.example("mutex.c"), FrontEnd.Side.ONLY);
    assertThat(
            front
                .verify(program, new SearchingChecker(Engines.named("antichain"), ended))
                .get(0)
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({"'reach_error();', NONEMPTY", "'for (;;) {} reach_error();', EMPTY"})
  void theWrittenAutomatonHasTheFailingRunsOfTheControlFlow(String body, Verdict verdict) {
    Program program =
        Programs.read(
            "void *f(void *a) { "
                + body
                + " } int main() { pthread_t t; while (1) pthread_create(&t, 0, f, 0); }");
    PredicateFrontEnd reader =
        new PredicateFrontEnd(PredicateOptions.DEFAULT, warning -> {}, budget);
    PredicateAutomaton written =
        reader.read(SourceFile.of("t.pa", front.toPa(front.encode(program))), FrontEnd.Side.ONLY);
    assertThat(
            reader
                .empty(written, new AuditingChecker(Engines.named("antichain"), budget))
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aDrawingHasOneGraphForEachKindOfThread() {
    Drawing drawing = front.draw(front.read(Programs.example("mutex.c"), FrontEnd.Side.ONLY));
    assertThat(drawing.graphs()).extracting(Drawing.Graph::title).containsExactly("main", "worker");
    assertThat(drawing.graphs().get(1).nodes())
        .extracting(Drawing.Node::label)
        .contains("14: inside++;", "15: the assertion fails");
  }

  @Test
  void loopsAreProvedWithoutCountingTheirRounds() {
    Answer answer =
        Programs.verify(
            "int main() { int x = 0; for (int i = 0; i < 100000; i++) x += 2; assert(x == 200000); }");
    assertThat(answer.verdict()).isEqualTo(Verdict.SAFE);
  }
}
