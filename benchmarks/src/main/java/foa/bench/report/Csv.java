package foa.bench.report;

import foa.bench.harness.Measurement;
import foa.bench.task.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line for each run. No field can hold a comma. */
public final class Csv {
  private static final String HEADER = "family,size,tool,outcome,seconds,megabytes";

  private Csv() {}

  static String write(List<Measurement> runs) {
    StringBuilder csv = new StringBuilder(HEADER + "\n");
    for (Measurement run : runs) {
      csv.append(
          String.format(
              Locale.ROOT,
              "%s,%s,%s,%s,%.3f,%d\n",
              run.family(),
              run.size(),
              run.tool(),
              run.outcome(),
              run.seconds(),
              run.megabytes()));
    }
    return csv.toString();
  }

  /** Reads what an earlier run wrote. */
  public static List<Measurement> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException(file + ":1: expected the header " + HEADER);
    }
    List<Measurement> runs = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      try {
        runs.add(
            new Measurement(
                fields[0],
                fields[1],
                Tool.valueOf(fields[2]),
                Measurement.Outcome.valueOf(fields[3]),
                Double.parseDouble(fields[4]),
                Long.parseLong(fields[5])));
      } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
        throw new IllegalArgumentException(
            file + ":" + (runs.size() + 2) + ": not a measurement", damaged);
      }
    }
    return runs;
  }
}
