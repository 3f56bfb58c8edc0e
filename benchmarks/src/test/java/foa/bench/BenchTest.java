package foa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import foa.bench.family.Family;
import foa.bench.harness.Harness;
import foa.bench.harness.Measurement;
import foa.bench.harness.Stopwatch;
import foa.bench.report.Csv;
import foa.bench.task.Tool;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The harness, with shell scripts in the place of tools. */
@DisabledOnOs(OS.WINDOWS)
class BenchTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private Path script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, "#!/bin/sh\n[ \"$1\" = --version ] && exit 0\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private int bench(String... arguments) {
    return Bench.execute(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private int run(String foa, String... arguments) throws IOException {
    Stream<String> fixed =
        Stream.of(
            "run",
            "--no-peers",
            "--foa",
            script("foa", foa).toString(),
            "-o",
            folder.resolve("out").toString());
    return bench(Stream.concat(fixed, Stream.of(arguments)).toArray(String[]::new));
  }

  private static String answer(String verdict) {
    return "echo '{\"verdict\": \"" + verdict + "\"}'";
  }

  private List<Measurement> results() throws IOException {
    return Csv.read(folder.resolve("out/results.csv"));
  }

  @Test
  void aRunRepeatsInTheHeapGivenAndWritesItsReports() throws IOException {
    String checks = "test -f \"$2\" && echo \"$FOA_JAVA_OPTS\" | grep -q Xmx64m && ";
    assertThat(run(checks + answer("satisfied"), "fischer:2,3", "--repeats", "2", "--heap", "64"))
        .isZero();
    assertThat(results()).hasSize(4).allMatch(run -> run.outcome() == Measurement.Outcome.RIGHT);
    assertThat(folder.resolve("out/results.md"))
        .content()
        .contains("| processes | foa, s | foa, MB |");
    assertThat(folder.resolve("out/fischer.svg")).content().contains("<polyline");
  }

  @Test
  void aWrongVerdictFailsTheRun() throws IOException {
    assertThat(run(answer("not-equivalent"), "stack:2")).isEqualTo(1);
    assertThat(results())
        .extracting(Measurement::outcome)
        .containsExactly(Measurement.Outcome.WRONG);
  }

  @Test
  void aToolThatFailsIsNotTriedOnLargerModels() throws IOException {
    assertThat(run("sleep 30", "ticket:2,3", "--timeout", "1")).isZero();
    assertThat(results())
        .extracting(Measurement::outcome)
        .containsExactly(Measurement.Outcome.OUT_OF_TIME);
    assertThat(run(answer("unknown"), "ticket:2,3")).isZero();
    assertThat(results())
        .extracting(Measurement::outcome)
        .containsExactly(Measurement.Outcome.NO_ANSWER);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void memoryIsLimited() throws IOException {
    assertThat(
            run(
                "big=$(head -c 9000000 /dev/zero | tr '\\0' x); sleep 30; echo $big",
                "ticket:2",
                "--memory",
                "5"))
        .isZero();
    assertThat(results())
        .extracting(Measurement::outcome)
        .containsExactly(Measurement.Outcome.OUT_OF_MEMORY);
  }

  @Test
  void thePapersRowsComeFromAFolderAndEachHasItsVerdict() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("PA")).resolve("ticket.pa"), "");
    Files.writeString(folder.resolve("hw1.ada"), "");
    assertThat(
            run(
                answer("empty"),
                "paper:ticket.pa,hw1.ada",
                "--repeats",
                "1",
                "--paper-files",
                folder.toString()))
        .isEqualTo(1);
    assertThat(results())
        .extracting(Measurement::outcome)
        .containsExactly(Measurement.Outcome.WRONG, Measurement.Outcome.RIGHT);
  }

  @Test
  void peersOnThePathTakeTurnsWithFoa() throws Exception {
    script("deq", "echo \"$1, $2, True, 3\"");
    Map<Tool, Path> tools = Harness.peers(folder.toString());
    assertThat(tools).containsOnlyKeys(Tool.DEQ);
    tools.put(Tool.FOA, script("foa", answer("equivalent")));
    List<Measurement> runs = new ArrayList<>();
    new Harness(tools, new Stopwatch(Duration.ofSeconds(20), 99), 64, 2, folder)
        .measure("cpt", "2", Family.CPT.task(2), new HashSet<>(), runs::add);
    assertThat(runs)
        .extracting(Measurement::tool)
        .containsExactly(Tool.FOA, Tool.DEQ, Tool.FOA, Tool.DEQ);
    assertThat(runs).allMatch(run -> run.outcome() == Measurement.Outcome.RIGHT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TCHECKER;REACHABLE false;true",
        "TCHECKER;REACHABLE true;false",
        "DEQ;a.xml, b.xml, False, 1.0;false",
        "RALIB;not-equivalent;false",
        "RALIB;equivalent;true",
        "FOADA;> The automaton is not empty...;false",
        "FOADA;> The automaton is empty...;true"
      })
  void peersAnswers(Tool tool, String output, boolean holds) {
    assertThat(tool.holds("noise\n" + output + "\n")).contains(holds);
  }

  @Test
  void aReportGivesMediansAndRatios() throws IOException {
    Path csv = folder.resolve("runs.csv");
    Files.writeString(
        csv,
        """
        family,size,tool,outcome,seconds,megabytes
        cpt,10,FOA,RIGHT,3,70
        cpt,10,DEQ,OUT_OF_TIME,60.2,0
        cpt,9,FOA,RIGHT,9,50
        cpt,9,FOA,RIGHT,1,60
        cpt,9,FOA,RIGHT,2,55
        cpt,9,DEQ,RIGHT,5,7
        """);
    assertThat(bench("report", "-o", folder.toString(), csv.toString())).isZero();
    assertThat(out.toString())
        .contains("| 9 | 2.00 | 60 | 5.00 | 7 | 2.50 |\n| 10 | 3.00 | 70 | over 60 |  |  |\n");
  }

  @ParameterizedTest
  @CsvSource({"fisher,unknown suite", "fischer:1,no size", "paper:x,no row", "paper,--paper-files"})
  void badUsage(String suite, String message) throws IOException {
    assertThat(run("", suite)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }
}
