package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.predicate.model.Run;
import foa.pa.predicate.model.ThreadWord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaFormatTest {
  private final List<String> warnings = new ArrayList<>();
  private final PredicateFrontEnd front =
      new PredicateFrontEnd(PredicateOptions.DEFAULT, warnings::add, Budget.unlimited());

  private PredicateAutomaton read(String text) {
    return front.read(SourceFile.of("t.pa", text), FrontEnd.Side.ONLY);
  }

  private boolean accepts(String text, int threads, String... letters) {
    List<ThreadWord.Action> actions = new ArrayList<>();
    for (String letter : letters) {
      int colon = letter.lastIndexOf(':');
      actions.add(
          new ThreadWord.Action(
              letter.substring(0, colon), Integer.parseInt(letter.substring(colon + 1))));
    }
    ThreadWord word = new ThreadWord(actions, threads);
    boolean accepted = new Run(read(text), word, Budget.unlimited()).accepts();
    assertThat(new Run(read(front.toPa(read(text))), word, Budget.unlimited()).accepts())
        .as("after writing and reading")
        .isEqualTo(accepted);
    return accepted;
  }

  @Test
  void conjunctionBindsTighterAndQuantifiersReachRight() {
    assertThat(accepts("start: true \\/ true /\\ false. final: none.", 1)).isTrue();
    assertThat(accepts("start: false /\\ true \\/ true. final: .", 1)).isTrue();
    assertThat(accepts("start: exists i, j. false \\/ i!=j. final: .", 2)).isTrue();
    assertThat(accepts("start: exists i j. false \\/ i!=j. final: .", 1)).isFalse();
  }

  @Test
  void severalRulesAreAlternativesAndNoRuleIsFalse() {
    String text =
        "start: p(). final: q. p() --(a:i)-> q(). p() --(a:i)-> false. q() --(b:i)-> q().";
    assertThat(accepts(text, 1, "a:1")).isTrue();
    assertThat(accepts(text, 1, "b:1")).isFalse();
  }

  @Test
  void namesAndLettersMayHoldAnyText() {
    String text =
        """
        (* a (* nested *) comment *)
        start: {x[#1] <= (*p)}(). final: <0,3>.
        {x[#1]
           <= (*p)}() --( <29 : r=(*void)0> : i )-> [a[1]>0](i).
        [a[1]>0](i) --( m=t++ : j )-> if i=j then <0,3>() else false.
        """;
    assertThat(accepts(text, 2, "<29:r=(*void)0>:2", "m=t++:2")).isTrue();
    assertThat(accepts(text, 2, "<29:r=(*void)0>:2", "m=t++:1")).isFalse();
  }

  @Test
  void noneNamesNoPredicate() {
    assertThat(accepts("start: none(). final: none.", 1)).isFalse();
  }

  @Test
  void longWordsAndFlatFormulasNeedNoStack() {
    String text = "start: p()" + " /\\ p()".repeat(100_000) + ". final: p. p() --(a:i)-> p().";
    assertThat(accepts(text, 1, Collections.nCopies(100_000, "a:1").toArray(String[]::new)))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "start: p(h). final: .|t.pa:1:10: unbound variable 'h'",
        "start: p(). final: . p(i) --(a:j)-> true.|t.pa:1:22: p has 1 arguments here, but 0",
        "start: true. final: . p() --(a)-> true.|t.pa:1:30: expected a letter, a colon",
        "start: true. (* final: .|t.pa:1:14: this comment is never closed",
        "start: {p(). final: .|t.pa:1:8: the '{' of this name is never closed",
        "start: true|t.pa:1:12: unexpected end, expected '.'"
      })
  void errorsAreLocated(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> read("start: " + "(".repeat(100_000)))
        .hasMessageContaining(Limit.NESTING.exceeded());
    assertThatThrownBy(() -> read("start: forall " + "i,".repeat(100_000)))
        .hasMessageContaining(Limit.NESTING.exceeded());
  }

  @Test
  void aMisspeltFinalPredicateGetsAWarning() {
    read("start: done(). final: dome.");
    assertThat(warnings).containsExactly("t.pa:1:23: the final predicate dome occurs nowhere else");
  }
}
