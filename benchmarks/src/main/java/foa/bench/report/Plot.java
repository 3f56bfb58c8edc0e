package foa.bench.report;

import foa.bench.harness.Measurement;
import foa.bench.task.Tool;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** An SVG plot of time, on a logarithmic scale, against size. */
final class Plot {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 260;
  private static final int LEFT = 56;
  private static final int RIGHT = WIDTH - 20;
  private static final int TOP = 36;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int LABEL_GAP = 26;
  private static final int SHORTEST = -2;
  private static final int LONGEST = 2;

  private final Series series;
  private final int smallest;
  private final int largest;
  private final int highest;
  private final StringBuilder svg = new StringBuilder();

  private Plot(Series series) {
    this.series = series;
    smallest = Integer.parseInt(series.sizes().get(0));
    largest = Integer.parseInt(series.sizes().get(series.sizes().size() - 1));
    double longest =
        series.figures().values().stream()
            .flatMap(runs -> runs.values().stream())
            .mapToDouble(Measurement::seconds)
            .max()
            .orElse(1);
    highest = Math.max(LONGEST, (int) Math.ceil(Math.log10(longest)));
  }

  static String of(Series series, String unit) {
    return new Plot(series).draw(unit);
  }

  private String draw(String unit) {
    svg.append(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\""
                + " font-family=\"sans-serif\" font-size=\"12\">\n"
                + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n")
            .formatted(WIDTH, HEIGHT));
    text(LEFT, 20, "start", "black", series.family());
    text((LEFT + RIGHT) / 2, HEIGHT - 8, "middle", "black", unit);
    axes();
    int legend = RIGHT - 80 * (series.figures().size() - 1);
    for (Tool tool : series.figures().keySet()) {
      String colour = tool == Tool.FOA ? "#0b62a4" : "#c2570c";
      curve(tool, colour);
      text(legend, 20, "end", colour, "● " + tool.title());
      legend += 80;
    }
    return svg + "</svg>\n";
  }

  private void axes() {
    for (int exponent = SHORTEST; exponent <= highest; exponent++) {
      int y = y(Math.pow(10, exponent));
      svg.append("<path d=\"M%d %dH%d\" stroke=\"#ddd\"/>\n".formatted(LEFT, y, RIGHT));
      text(
          LEFT - 6,
          y + 4,
          "end",
          "#555",
          BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString() + " s");
    }
    int free = 0;
    for (String size : series.sizes()) {
      if (x(size) >= free) {
        text(x(size), BOTTOM + 16, "middle", "#555", size);
        free = x(size) + LABEL_GAP;
      }
    }
  }

  /** A run without a right answer is a cross, at the time when it ended. */
  private void curve(Tool tool, String colour) {
    StringJoiner points = new StringJoiner(" ");
    for (String size : series.sizes()) {
      Measurement run = series.at(tool, size).orElse(null);
      if (run != null && run.outcome() == Measurement.Outcome.RIGHT) {
        points.add(x(size) + "," + y(run.seconds()));
        svg.append(
            "<circle cx=\"%d\" cy=\"%d\" r=\"3\" fill=\"%s\"/>\n"
                .formatted(x(size), y(run.seconds()), colour));
      } else if (run != null) {
        svg.append(
            "<path d=\"M%d %dm-4-4l8 8m0-8l-8 8\" stroke=\"%s\" stroke-width=\"2\"/>\n"
                .formatted(x(size), y(run.seconds()), colour));
      }
    }
    svg.append(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n"
            .formatted(points, colour));
  }

  private int x(String size) {
    double share = (Integer.parseInt(size) - smallest) / (double) Math.max(1, largest - smallest);
    return LEFT + (int) Math.round(share * (RIGHT - LEFT));
  }

  private int y(double seconds) {
    double share = Math.max(0, Math.log10(seconds) - SHORTEST) / (highest - SHORTEST);
    return BOTTOM - (int) Math.round(share * (BOTTOM - TOP));
  }

  private void text(int x, int y, String anchor, String colour, String text) {
    svg.append(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n"
            .formatted(x, y, anchor, colour, text));
  }
}
