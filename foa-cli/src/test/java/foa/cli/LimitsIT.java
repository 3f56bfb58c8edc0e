package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.input.Limit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files past each limit, and long flat ones below, in a process with a heap of 256 MB. */
class LimitsIT {
  private static final String PROCESS = "process P() { state a; init a; }\n";
  private static final String DEEP = "(".repeat(10_000_000);
  private static final int LONG = 50_000;

  @TempDir Path folder;

  private static String guarded(String label) {
    return "clock x; int v; process P() { state a; init a; trans a -> a { "
        + label
        + "; }; } system P;";
  }

  private static String register(String guard) {
    return "<register-automaton><alphabet><inputs><symbol name='a'><param type='int' name='p'/></symbol></inputs></alphabet>"
        + "<locations><location name='s' initial='true'/></locations><transitions>"
        + "<transition from='s' to='s' symbol='a' params='p'><guard>"
        + guard
        + "</guard></transition></transitions></register-automaton>";
  }

  /** Forty lines, each of which uses the one before twice. */
  private static String doubling(String line) {
    return IntStream.rangeClosed(1, 40)
        .mapToObj(i -> line.replace("NEW", "f" + i).replace("OLD", "f" + (i - 1)))
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  static Stream<Arguments> tooLarge() {
    return Stream.of(
        Arguments.of(Limit.FILE_SIZE, "m.foada", " ".repeat(Limit.FILE_SIZE.most() + 1)),
        Arguments.of(Limit.NESTING, "m.foada", "(".repeat(Limit.FILE_SIZE.most())),
        Arguments.of(Limit.NESTING, "m.pa", "start: " + DEEP),
        Arguments.of(Limit.NESTING, "m.xta", guarded("guard " + DEEP)),
        Arguments.of(Limit.NESTING, "m.xml", register(DEEP)),
        Arguments.of(Limit.NESTING, "m.xml", "<nta><queries>" + "<query>".repeat(1_000_000)),
        Arguments.of(Limit.NESTING, "m.c", "int main() { return " + DEEP),
        Arguments.of(Limit.DIGITS, "m.foada", "(initial (= 1 " + "9".repeat(10_000_000) + "))"),
        Arguments.of(Limit.ARRAY_SIZE, "m.xta", "int a[30000][30000];" + PROCESS + "system P;"),
        Arguments.of(
            Limit.PROCESSES,
            "m.xta",
            PROCESS.replace("()", "(const int[0,30000] i, const int[0,30000] j)") + "system P;"),
        Arguments.of(
            Limit.EXPANSION,
            "m.xta",
            guarded("select i : int[0,30000], j : int[0,30000]; assign v = i - j")),
        Arguments.of(
            Limit.MACRO_EXPANSION,
            "m.c",
            "#define f0 1" + doubling("#define NEW OLD + OLD") + "int main() { return f40; }"),
        Arguments.of(
            Limit.INLINING,
            "m.c",
            "int x; void f0() { x++; }"
                + doubling("void NEW() { OLD(); OLD(); }")
                + "int main() { f40(); }"),
        Arguments.of(
            Limit.ENTITY_EXPANSION,
            "m.xml",
            "<!DOCTYPE nta [<!ENTITY f0 'x'>"
                + doubling("<!ENTITY NEW '&OLD;&OLD;'>")
                + "]><nta><system>&f40;</system></nta>"));
  }

  static Stream<Arguments> flat() {
    return Stream.of(
        Arguments.of(
            "m.foada", "(pred (p)) (event (a)) (initial (and p" + " (< 0 1)".repeat(LONG) + "))"),
        Arguments.of("m.pa", "start: p()" + " /\\ p()".repeat(LONG) + ".\nfinal: p.\n"),
        Arguments.of("m.xta", guarded("guard x < 5" + " && v < 3".repeat(LONG))),
        Arguments.of("m.xml", register("p != 0" + " || p == 1".repeat(LONG))),
        Arguments.of(
            "m.c", "int main() { int x = 0; x = x" + " + x".repeat(LONG) + "; assert(x == 0); }"));
  }

  private Run run(String command, String name, String text) throws Exception {
    Files.writeString(folder.resolve(name), text);
    return Run.shell(
        folder,
        ProcessIT.LAUNCHER + "FOA_JAVA_OPTS=-Xmx256m foa " + command + " --timeout 120 " + name);
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("tooLarge")
  void aRefusalNamesTheLimit(Limit limit, String name, String text) throws Exception {
    Run run = run("info", name, text);
    assertThat(run.err() + run.out())
        .as("%s in %s", limit, name)
        .startsWith(name)
        .contains(limit.exceeded());
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("flat")
  void aLongFlatFormulaIsAnswered(String name, String text) throws Exception {
    Run run = run(name.endsWith(".c") ? "verify" : "empty", name, text);
    assertThat(run.verdict()).as("%s: %s", name, run).isIn("empty", "nonempty", "safe");
  }

  @Test
  void aLongWordIsRead() throws Exception {
    String word =
        IntStream.range(0, LONG).mapToObj(i -> "a(" + i + ")").collect(Collectors.joining(" "));
    assertThat(
            run("accepts \"$ROOT/examples/alternating/rising.foada\"", "word.txt", word).verdict())
        .isEqualTo("accepted");
  }
}
