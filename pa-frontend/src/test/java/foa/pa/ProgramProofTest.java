package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.check.ReplayingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored proofs of programs are checked, and not trusted. */
class ProgramProofTest {
  private final Budget budget = Budget.unlimited();
  @TempDir Path folder;

  private String proof(SourceFile program) throws IOException {
    SearchingChecker checker = new SearchingChecker(Engines.named("antichain"), budget, true);
    assertThat(Programs.verify(program, ProgramOptions.DEFAULT, checker).verdict())
        .isEqualTo(Verdict.SAFE);
    StringWriter text = new StringWriter();
    checker.writeProof(text);
    return text.toString();
  }

  private Verdict check(SourceFile program, String proof) throws IOException {
    Path file = Files.writeString(folder.resolve("proof.smt2"), proof);
    return Programs.verify(program, ProgramOptions.DEFAULT, new ReplayingChecker(file, budget))
        .verdict();
  }

  private void refuses(SourceFile program, String proof, String message) {
    assertThatThrownBy(() -> check(program, proof))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static SourceFile changed(SourceFile program, String old, String replacement) {
    assertThat(program.text()).contains(old);
    return SourceFile.of("changed.c", program.text().replace(old, replacement));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mutex.c", "refcount.c", "ticket-lock.c"})
  void aProofIsAcceptedForItsOwnProgram(String name) throws IOException {
    assertThat(check(Programs.example(name), proof(Programs.example(name))))
        .isEqualTo(Verdict.SAFE);
  }

  @Test
  void aForgedTripleIsRefused() throws IOException {
    SourceFile program = Programs.example("mutex.c");
    // Says that false holds after the first step, whatever held before.
    String forged =
        proof(program).replaceFirst("(?m)^;@ claim triple", ";@ claim triple 0 0 -1\n$0");
    refuses(program, forged, "the triple {true}");
  }

  @Test
  void aProofWithoutItsTriplesIsRefused() throws IOException {
    SourceFile program = Programs.example("mutex.c");
    refuses(program, proof(program).replaceAll("(?m)^;@ claim triple.*\n", ""), "proof.smt2");
  }

  @Test
  void anotherProgramWithTheSameControlFlowIsRefused() throws IOException {
    SourceFile ticket = Programs.example("ticket-lock.c");
    refuses(
        changed(ticket, "serving != ticket", "serving + 1 < ticket"), proof(ticket), "the triple");
    SourceFile counted = Programs.example("refcount.c");
    refuses(changed(counted, "users--", "users -= 2"), proof(counted), "does not fit this program");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assertion 0 (< 0 |$$input3|)",
        "assertion 0 (< 0 |ticket|)",
        "assertion 1 (< 0 |ticket@1|)",
        "assertion 2 true\n;@ claim triple 1 0 -1 1:0,0",
        "triple 0 999 -1",
        "triple 0 0 0",
        "ledger holder",
        "nonsense"
      })
  void claimsThatSpeakOfNoStateAreRefused(String claim) throws IOException {
    SourceFile program = Programs.example("ticket-lock.c");
    String header =
        "; foa proof, format 1\n;@ section the Hoare triples rule out each failing run of the program\n";
    refuses(program, header + ";@ claim " + claim + "\n;@ end\n", "does not fit this program");
  }
}
