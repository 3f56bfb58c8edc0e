package foa.core.engine.horn;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.engine.Audit;
import foa.core.engine.Result;
import foa.core.formula.Sort;
import foa.core.formula.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;

class HornEngineTest {
  private static final String COUNTER =
      """
      (pred (p bad)) (event (up stop)) (param ((k Int))) (initial (and (> k 2) (p 0))) (final (bad))
      (trans (p ((y Int))) (up ((x Int))) (and (< y k) (= x (+ y 1)) (p x)))
      (trans (p ((y Int))) (stop ()) (and (%s y k) bad))
      """;

  private static final String TWO_TUPLES =
      """
      (pred (start p)) (event (a)) (initial start) (final ())
      (trans (start ()) (a ((x Int))) (and (p x) (p %s)))
      (trans (p ((y Int))) (a ((x Int))) (> x y))
      """;

  private static Result check(String text) {
    return Audit.check("horn", Audit.read(text));
  }

  @Test
  void recoversTheWordAndTheParameters() {
    assertThat(Audit.word(check(COUNTER.formatted("=")))).isEqualTo("up[1] up[2] up[3] stop[]");
  }

  @Test
  void recoversAnInvariantOverTheParameters() {

    assertThat(check(COUNTER.formatted(">"))).isInstanceOf(Result.Empty.class);
  }

  /** The encoding has no path here, and the automaton has words. */
  @Test
  void provesNothingIfAPredicateHoldsTwoTuples() {
    String text = TWO_TUPLES.formatted("(+ x 1)");

    assertThat(((Result.Unknown) check(text)).reason()).contains("p may have to hold several");
    assertThat(Audit.check("impact", Audit.read(text))).isInstanceOf(Result.NonEmpty.class);
  }

  @Test
  void aWordCountsWithoutTheGuarantee() {
    assertThat(Audit.word(check(TWO_TUPLES.formatted("1")))).isEqualTo("a[1] a[2]");
  }

  @Test
  void twoBranchesMayMeetInOnePredicateWithTheInput() {
    String text =
        """
        (pred (p q r)) (event (a)) (initial (and (p 0) (q 1))) (final (r))
        (trans (p ((y Int))) (a ((x Int))) (and (r %1$s) (<= x y)))
        (trans (q ((y Int))) (a ((x Int))) (and (r %1$s) (>= x y)))
        (trans (r ((y Int))) (a ((x Int))) (= x y))
        """;
    assertThat(check(text.formatted("x"))).isInstanceOf(Result.Empty.class);
    assertThat(check(text.formatted("y"))).isNotInstanceOf(Result.Empty.class);
  }

  @Test
  void predicatesThatNeverMeetShareTheirSlots() {
    Result result =
        check(
            """
            (pred (p q r)) (event (a)) (initial (p 0)) (final ())
            (trans (p ((y Int))) (a ((x Int))) (or (q (+ y 2)) (r (+ y 4))))
            (trans (q ((y Int))) (a ((x Int))) (or (p y) (< y 0)))
            (trans (r ((y Int))) (a ((x Int))) (p y))
            """);
    assertThat(((Result.Empty) result).invariant().clause(0).variables())
        .filteredOn(variable -> variable.sort() == Sort.INT)
        .hasSize(1);
  }

  @Test
  void takesExistentialQuantifiersAndNamesAUniversalOne() {
    String text =
        """
        (pred (p q)) (event (a)) (initial p) (final ())
        (trans (p ()) (a ((x Int))) (%s ((z Int)) (and (> z 5) (q z))))
        (trans (q ((y Int))) (a ((x Int))) (< y 0))
        """;
    assertThat(check(text.formatted("exists"))).isInstanceOf(Result.Empty.class);
    assertThat(((Result.Unknown) check(text.formatted("forall"))).reason())
        .isEqualTo("horn does not apply: a rule of p has a predicate under a universal quantifier");
  }

  @Test
  void decidesAutomataWithoutPredicatesOrEvents() {
    assertThat(Audit.word(Audit.check("horn", new Automaton(List.of(), Terms.TRUE)))).isEmpty();
    assertThat(Audit.check("horn", new Automaton(List.of(), Terms.FALSE)))
        .isInstanceOf(Result.Empty.class);
    assertThat(check("(pred (p)) (event (a)) (initial p) (final ())"))
        .isInstanceOf(Result.Empty.class);
  }
}
