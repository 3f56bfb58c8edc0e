package foa.bench.report;

import foa.bench.harness.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** Writes results.csv, results.md, and a plot for each family. */
public final class Report {
  private Report() {}

  /** Returns the Markdown. */
  public static String write(List<Measurement> runs, Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("results.csv"), Csv.write(runs));
    StringJoiner markdown = new StringJoiner("\n");
    for (Series series : Series.of(runs)) {
      markdown.add("### " + series.family() + "\n\n" + Table.of(series));
      if (series.unit().isPresent()) {
        String plot = series.family() + ".svg";
        Files.writeString(folder.resolve(plot), Plot.of(series, series.unit().get()));
        markdown.add("![Time against size for " + series.family() + "](" + plot + ")\n");
      }
    }
    Files.writeString(folder.resolve("results.md"), markdown.toString());
    return markdown.toString();
  }
}
