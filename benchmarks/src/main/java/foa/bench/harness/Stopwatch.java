package foa.bench.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one process to its end, or to a limit on wall-clock time or resident memory. */
public final class Stopwatch {
  private static final long POLL_MILLIS = 250;
  private static final Path GNU_TIME = Path.of("/usr/bin/time");
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern PEAK = Pattern.compile("^\\d+$", Pattern.MULTILINE);

  /**
   * What a process did.
   *
   * @param stopped the limit that ended it, or null
   */
  record Timing(
      Measurement.@Nullable Outcome stopped, double seconds, long megabytes, String output) {}

  private final Duration time;
  private final long megabytes;

  /** Memory is watched and measured on Linux only, and measured only if GNU time is installed. */
  public Stopwatch(Duration time, long megabytes) {
    this.time = time;
    this.megabytes = megabytes;
  }

  /** Runs a command in a folder, where it leaves the output as {@code log}. */
  Timing run(List<String> command, Map<String, String> environment, Path folder, String log)
      throws IOException, InterruptedException {
    Path output = folder.resolve(log);
    Path peak = folder.resolve(log + ".kilobytes").toAbsolutePath();
    List<String> whole = new ArrayList<>();
    if (Files.isExecutable(GNU_TIME) && Files.exists(Path.of("/proc/self/status"))) {
      Collections.addAll(whole, GNU_TIME.toString(), "-f", "%M", "-o", peak.toString());
    }
    whole.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(whole).directory(folder.toFile());
    builder
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .environment()
        .putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    Thread onExit = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    Measurement.Outcome stopped;
    long end;
    try {
      process.getOutputStream().close();
      stopped = await(process, start + time.toNanos());
      end = System.nanoTime();
    } finally {
      kill(process);
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
    process.waitFor();
    Matcher kilobytes = PEAK.matcher(Files.exists(peak) ? Files.readString(peak) : "");
    Files.deleteIfExists(peak);
    return new Timing(
        stopped,
        (end - start) / 1e9,
        kilobytes.find() ? Math.round(Long.parseLong(kilobytes.group()) / 1024.0) : 0,
        Files.readString(output, StandardCharsets.ISO_8859_1));
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private Measurement.@Nullable Outcome await(Process process, long deadline)
      throws InterruptedException {
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (System.nanoTime() - deadline > 0) {
        return Measurement.Outcome.OUT_OF_TIME;
      }
      long kilobytes =
          Stream.concat(Stream.of(process.toHandle()), process.descendants())
              .mapToLong(Stopwatch::residentKilobytes)
              .sum();
      if (kilobytes > megabytes * 1024) {
        return Measurement.Outcome.OUT_OF_MEMORY;
      }
    }
    return System.nanoTime() - deadline > 0 ? Measurement.Outcome.OUT_OF_TIME : null;
  }

  private static long residentKilobytes(ProcessHandle process) {
    try {
      Matcher resident =
          RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return resident.find() ? Long.parseLong(resident.group(1)) : 0;
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
