package foa.cli.report;

import foa.cli.text.Tags;

/** Shapes and labels in a monospaced font, whose widths are known without a browser. */
final class Svg {
  private static final double CHARACTER = 7.3;

  private final Tags tags;

  Svg(Tags tags) {
    this.tags = tags;
  }

  /** The pixels that a text takes, up to {@code most} characters of it. */
  static int width(String text, int most) {
    return (int) Math.ceil(Math.min(most, text.codePoints().map(Svg::cells).sum()) * CHARACTER);
  }

  private static int cells(int character) {
    return character >= 0x2E80 ? 2 : 1;
  }

  void begin(String style, int width, int height) {
    tags.open(
        "svg",
        "class",
        style,
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height);
  }

  /** Starts the shapes of a step, with the area that selects it. Step 0 is the start. */
  void beginStep(int step, int x, int y, int width, int height) {
    tags.open("g", "data-step", step);
    box("area", x, y, width, height);
  }

  void end() {
    tags.close().trusted("\n");
  }

  void box(String style, int x, int y, int width, int height) {
    tags.element("rect", "", "class", style, "x", x, "y", y, "width", width, "height", height);
  }

  void line(String style, int x1, int y1, int x2, int y2) {
    tags.element("line", "", "class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
  }

  /** A horizontal arrow. */
  void arrow(String style, int from, int to, int y) {
    int back = to > from ? -7 : 7;
    tags.element(
        "path",
        "",
        "class",
        style,
        "d",
        "M" + from + " " + y + "H" + to + "m" + back + " -4l" + -back + " 4l" + back + " 4");
  }

  /** Marks a move: a dot, or a cross if the lane is stuck. */
  void mark(int x, int y, boolean stuck, String tip) {
    if (stuck) {
      tags.open(
          "path", "class", "cross", "d", "M" + (x - 6) + " " + (y - 6) + "l12 12m0 -12l-12 12");
    } else {
      tags.open("circle", "class", "dot", "cx", x, "cy", y, "r", 4);
    }
    tags.element("title", tip).close();
  }

  /** A text that is cut to fit {@code room} pixels. The whole of it is then its tooltip. */
  void label(String style, int x, int y, String text, int room) {
    if (text.isEmpty()) {
      return;
    }
    tags.open("text", "class", style, "x", x, "y", y);
    if (width(text, Integer.MAX_VALUE) <= room) {
      tags.text(text);
    } else {
      int end = 0;
      for (int left = (int) (room / CHARACTER) - 1;
          end < text.length();
          end = text.offsetByCodePoints(end, 1)) {
        left -= cells(text.codePointAt(end));
        if (left < 0) {
          break;
        }
      }
      tags.text(text.substring(0, end) + "\u2026").element("title", text);
    }
    tags.close();
  }
}
