package foa.bench;

import foa.bench.harness.Harness;
import foa.bench.harness.Measurement;
import foa.bench.harness.Stopwatch;
import foa.bench.report.Report;
import foa.bench.task.Tool;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs suites, and fails if any tool gives a wrong verdict. */
@Command(
    name = "run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Time foa, and each peer that is on PATH, as whole processes.")
final class RunCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "SUITE",
      description = "A family, as in fischer or fischer:8,9,10; or all, targets or paper.")
  private List<String> suites = List.of();

  @Option(names = "--repeats", description = "Runs of each tool at each size.")
  private int repeats = 3;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Limit on one run.")
  private int timeout = 60;

  @Option(names = "--heap", paramLabel = "MB", description = "foa's Java heap.")
  private int heap = 512;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "Limit on any tool's resident memory.")
  private int memory = 4096;

  @Option(names = "--no-peers", description = "Run foa alone.")
  private boolean alone;

  @Option(names = "--foa", paramLabel = "FILE", description = "The launcher to measure.")
  private Path foa = Bench.root().resolve("foa");

  @Option(
      names = "--paper-files",
      paramLabel = "FOLDER",
      description = "Where the paper's files lie.")
  private @Nullable Path paperFiles;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Takes the results.")
  private Path output = Bench.root().resolve("benchmarks/target/results");

  private final PrintWriter out;
  private final PrintWriter err;

  RunCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Suite> parsed = suites.stream().flatMap(text -> Suite.parse(text).stream()).toList();
    if (Math.min(Math.min(repeats, timeout), Math.min(heap, memory)) < 1) {
      throw new IllegalArgumentException("repeats and limits must be positive");
    }
    Stopwatch stopwatch = new Stopwatch(Duration.ofSeconds(timeout), memory);
    Harness harness = new Harness(tools(), stopwatch, heap, repeats, output.resolve("models"));
    harness.warmUp();
    List<Measurement> runs = new ArrayList<>();
    String tables = "";
    for (Suite suite : parsed) {
      Set<Tool> retired = EnumSet.noneOf(Tool.class);
      for (String size : suite.sizes()) {
        if (!suite.grows()) {
          retired.clear();
        }
        harness.measure(
            suite.name(), size, suite.task(size, paperFiles), retired, run -> record(run, runs));
        tables = Report.write(runs, output);
      }
    }
    out.print(tables);
    out.flush();
    boolean wrong = runs.stream().anyMatch(run -> run.outcome() == Measurement.Outcome.WRONG);
    err.println((wrong ? "A verdict is WRONG. " : "") + "The results are in " + output);
    return wrong ? 1 : 0;
  }

  private Map<Tool, Path> tools() {
    Map<Tool, Path> tools =
        alone ? new EnumMap<>(Tool.class) : Harness.peers(System.getenv().getOrDefault("PATH", ""));
    tools.put(Tool.FOA, foa.toAbsolutePath());
    tools.forEach((tool, file) -> err.println(tool.title() + " is " + file));
    return tools;
  }

  private void record(Measurement run, List<Measurement> runs) {
    runs.add(run);
    err.printf(
        Locale.ROOT,
        "%s %s, %s: %s, %.2f s, %d MB%n",
        run.family(),
        run.size(),
        run.tool().title(),
        run.outcome().text(),
        run.seconds(),
        run.megabytes());
  }
}
