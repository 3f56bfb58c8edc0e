package foa.bench.harness;

import foa.bench.task.Task;
import foa.bench.task.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives each task to every tool that can take it, in turns, so that a slow spell hits all. */
public final class Harness {
  private final Map<Tool, Path> tools;
  private final Stopwatch stopwatch;
  private final int heapMegabytes;
  private final int repeats;
  private final Path folder;

  /** Tools run in {@code folder}, which takes the models and each tool's last output. */
  public Harness(
      Map<Tool, Path> tools, Stopwatch stopwatch, int heapMegabytes, int repeats, Path folder) {
    this.tools = tools;
    this.stopwatch = stopwatch;
    this.heapMegabytes = heapMegabytes;
    this.repeats = repeats;
    this.folder = folder;
  }

  /** The peers whose executables lie in one of the folders of a PATH. */
  public static Map<Tool, Path> peers(String path) {
    Map<Tool, Path> found = new EnumMap<>(Tool.class);
    for (Tool tool : Tool.values()) {
      Stream.of(path.split(File.pathSeparator))
          .map(entry -> Path.of(entry, tool.executable()).toAbsolutePath())
          .filter(file -> tool != Tool.FOA && Files.isRegularFile(file) && Files.isExecutable(file))
          .findFirst()
          .ifPresent(file -> found.put(tool, file));
    }
    return found;
  }

  /** Starts foa once without a limit, so that its launcher can build what it needs. */
  public void warmUp() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(String.valueOf(tools.get(Tool.FOA)), "--version");
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment());
    if (builder.start().waitFor() != 0) {
      throw new IllegalArgumentException(tools.get(Tool.FOA) + " does not start");
    }
  }

  /**
   * Measures one task.
   *
   * @param retired the tools to leave out; one that does not answer rightly is added to them
   */
  public void measure(
      String family, String size, Task task, Set<Tool> retired, Consumer<Measurement> results)
      throws IOException, InterruptedException {
    task.write(folder);
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (Tool tool : Tool.values()) {
        Path executable = tools.get(tool);
        List<String> arguments = task.arguments().get(tool);
        if (executable == null || arguments == null || retired.contains(tool)) {
          continue;
        }
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(arguments);
        if (tool == Tool.FOA) {
          command.add("--json");
        }
        Stopwatch.Timing timing =
            stopwatch.run(
                command,
                environment(),
                folder,
                family + "-" + size + "." + tool.executable() + ".log");
        Measurement.Outcome outcome = judge(tool, timing, task.holds());
        results.accept(
            new Measurement(family, size, tool, outcome, timing.seconds(), timing.megabytes()));
        if (outcome != Measurement.Outcome.RIGHT) {
          retired.add(tool);
        }
      }
    }
  }

  private Map<String, String> environment() {
    String given = System.getenv().getOrDefault("FOA_JAVA_OPTS", "");
    return Map.of("FOA_JAVA_OPTS", (given + " -Xmx" + heapMegabytes + "m").strip());
  }

  private static Measurement.Outcome judge(Tool tool, Stopwatch.Timing timing, boolean holds) {
    Optional<Boolean> answer = tool.holds(timing.output());
    if (answer.isPresent() && answer.get() != holds) {
      return Measurement.Outcome.WRONG;
    } else if (timing.stopped() != null) {
      return timing.stopped();
    } else if (answer.isPresent()) {
      return Measurement.Outcome.RIGHT;
    }
    return timing.output().contains("out of memory") || timing.output().contains("OutOfMemoryError")
        ? Measurement.Outcome.OUT_OF_MEMORY
        : Measurement.Outcome.NO_ANSWER;
  }
}
