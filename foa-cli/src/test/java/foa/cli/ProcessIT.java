package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a whole process shows: the launchers, the jar, locales, signals and a small heap. */
class ProcessIT {
  /** An automaton whose shortest word has a billion letters. */
  static final String ENDLESS =
      "(pred (p)) (event (a)) (initial (p 0)) (trans (p ((y Int))) (a ()) (or (= y 1000000000) (p (+ y 1))))";

  /** Defines {@code foa} as the launcher on the built jar, whether or not that is stale. */
  static final String LAUNCHER =
      "foa() { FOA_HOME=$ROOT FOA_JAR=$JAR sh \"$ROOT/foa-cli/src/main/launchers/foa\" \"$@\"; }\n";

  private static final String INCLUDE =
      " include \"$ROOT\"/examples/alternating/{distinct,rising}.foada";

  @TempDir Path folder;

  private Run shell(String script) throws Exception {
    return Run.shell(folder, LAUNCHER + script);
  }

  @Test
  void theJarRunsAloneWithItsSolvers() throws Exception {
    Run run =
        shell(
            "cp \"$JAR\" . && XDG_CACHE_HOME=$PWD/cache java -jar foa.jar"
                + INCLUDE
                + " --engine impact --report r.html");
    assertThat(run.verdict()).isEqualTo("not-included");
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder.resolve("r.html")).content().contains("<svg");
    assertThat(shell("jar tf foa.jar | grep -c 'libz3.*zip'").out()).isEqualTo("12\n");
  }

  @Test
  void theReleaseArchiveRunsFromAPathWithASpace() throws Exception {
    Run run =
        shell(
            "mkdir 'a b' && (cd 'a b' && unzip -q \"$ROOT\"/foa-cli/target/foa-*.zip) && ln -s 'a b'/foa-*/bin/foa link"
                + " && ls 'a b'/foa-*/bin/foa.cmd >&2 && ./link"
                + INCLUDE
                + "; ls 'a b'/foa-*/lib");
    assertThat(run.out()).startsWith("not-included").contains("foa.jsa\n");
  }

  @Test
  void anyLocaleReadsAndPrintsForeignNames() throws Exception {
    String script =
        """
        mkdir 'd\u00e9j\u00e0 vu' && cd 'd\u00e9j\u00e0 vu'
        echo '(pred (p)) (event (\u00df)) (initial p) (trans (p ()) (\u00df ()) true)' > '\u6a21\u578b.foada'
        for locale in C POSIX xx_XX.UTF-8; do
          export LC_ALL=$locale
          foa translate '\u6a21\u578b.foada' -o '\u00f8.foada' && foa accepts '\u00f8.foada' '\u00df' && foa empty '\u00f8.foada' | sed -n 2p
        done
        """;
    assertThat(shell(script).out()).isEqualTo("ok\naccepted\nword: \u00df\n".repeat(3));
  }

  @Test
  void aTurkishLocaleChangesNothing() throws Exception {
    assertThat(
            shell(
                    "FOA_JAVA_OPTS='-Duser.language=tr -Duser.country=TR' foa batch \"$ROOT/examples/checks.txt\"")
                .out())
        .endsWith(" 0 failed\n");
  }

  @Test
  void aWordComesThroughAPipe() throws Exception {
    assertThat(
            shell(
                "foa" + INCLUDE + " | foa accepts \"$ROOT/examples/alternating/distinct.foada\" -"))
        .isEqualTo(new Run(0, "accepted\n", ""));
  }

  @Test
  void aFullHeapIsUnknown() throws Exception {
    Files.writeString(
        folder.resolve("m.foada"), "(initial (and" + " (= 1 1)".repeat(1_000_000) + "))");
    Run run = shell("FOA_JAVA_OPTS='-Xmx40m -XX:+UseParallelGC' foa empty m.foada --json");
    assertThat(run.json().get("reason").asText()).contains("out of memory", "-Xmx");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void theTimeLimitHoldsWhileAFileNeverEnds() throws Exception {
    Run run = shell("mkfifo m.foada && foa empty m.foada --timeout 0.5 --report r.html");
    assertThat(run).isEqualTo(new Run(3, "unknown\nreason: the time limit was reached\n", ""));
    assertThat(folder.resolve("r.html")).content().contains("time limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"impact", "horn"})
  void ctrlCStopsASearchAndLeavesNoFile(String engine) throws Exception {
    Files.writeString(folder.resolve("m.foada"), ENDLESS);
    Run run =
        shell(
            "timeout --preserve-status -s INT -k 20 3 java -jar \"$JAR\" empty m.foada --proof p --report r --engine "
                + engine);
    assertThat(run).isEqualTo(new Run(130, "", ""));
    assertThat(folder.toFile().list()).containsExactly("m.foada");
  }
}
