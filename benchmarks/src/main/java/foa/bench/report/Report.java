package foa.bench.report;

import foa.bench.harness.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.StringJoiner;

/** Writes results.csv, results.md, and a plot for each family. */
public final class Report {
  private Report() {}

  /** Returns the Markdown. */
  public static String write(List<Measurement> runs, Path folder) throws IOException {
    Files.createDirectories(folder);
    replace(folder.resolve("results.csv"), Csv.write(runs));
    StringJoiner markdown = new StringJoiner("\n");
    for (Series series : Series.of(runs)) {
      markdown.add("### " + series.family() + "\n\n" + Table.of(series));
      if (series.unit().isPresent()) {
        String plot = series.family() + ".svg";
        replace(folder.resolve(plot), Plot.of(series, series.unit().get()));
        markdown.add("![Time against size for " + series.family() + "](" + plot + ")\n");
      }
    }
    replace(folder.resolve("results.md"), markdown.toString());
    return markdown.toString();
  }

  /** A run that is stopped leaves the results so far whole. */
  private static void replace(Path file, String text) throws IOException {
    Path part = file.resolveSibling(file.getFileName() + ".part");
    Files.move(Files.writeString(part, text), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
