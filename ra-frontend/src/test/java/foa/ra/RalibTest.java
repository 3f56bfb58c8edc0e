package foa.ra;

import static foa.ra.Models.ralib;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RalibTest {
  private final Models models = new Models();

  @Test
  void assignmentsAreSimultaneous() {
    String swap =
        ralib("swap", "pair:int,int", "a:int=1 b:int=2", "s swap t;;a=b b=a", "t pair s a,b");
    assertThat(models.accepts(swap, "swap pair:2,1 swap pair:1,2")).isTrue();
    assertThat(models.accepts(swap, "swap pair:2,2")).isFalse();
  }

  @Test
  void anOutputShowsTheRegisterAfterItsAssignment() {
    String model = ralib("get", "out:int", "a:int=1 b:int=2", "s get t", "t out s a;;a=b");
    assertThat(models.accepts(model, "get out:2")).isTrue();
    assertThat(models.accepts(model, "get out:1")).isFalse();
  }

  @Test
  void aCopyOfAnEmittedRegisterGetsTheEmittedValue() {
    String model =
        ralib(
            "get",
            "out:int",
            "k:int=0 c:int=0",
            "s get t",
            "t out u k;;k=__fresh__ c=k",
            "u get v",
            "v out s c");
    assertThat(models.accepts(model, "get out:7 get out:7")).isTrue();
    assertThat(models.accepts(model, "get out:7 get out:0")).isFalse();
    assertThat(models.warnings).singleElement().asString().contains("copies its new value");
  }

  @Test
  void guardsOnOutputsCountAndReadOldValues() {
    String model =
        ralib("put:int", "yes no", "r:int=0", "s put t;;r=p", "t yes s;r==5;r=0", "t no s;r!=5");
    assertThat(models.accepts(model, "put:5 yes put:4 no")).isTrue();
    assertThat(models.accepts(model, "put:4 yes")).isFalse();
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void aWordMayEndAfterAnInputButNotSkipAnOutput() {
    String model = ralib("i", "o", "", "s i t", "t o s");
    assertThat(models.accepts(model, "")).isTrue();
    assertThat(models.accepts(model, "i o i")).isTrue();
    assertThat(models.accepts(model, "i i")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "'3,4',true",
    "'9,4',true",
    "'1,4',false",
    "'2,4',false",
    "'5,4',false",
    "'3,3',false"
  })
  void aFreshValueIsUnlikeRegistersConstantsAndSiblingsOfItsType(String values, boolean accepted) {
    String model =
        ralib(
            "get",
            "key:int,int",
            "k:int=1 l:int=1 stale:int=2 other:uid=9 C:int=5",
            "s get t",
            "t key s k,l;;k=__fresh__ l=__fresh__");
    assertThat(models.accepts(model, "get key:" + values)).isEqualTo(accepted);
  }

  @Test
  void aForgottenValueReturnsUnlessFreshnessIsGlobal() {
    String model = ralib("get:int", "key:int", "k:int=0", "s get t", "t key s k;;k=__fresh__");
    Models global = new Models(Models.GLOBAL);
    assertThat(models.accepts(model, "get:9 key:1 get:9 key:2 get:9 key:1")).isTrue();
    assertThat(global.accepts(model, "get:9 key:1 get:9 key:2 get:9 key:1")).isFalse();
    assertThat(global.accepts(model, "get:9 key:9")).isFalse();
    assertThat(global.accepts(model, "get:9 key:0 get:0 key:1")).isTrue();
    assertThat(models.accepts(model, "get:9 key:0")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "p == r;1;2",
        "'p' != 'r';2;1",
        "!(p < 3 || p > C);3;6",
        "!p >= 1.5;1;2",
        "p<=-2 | p>=C & true;-2;0",
        "p == 1 || p == 2 && false;1;2",
        "p > 0 && && p < 2;1;2",
        "((p == 5)) && !!TRUE;5;4"
      })
  void guards(String guard, String accepted, String rejected) {
    String model = ralib("a:int", "", "r:int=1 C:int=5", "s a s;" + guard);
    assertThat(models.accepts(model, "a:" + accepted)).isTrue();
    assertThat(models.accepts(model, "a:" + rejected)).isFalse();
  }

  @Test
  void aParameterHidesARegisterAndValuesAreExact() {
    String model = ralib("a:DOUBLE", "", "r:Double=0.10 x:real=7", "s a s x;x == r");
    assertThat(models.accepts(model, "a:1/10")).isTrue();
    assertThat(models.accepts(model, "a:7")).isFalse();
  }

  @Test
  void firstMatchTakesOneInputAndOneOutput() {
    String model =
        ralib("a:int", "yes no", "", "s a t;p > 0", "s a u", "t yes s", "t no s", "u no s");
    Models first = new Models(Models.FIRST_MATCH);
    assertThat(models.accepts(model, "a:1 no")).isTrue();
    assertThat(first.accepts(model, "a:1 no")).isFalse();
    assertThat(first.accepts(model, "a:1 yes a:0 no")).isTrue();
  }

  @Test
  void oneNameMayBeAnInputAndAnOutput() {
    String model = ralib("m:int", "m", "", "s m t", "t m s");
    assertThat(models.accepts(model, "m:1 m m:2")).isTrue();
    assertThat(models.accepts(model, "m")).isFalse();
  }

  @Test
  void anOutputOfAnotherTypeNeverMatches() {
    String model = ralib("get", "out:pwd", "r:uid=1", "s get t", "t out s r");
    assertThat(models.accepts(model, "get out:1")).isFalse();
    assertThat(models.warnings).singleElement().asString().contains("never happens");
  }

  @Test
  void anIntegerRegisterMayBeGivenAFraction() {
    String model = ralib("a:double", "", "r:int=0", "s a t;;r=p", "t a s;p == r");
    assertThat(models.accepts(model, "a:1/2 a:1/2")).isTrue();
  }

  @Test
  void acceptingLocationsComeFromTheFileOrTheOptions() {
    String model = ralib("a", "", "", "s a t*", "t a u");
    assertThat(models.accepts(model, "")).isFalse();
    assertThat(models.accepts(model, "a")).isTrue();
    Models named =
        new Models(new RegisterOptions(false, false, List.of("u"), List.of("s"), List.of()));
    assertThat(named.accepts(model, "a")).isFalse();
    assertThat(named.accepts(model, "a a")).isTrue();
    SourceFile file = SourceFile.of("m", model);
    assertThat(named.frontEnd.read(file, FrontEnd.Side.LEFT).locations().get(0).accepting())
        .isTrue();
    assertThat(named.frontEnd.read(file, FrontEnd.Side.RIGHT).locations().get(2).accepting())
        .isTrue();
    assertThatThrownBy(() -> named.read(ralib("a", "", "", "s a s")))
        .hasMessage("m: there is no location 'u' to make accepting");
  }

  @Test
  void deadRegistersAreNoArgumentsButFreshnessReadsAllOfItsType() {
    String registers = "a:int=0 b:int=0 c:uid=0";
    String plain = ralib("i:int", "o:int", registers, "s i t;;a=p b=p", "t o s a");
    String fresh = ralib("i:int", "o:int", registers, "s i t;;a=p", "t o s a;;a=__fresh__");
    assertThat(arguments(plain)).containsExactly(List.of(), List.of("a"));
    assertThat(arguments(fresh)).containsExactly(List.of("b"), List.of("a", "b"));
  }

  @Test
  void aCaseSplitIsReadOnlyIfItsCasesDifferOnALiveRegister() {
    String split =
        ralib(
            "a:int b:int",
            "",
            "r:int=0 s:int=0",
            "l a l;p == r",
            "l a l;p != r;s=p",
            "l b l;GUARD");
    assertThat(arguments(split.replace("GUARD", ""))).containsExactly(List.of());
    assertThat(arguments(split.replace("GUARD", "").replace("p != r", "p > r")))
        .containsExactly(List.of("r"));
    assertThat(arguments(split.replace("GUARD", "p == s"))).containsExactly(List.of("r", "s"));
    assertThat(models.accepts(split.replace("GUARD", "p == s"), "a:1 a:0 b:1")).isTrue();
    assertThat(models.accepts(split.replace("GUARD", "p == s"), "a:1 a:0 b:0")).isFalse();
  }

  private List<List<String>> arguments(String model) {
    return models
        .frontEnd
        .encode(models.read(model))
        .predicates(9, Budget.unlimited())
        .orElseThrow()
        .stream()
        .map(Predicate::argumentNames)
        .toList();
  }
}
