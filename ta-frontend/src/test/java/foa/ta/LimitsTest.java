package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.holds;
import static foa.ta.Checks.process;
import static foa.ta.Checks.refused;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.GaveUp;
import foa.core.input.Limit;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Large, long and endless inputs. */
class LimitsTest {
  @Test
  void nestingIsLimitedInEveryForm() {
    String nesting = Limit.NESTING.exceeded();
    int deep = 5 * Limit.NESTING.most();
    refused(edge("", "guard " + "(".repeat(deep) + "1" + ")".repeat(deep) + ";"), nesting);
    refused(edge("", "guard " + "!".repeat(deep) + "1;"), nesting);
    refused(edge("", "guard " + "1 ? 1 : ".repeat(deep) + "1;"), nesting);
    refused(edge("int v;", "assign " + "v = ".repeat(deep) + "1;"), nesting);
    refused(edge("int v;", "guard v" + "[0]".repeat(deep) + ";"), nesting);
    refused(edge("clock x;", "guard " + "x > 1 imply ".repeat(deep) + "1;"), nesting);
    refused(edge("int v" + "[1]".repeat(deep) + ";", ""), nesting);
    refused(edge("void f() " + "{".repeat(deep) + "}".repeat(deep), ""), nesting);
    refused(edge("void f0() {}" + numbered(deep, "void f%2$d() { f%1$d(); }"), ""), nesting);
    refused(
        edge("typedef int t0;" + numbered(deep, "typedef struct { t%d f; } t%d;"), ""), nesting);
  }

  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  void arraysAreLimited() {
    refused(edge("int d[1001][1000];", ""), Limit.ARRAY_SIZE.exceeded());
    refused(edge("chan c[2147483647][2147483647];", ""), Limit.ARRAY_SIZE.exceeded());
    refused(edge("struct { int d[600000]; int e[600000]; } s;", ""), Limit.ARRAY_SIZE.exceeded());
    refused(
        edge("typedef bool t[1000000]; t d, e, f, g, h;", ""),
        "the size of all variables together");
    refused(
        "chan c[10000]; int v;"
            + process("P(int[0,2000] i)", "a", "a -> a { sync c[v]!; }")
            + "system P;",
        "that all labels together can name");
  }

  @Test
  void processesAreLimited() {
    refused(
        process("P(int[0,100] i, int[0,100] j)", "a", "") + "system P;",
        Limit.PROCESSES.exceeded());
    refused(
        process("P(int[1,6000] i)", "a", "")
            + process("Q(int[1,6000] i)", "a", "")
            + "system P, Q;",
        Limit.PROCESSES.exceeded());
  }

  @Test
  void selectsAndQuantifiersAreLimited() {
    String expansion = Limit.EXPANSION.exceeded();
    refused(edge("", "select i : int, j : int;"), expansion);
    refused(edge("", "guard forall (i : int) exists (j : int) i == j;"), expansion);
    refused(edge("", "select i : int; guard forall (j : int[0,99]) i != j;"), expansion);
    refused(
        process("P(int[1,20] i)", "a", "a -> a { guard exists (j : int) j; }") + "system P;",
        expansion);
  }

  @Test
  void longFlatFormulasNeedNoDeepStack() throws InterruptedException {
    int length = 20_000;
    String model =
        edge(
            "int v; clock x;",
            "guard "
                + "v == 0 && x >= 1 && ".repeat(length)
                + "v + ".repeat(length)
                + "0 == 0; assign "
                + "v++, ".repeat(length)
                + "x = 0;");
    AtomicReference<Verdict> verdict = new AtomicReference<>();
    Thread shallow =
        new Thread(
            null,
            () -> verdict.set(new Checks().verify(model, "E<> v == " + length).get(0).verdict()),
            "shallow",
            512 << 10);
    shallow.start();
    shallow.join();
    assertThat(verdict).hasValue(Verdict.SATISFIED);
  }

  @Test
  void longWordsAndFineFractionsAreRead() {
    String model =
        single("chan c; clock x;", "a", "a -> a { guard x > 0 && x <= 1; sync c!; assign x = 0; }");
    String word =
        IntStream.rangeClosed(1, 10_000).mapToObj(i -> "c@" + i).collect(Collectors.joining(" "));
    assertThat(new Checks().accepts(model, word).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(new Checks().accepts(model, "c@1e-40 c@1").verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(new Checks().accepts(model, "c@1e-40 c@1." + "0".repeat(39) + "2").verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void largeConstantsAreExactOrRefused() {
    String model =
        single(
            "clock x, y;",
            "a, b, c",
            "a -> b { guard x == 2147483647; assign y = 0; }, b -> c { guard y >= 2147483647; }");
    holds(model, "E<> P.c", "!E<> P.b && x < 2147483647");
    holds(
        single(
            "int[-2147483648, 2147483647] v = -2147483648;",
            "a, b",
            "a -> b { assign v = 2147483647; }"),
        "E<> v == 2147483647",
        "E<> v < -2147483647");
    refused(edge("clock x;", "guard x < 2147483648;"), "does not fit in 32 bits");
    refused(edge("const int K = 65536 * 65536;", ""), "does not fit in 32 bits");
    assertThatThrownBy(() -> new Checks().accepts(model, "c@1e30")).isInstanceOf(GaveUp.class);
  }

  @Test
  void codeThatLoopsForEverObeysTheTimeLimit() {
    String endless = "int f() { while (true) {} return 0; }";
    for (String labels : List.of("guard f();", "assign f();")) {
      Answer answer = new Checks().within(500).verify(edge(endless, labels), "E<> P.b").get(0);
      assertThat(answer.verdict()).isEqualTo(Verdict.UNKNOWN);
    }
    assertThatThrownBy(
            () -> new Checks().within(200).info(edge(endless + "const int K = f();", "")))
        .isInstanceOf(GaveUp.class);
    assertThatThrownBy(() -> new Checks().within(200).info(single(endless, "a { f() }", "")))
        .isInstanceOf(GaveUp.class);
    String ticking =
        single("chan c; clock x;", "a { x <= 1 }", "a -> a { guard x == 1; assign x = 0; }");
    assertThatThrownBy(() -> new Checks().within(200).accepts(ticking, "c@1000000000"))
        .isInstanceOf(GaveUp.class);
  }
}
