package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.check.ReplayingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.pa.program.concrete.Enumeration;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.proof.Verifier;
import foa.pa.program.view.Replay;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs with few threads and no inputs, decided by their concrete states. */
class ConcreteStatesTest {
  private static final int PROGRAMS = Integer.getInteger("foa.programs", 120);

  private final Budget budget = Budget.unlimited();

  private static String fibonacci(int rounds, int bound) {
    return """
        int i = 1, j = 1;
        void *f(void *a) { for (int k = 0; k < %1$s; k++) i += j; return 0; }
        void *g(void *a) { for (int k = 0; k < %1$s; k++) j += i; return 0; }
        int main(void) {
          pthread_t s, t;
          pthread_create(&s, 0, f, 0);
          pthread_create(&t, 0, g, 0);
          assert(i < %2$s && j < %2$s);
        }
        """
        .formatted(rounds, bound);
  }

  /** The verdict of the enumeration alone, if it applies. A schedule is replayed. */
  private Optional<Verdict> enumerate(String text, Checker checker) {
    StepGraph graph = new StepGraph(Programs.read(text), budget);
    if (!Enumeration.applies(graph)) {
      return Optional.empty();
    }
    Verifier.Outcome outcome = Enumeration.of(graph, checker, budget.child()).outcome();
    if (outcome instanceof Verifier.Refuted found) {
      Replay.of(found, graph, budget);
      return Optional.of(Verdict.UNSAFE);
    }
    return Optional.of(outcome instanceof Verifier.Proved ? Verdict.SAFE : Verdict.UNKNOWN);
  }

  private Optional<Verdict> enumerate(String text) {
    return enumerate(text, new AuditingChecker(Engines.named("antichain"), budget));
  }

  @Test
  void verdictsAgreeWithAllInterleavings() {
    List<Verdict> verdicts = new ArrayList<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      RandomProgram program = new RandomProgram(new Random(new SplittableRandom(seed).nextLong()));
      Optional<Verdict> verdict = enumerate(program.text());
      if (verdict.isPresent()) {
        assertThat(verdict)
            .as("seed %s:%n%s", seed, program.text())
            .hasValue(program.fails() ? Verdict.UNSAFE : Verdict.SAFE);
        verdicts.add(verdict.get());
      }
    }
    assertThat(verdicts).hasSizeGreaterThan(PROGRAMS / 2).contains(Verdict.SAFE, Verdict.UNSAFE);
  }

  private void assertAll(Stream<String> lines, String end, Verdict expected) {
    List<String> programs = lines.map(line -> CSemanticsTest.program(line, end)).toList();
    assertThat(programs)
        .filteredOn(text -> enumerate(text).isPresent())
        .hasSizeGreaterThan(programs.size() / 3)
        .allSatisfy(text -> assertThat(enumerate(text)).hasValue(expected));
  }

  @Test
  void cMeansWhatItMeansToTheProofs() {
    assertAll(CSemanticsTest.holding(), "", Verdict.SAFE);
    assertAll(CSemanticsTest.holding(), "reach_error();", Verdict.UNSAFE);
    assertAll(CSemanticsTest.failing(), "", Verdict.UNSAFE);
  }

  @Test
  void aValueBeyond64BitsGivesNoVerdict() {
    assertThat(enumerate("int x = 1; int main() { while (1) { x += x; assert(x > 0); } }"))
        .hasValue(Verdict.UNKNOWN);
    assertThat(enumerate("int main() { int x = 0; while (x < 99999999999999999999) assert(++x); }"))
        .hasValue(Verdict.UNKNOWN);
  }

  @Test
  void aPrivateLoopWithoutEndHidesNoBug() {
    String text =
        """
        int x;
        void *f(void *a) { int n = 0; x = 1; while (1) { n = 1 - n; assert(n < 2); } }
        int main() { pthread_t t; pthread_create(&t, 0, f, 0); assert(x == 0); }
        """;
    assertThat(enumerate(text)).hasValue(Verdict.UNSAFE);
  }

  @Test
  void verifyDecidesWhatTheRefinementLoopDoesNot() {
    Checker checker = new SearchingChecker(Engines.named("antichain"), budget);
    for (int bound : new int[] {377, 378}) {
      SourceFile file = SourceFile.of("t.c", fibonacci(6, bound));
      assertThat(Programs.verify(file, ProgramOptions.DEFAULT, checker).verdict())
          .isEqualTo(bound == 377 ? Verdict.UNSAFE : Verdict.SAFE);
    }
  }

  @Test
  void aStoredProofHoldsForItsOwnProgramOnly() throws IOException {
    SearchingChecker checker = new SearchingChecker(Engines.named("antichain"), budget, true);
    assertThat(enumerate(fibonacci(2, 9), checker)).hasValue(Verdict.SAFE);
    StringWriter proof = new StringWriter();
    checker.writeProof(proof);
    assertThat(check(fibonacci(2, 9), proof.toString())).isEqualTo(Verdict.SAFE);
    assertThatThrownBy(() -> check(fibonacci(2, 8), proof.toString()))
        .isInstanceOf(InputException.class);
  }

  private Verdict check(String text, String proof) {
    Checker checker = new ReplayingChecker("proof", () -> new StringReader(proof), budget);
    return Programs.verify(SourceFile.of("t.c", text), ProgramOptions.DEFAULT, checker).verdict();
  }
}
