package foa.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.check.ReplayingChecker;
import foa.core.check.SearchingChecker;
import foa.core.engine.Result;
import foa.core.engine.antichain.AntichainEngine;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.question.Checker;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Sound proofs are accepted, and damaged ones are refused. */
class ProofTest {
  private static final Event ASK = new Event("ask", List.of(Sort.REAL));
  private static final Event REPLY = new Event("re|ply\n(assert false)", List.of(Sort.REAL));
  private static final Variable STAMP = Terms.argument(0, Sort.REAL);
  private static final Variable NUMBER = Terms.variable("k", Sort.INT);

  private static Automaton replyWithin(int bound) {
    TablePredicate idle = new TablePredicate("idle ; ü%0041\n(check-sat)", List.of(), true);
    TablePredicate busy = new TablePredicate("busy", List.of(Sort.REAL), true);
    TablePredicate still = new TablePredicate("still busy", List.of(Sort.REAL), true);
    Term inTime = Terms.le(Terms.subtract(Universe.Timed.TIME, STAMP), Terms.number(bound));
    idle.add(ASK, Terms.atom(busy, Universe.Timed.TIME));
    busy.add(ASK, Terms.and(inTime, Terms.atom(still, STAMP)));
    still.add(REPLY, Terms.and(inTime, Terms.atom(idle)));
    return new Automaton(
        List.of(ASK, REPLY), List.of(), Terms.atom(idle), new Universe.Timed(false));
  }

  private static Checker.Problem problem(int left, int right, Term lemma) {
    return new Checker.Problem(
        "left is in right",
        replyWithin(left).minus(replyWithin(right)),
        List.of("a claim\nof two lines"),
        () -> List.of(new Checker.Lemma("k is not below itself", lemma)));
  }

  private static Checker.Problem problem(int left, int right) {
    return problem(
        left, right, Terms.and(Terms.lt(NUMBER, Terms.ZERO), Terms.gt(NUMBER, Terms.ZERO)));
  }

  private static String proof() throws IOException {
    SearchingChecker checker =
        new SearchingChecker(new AntichainEngine(), Budget.unlimited(), true);
    Checker.Problem problem = problem(3, 5);
    checker.check(new Checker.Problem("another one", replyWithin(1).minus(replyWithin(1))));
    assertThat(checker.check(problem)).isInstanceOf(Result.Empty.class);
    StringWriter text = new StringWriter();
    checker.writeProof(text);
    return text.toString();
  }

  private static ReplayingChecker open(String proof) {
    return new ReplayingChecker("p.smt2", () -> new StringReader(proof), Budget.unlimited());
  }

  private static void assertRefused(String proof, Checker.Problem problem, String message) {
    assertThatThrownBy(() -> open(proof).check(problem))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p.smt2:")
        .hasMessageContaining(message);
  }

  private static String edited(String pattern, String replacement) throws IOException {
    String edited = proof().replaceAll(pattern, replacement);
    assertThat(edited).isNotEqualTo(proof());
    return edited;
  }

  @Test
  void aProofIsAcceptedAndKeepsItsClaims() throws IOException {
    ReplayingChecker checker = open(proof());
    assertThat(proof()).startsWith("; foa proof, format 1\n");
    assertThat(checker.sections()).containsExactly("another one", "left is in right");
    assertThat(checker.claims("left is in right")).containsExactly("a claim\nof two lines");
    assertThat(checker.check(problem(3, 5))).isInstanceOf(Result.Empty.class);
    assertThat(open("\uFEFF" + proof().replace("\n", "\r\n")).check(problem(3, 5)))
        .isInstanceOf(Result.Empty.class);
  }

  @Test
  void aStoredProofOfFormatOneStillOpens() throws IOException {
    try (InputStream stored = ProofTest.class.getResourceAsStream("format-1.smt2")) {
      assertThat(
              open(new String(stored.readAllBytes(), StandardCharsets.UTF_8)).check(problem(3, 5)))
          .isInstanceOf(Result.Empty.class);
    }
  }

  @Test
  void namesStayInComments() throws IOException {
    assertThat(proof().lines().map(line -> line.replaceAll(";.*", "")))
        .noneMatch(
            line -> line.contains("ply") || line.contains("idle") || line.equals("(assert false)"));
  }

  @Test
  void aDroppedCubeIsRefused() throws IOException {
    assertRefused(
        edited("\\(define-fun inv2 .*\n", ""), problem(3, 5), "the step of inv1 on 'ask' fails");
  }

  @Test
  void aLoosenedBoundIsRefused() throws IOException {
    assertRefused(
        edited("(define-fun inv2 .*)\\(<= v1 v2\\)", "$1(<= v1 (+ v2 3.0))"),
        problem(3, 5),
        "the step of inv2");
  }

  @Test
  void aClauseThatAcceptsIsRefused() throws IOException {
    assertRefused(
        edited("(define-fun inv0 \\(\\(v0 Real\\)\\) Bool) .*", "$1 true)"),
        problem(3, 5),
        "that inv0 does not accept fails");
  }

  @Test
  void aClauseThatTheStartMissesIsRefused() throws IOException {
    assertRefused(
        edited("(define-fun inv0 \\(\\(v0 Real\\)\\) Bool) .*", "$1 false)"),
        problem(3, 5),
        "the initial obligation fails");
  }

  @Test
  void obligationsThatTheFileOmitsAreStillChecked() throws IOException {
    assertRefused(
        edited("(?s);@ clause 2\n.*?;@ end", ";@ end"), problem(3, 5), "the step of inv2");
  }

  @Test
  void assertionsForTheSolverProveNothing() throws IOException {
    assertRefused(
        edited("\\(check-sat\\) \\(pop", "(assert false) (check-sat) (pop"),
        problem(6, 5),
        "fails");
  }

  @Test
  void anotherModelIsRefused() throws IOException {
    assertRefused(proof(), problem(6, 5), "the step of inv1 on 'ask' fails");
    assertRefused(
        edited("predicate \\+busy", "predicate +elsewhere"),
        problem(3, 5),
        "no state '+elsewhere'");
  }

  @Test
  void aFalseLemmaIsRefused() throws IOException {
    assertRefused(
        proof(),
        problem(3, 5, Terms.lt(NUMBER, Terms.ZERO)),
        "the lemma k is not below itself fails");
  }

  @Test
  void aNegatedPredicateIsRefused() throws IOException {
    assertRefused(
        edited("(define-fun inv0 \\(\\(v0 Real\\)\\) Bool) .*", "$1 (not P0))"),
        problem(3, 5),
        "odd number of negations");
  }

  @Test
  void otherFilesAreRefused() throws IOException {
    assertRefused("(check-sat)", problem(3, 5), "no proof of foa");
    assertRefused(edited("format 1", "format 2"), problem(3, 5), "format 1 only");
    assertRefused(proof().substring(0, proof().lastIndexOf(";@ end")), problem(3, 5), "cut off");
    assertThat(open(edited("section left", "section other")).check(problem(3, 5)))
        .isInstanceOf(Result.Unknown.class);
  }

  @Test
  void noMutationProvesAFalseInclusion() throws IOException {
    String proof = proof();
    int start = proof.indexOf(";@ section left");
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder(proof);
      int at = proof.indexOf('\n', start) + 1 + random.nextInt(proof.length() - start - 100);
      int from = start + random.nextInt(proof.length() - start - 20);
      text.replace(at, at + random.nextInt(8), proof.substring(from, from + random.nextInt(8)));
      assertThatThrownBy(() -> open(text.toString()).check(problem(6, 5)))
          .as("round " + round)
          .isInstanceOf(InputException.class);
    }
  }
}
