package foa.ra;

import static foa.ra.Models.deq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.GaveUp;
import foa.core.input.SourceFile;
import foa.core.question.Verdict;
import foa.ra.model.RegisterAutomaton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats whose letters hold one value: DEQ's and that of finite-memory automata. */
class SingleValueTest {
  private final Models models = new Models();

  @Test
  void aLocallyFreshValueIsInNoAvailableRegister() {
    String model =
        deq("s t:1 u", "s a LFresh 1 t", "t a LFresh 1 t", "t b Read 1 u", "u a LFresh 1 t");
    assertThat(models.accepts(model, "a:1 a:2 a:1 b:1 a:1")).isTrue();
    assertThat(models.accepts(model, "a:1 a:1")).isFalse();
    assertThat(models.accepts(model, "a:1 b:2")).isFalse();
  }

  @Test
  void aGloballyFreshValueHasNeverOccurred() {
    String model = deq("s t:1", "s a LFresh 9 s", "s g GFresh 1 t", "t g GFresh 1 t");
    assertThat(models.accepts(model, "a:1 a:1 g:2 g:3 g:4")).isTrue();
    assertThat(models.accepts(model, "a:1 g:2 g:1")).isFalse();
    assertThat(models.accepts(model, "g:1 g:2 g:3 g:4 g:5 g:1")).isFalse();
  }

  @Test
  void registersThatEveryValuePassesAreDead() {
    String total = deq("s:12", "s a Read 1 s", "s a Read 2 s", "s a LFresh 1 s");
    assertThat(models.frontEnd.encode(models.read(total)).initial().children()).isEmpty();
    String partial = deq("s:12", "s a Read 1 s", "s a LFresh 1 s");
    assertThat(models.accepts(partial, "a:1 a:5 a:1")).isTrue();
    assertThat(models.accepts(partial, "a:1 a:5 a:2")).isFalse();
  }

  @Test
  void rabitFillsRegistersWithTheirNumbers() {
    String model = deq("s:03 t", "s a Read 0 s", "s b Read 3 t", "t g GFresh 0 t");
    assertThat(models.accepts(model, "a:0 b:3 g:1")).isTrue();
    assertThat(models.accepts(model, "a:3")).isFalse();
    assertThat(models.accepts(model, "b:3 g:0")).isFalse();
  }

  @Test
  void ramcIsKnownByItsBody() {
    String model =
        deq("s t:1 *u", "s a LFresh 1 t", "t a Stored 1 u")
            .replace(
                "<dra>", "<!DOCTYPE dra SYSTEM 'dra.dtd'><register-automaton><!-- <alphabet> -->")
            .replace("</dra>", "</register-automaton>")
            .replace("<input>a</input>", "")
            .replace("<from>", "<from>\n ");
    assertThat(models.accepts(model, "a:4 a:4")).isTrue();
    assertThat(models.accepts(model, "a:4")).isFalse();
  }

  @Test
  void firstMatchOfAGloballyFreshValueBeforeALocalOneIsLeftOpen() {
    Models first = new Models(Models.FIRST_MATCH);
    RegisterAutomaton model = first.read(deq("s *t", "s a GFresh 1 s", "s a LFresh 1 t"));
    assertThat(first.frontEnd.accepts(model, Models.word("a:1 a:1")).verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(first.frontEnd.accepts(model, Models.word("a:1 a:2")).verdict())
        .isEqualTo(Verdict.REJECTED);
    assertThatThrownBy(
            () -> Models.encodingAccepts(first.frontEnd.encode(model), Models.word("a:1")))
        .isInstanceOf(GaveUp.class);
  }

  /** The paper's rule lets any transition store a new value, and so accepts all three words. */
  @Test
  void onlyTheReassignedRegisterTakesANewValue() {
    String model =
        """
        registers: 7 8
        initial: s
        final: end
        reassign: s 1   // t reassigns nothing
        s 1 t
        s 2 end
        t 1 end
        """;
    assertThat(models.accepts(model, "a:5 a:5")).isTrue();
    assertThat(models.accepts(model, "a:5")).as("register 2 is not reassigned").isFalse();
    assertThat(models.accepts(model, "a:5 a:6")).as("t has no reassignment").isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "-1"})
  void anEmptyRegisterEqualsNoInput(String value) {
    String start = "registers: # #\ninitial: s\nfinal: t\ns 1 t\n";
    assertThat(models.accepts(start, "a:" + value)).isFalse();
    assertThat(models.accepts(start + "reassign: s 1", "a:" + value)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x.txt;registers: #;true",
        "X.FMA;anything;true",
        "x.fma;<nta/>;false",
        "x.c;int main() { registers: return 0 };false",
        "x;<?xml version='1.0'?><!-- c --><dra/>;true"
      })
  void formatsAreKnownByContent(String name, String text, boolean recognised) {
    assertThat(models.frontEnd.recognises(SourceFile.of(name, text))).isEqualTo(recognised);
  }
}
