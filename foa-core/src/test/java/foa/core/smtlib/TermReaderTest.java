package foa.core.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.TablePredicate;
import foa.core.budget.Budget;
import foa.core.formula.Quantified;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermReaderTest {
  private static final Variable X = Terms.variable("x", Sort.INT);
  private static final Variable R = Terms.variable("r", Sort.REAL);
  private static final Variable B = Terms.variable("b", Sort.BOOL);
  private static final Symbol P = new TablePredicate("p", List.of(Sort.INT), false);
  private static final Symbol Q = new TablePredicate("q", List.of(), false);

  private static Term read(String text) {
    Scope scope = Scope.of(Map.of("x", X, "r", R, "b", B), Map.of("p", P, "q", Q));
    return new TermReader(scope, Budget.unlimited())
        .term(SExpressionReader.single(SourceFile.of("f", text), Budget.unlimited()));
  }

  @ParameterizedTest
  @CsvSource({
    "(- 1), -1",
    "(- 10 3 2), 5",
    "(/ 1.0 2.0), 0.5",
    "(div -7 2), -4",
    "(div 7 -2), -3",
    "(mod -7 2), 1",
    "(mod 7 -2), 1",
    "(to_int -1.5), -2",
    "(abs -3), 3",
    "(* 2 x 3), (+ x (* 5 (to_real x)))",
    "(< 1 2 2), false",
    "(distinct 1 2 1), false",
    "(xor true true true), true",
    "(is_int 1.5), false",
    "(=> b true false), (not b)",
    "(ite (= 1 1) x 0), x",
    "(! b :named n), b",
    "(let ((x 1) (y x)) (+ x y)), (+ x 1)",
    "(+ (let ((x 1)) x) x), (+ x 1)",
    "(not (not (p x))), (p x)",
    "(not (and b (not q))), (or (not b) q)",
    "(=> (not q) (p 1)), (or q (p 1))",
    "(let ((n (not q))) (not (or n (not (p 0))))), (and q (p 0))",
    "(ite b q (p 1)), (or (and b q) (and (not b) (p 1)))"
  })
  void readsEqualTerms(String text, String same) {
    assertThat(read(text)).isEqualTo(read(same));
  }

  @Test
  void negationTurnsAQuantifierRound() {
    Quantified term = (Quantified) read("(not (exists ((x Int)) (not (p x))))");
    assertThat(term.isUniversal()).isTrue();
    assertThat(term.body()).isEqualTo(Terms.atom(P, term.variable()));
    assertThat(Subterms.freeVariables(read("(and (forall ((x Int)) (p x)) (p x))")))
        .containsExactly(X);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "(not q) # 1:6: a predicate stands under an odd",
        "(=> q (p x)) # 1:5: a predicate stands under an odd",
        "(not (or q (not q))) # odd number",
        "(= q b) # 1:4: a predicate may stand only",
        "(ite q 1 2) # a predicate may stand only",
        "(* x x) # product of two variables",
        "(div 1 x) # not linear",
        "(/ x 0) # division by zero",
        "(mod r 2) # expected an Int",
        "(p r) # expected an Int",
        "(p) # takes 1 argument, not 0",
        "(and x) # expected a formula",
        "(+ b 1) # expected a number",
        "y # unknown name",
        "(f 1) # unknown predicate",
        "1x # not a number",
        "() # expected a term",
        "(<= 1) # at least 2",
        "(exists ((v Set)) b) # unknown sort",
        "(let ((a 1) (a 2)) a) # bound twice",
        "(!) # unknown name"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsLongFlatFormulasAndChainsOfLet() {
    int size = 50_000;
    assertThat(read("(+" + " x".repeat(size) + ")")).isEqualTo(Terms.times(Rational.of(size), X));
    assertThat(read("(let ((x (+ x 1))) ".repeat(size) + "x" + ")".repeat(size)))
        .isEqualTo(Terms.add(X, Terms.number(size)));
  }

  @Test
  void limitsNumbersAndExpansion() {
    assertThatThrownBy(() -> read("9".repeat(100_000)))
        .hasMessageContaining(Limit.DIGITS.exceeded());
    assertThatThrownBy(
            () -> read("(let ((x 9)) " + "(let ((x (* x x))) ".repeat(40) + "x" + ")".repeat(41)))
        .hasMessageContaining(Limit.DIGITS.exceeded());
    assertThatThrownBy(() -> read("(distinct" + " x".repeat(2_000) + ")"))
        .hasMessageContaining(Limit.EXPANSION.exceeded());
  }
}
