package foa.bench.report;

import foa.bench.harness.Measurement;
import foa.bench.task.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A family's figures in Markdown. A ratio above 1 means that foa is faster. */
final class Table {
  private Table() {}

  static String of(Series series) {
    List<String> header = new ArrayList<>(List.of(series.unit().orElse("file")));
    for (Tool tool : series.figures().keySet()) {
      Collections.addAll(header, tool.title() + ", s", tool.title() + ", MB");
      if (tool != Tool.FOA) {
        header.add(tool.title() + " / foa");
      }
    }
    StringBuilder table = new StringBuilder(row(header));
    table.append("| --- |" + " ---: |".repeat(header.size() - 1) + "\n");
    for (String size : series.sizes()) {
      table.append(row(cells(series, size)));
    }
    if (series.unit().isEmpty()) {
      series.figures().keySet().stream()
          .filter(tool -> tool != Tool.FOA)
          .forEach(peer -> table.append(total(series, peer)));
    }
    return table.toString();
  }

  private static List<String> cells(Series series, String size) {
    List<String> cells = new ArrayList<>(List.of(size));
    for (Tool tool : series.figures().keySet()) {
      Optional<Measurement> run = series.at(tool, size);
      Optional<Double> seconds = series.seconds(tool, size);
      cells.add(seconds.map(Table::number).orElse(run.map(Table::failure).orElse("")));
      cells.add(
          run.filter(r -> r.megabytes() > 0).map(r -> Long.toString(r.megabytes())).orElse(""));
      if (tool != Tool.FOA) {
        cells.add(
            seconds
                .flatMap(peer -> series.seconds(Tool.FOA, size).map(own -> number(peer / own)))
                .orElse(""));
      }
    }
    return cells;
  }

  private static String failure(Measurement run) {
    return run.outcome() == Measurement.Outcome.OUT_OF_TIME
        ? "over " + (long) run.seconds()
        : run.outcome().text();
  }

  private static String total(Series series, Tool peer) {
    List<String> both =
        series.sizes().stream()
            .filter(
                size ->
                    series.seconds(peer, size).isPresent()
                        && series.seconds(Tool.FOA, size).isPresent())
            .toList();
    double own = sum(series, Tool.FOA, both);
    double other = sum(series, peer, both);
    return both.isEmpty()
        ? ""
        : "\nThe %d rows that both answer take foa %s s and %s %s s, a ratio of %s.\n"
            .formatted(both.size(), number(own), peer.title(), number(other), number(other / own));
  }

  private static double sum(Series series, Tool tool, List<String> sizes) {
    return sizes.stream().mapToDouble(size -> series.seconds(tool, size).orElseThrow()).sum();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
