package foa.bench;

import foa.bench.harness.Measurement;
import foa.bench.report.Csv;
import foa.bench.report.Report;
import foa.bench.task.Task;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point. Exit status 1 means a wrong verdict, and 2 bad usage. */
@Command(
    name = "bench",
    mixinStandardHelpOptions = true,
    description = "Measures foa and its peers.")
public final class Bench {
  private final PrintWriter out;

  private Bench(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Bench(out))
        .addSubcommand(new RunCommand(out, err))
        .setOut(out)
        .setErr(err)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              err.println(
                  "bench: "
                      + (failure instanceof IllegalArgumentException
                          ? failure.getMessage()
                          : failure));
              return 2;
            })
        .execute(arguments);
  }

  /** The project's folder. */
  static Path root() {
    return Path.of(System.getProperty("foa.root", "."));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Write the models of suites, and print each tool's command.")
  void generate(
      @Option(
              names = {"-o", "--output"},
              paramLabel = "FOLDER",
              required = true)
          Path output,
      @Parameters(arity = "1..*", paramLabel = "SUITE") List<String> suites)
      throws IOException {
    for (Suite suite : suites.stream().flatMap(text -> Suite.parse(text).stream()).toList()) {
      for (String size : suite.sizes()) {
        Task task = suite.task(size, null);
        task.write(output);
        new TreeMap<>(task.arguments())
            .forEach(
                (tool, arguments) ->
                    out.println(tool.executable() + " " + String.join(" ", arguments)));
      }
    }
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Run the JMH benchmarks whose names match, or all.")
  void micro(@Parameters(paramLabel = "PATTERN", defaultValue = ".*") String pattern)
      throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(pattern)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsAppend("-XX:+UseSerialGC")
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                .shouldFailOnError(true)
                .build())
        .run();
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Join the CSV files of runs into one report.")
  void report(
      @Option(
              names = {"-o", "--output"},
              paramLabel = "FOLDER",
              required = true)
          Path output,
      @Parameters(arity = "1..*", paramLabel = "CSV") List<Path> files)
      throws IOException {
    List<Measurement> runs = new ArrayList<>();
    for (Path file : files) {
      runs.addAll(Csv.read(file));
    }
    out.print(Report.write(runs, output));
    out.flush();
  }
}
