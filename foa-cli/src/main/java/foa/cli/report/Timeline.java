package foa.cli.report;

import foa.cli.text.TraceText;
import foa.core.formula.Rational;
import foa.core.question.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A timed run: a lane for each process with a bar for each stay in a location. Steps are evenly
 * spaced, so that simultaneous ones stay apart, and the axis shows each delay.
 */
final class Timeline {
  private static final int TOP = 62;
  private static final int LANE = 25;
  private static final int LONGEST = 22;
  private static final int REASON = 70;

  private final Trace trace;
  private final Svg svg;

  /** The position of each step; the first is the start and the last the right edge. */
  private final int[] x;

  private Timeline(Trace trace, Svg svg) {
    this.trace = trace;
    this.svg = svg;
    List<Trace.Step> steps = trace.steps();
    x = new int[steps.size() + 2];
    x[1] = 60;
    for (String location : initialLocations()) {
      x[1] = Math.max(x[1], Svg.width(location, LONGEST) + 24);
    }
    for (int i = 0; i < steps.size(); i++) {
      Trace.Step step = steps.get(i);
      int width =
          Math.max(Svg.width(TraceText.event(step), LONGEST), Svg.width(time(step), LONGEST));
      width = Math.max(width, Svg.width(delay(i + 1), LONGEST));
      for (Trace.Move move : step.moves()) {
        width =
            Math.max(
                width,
                move.stuck() ? Svg.width(move.label(), REASON) + 8 : Svg.width(move.to(), LONGEST));
      }
      x[i + 2] = x[i + 1] + Math.max(36, width) + 24;
    }
  }

  static void draw(Trace trace, Svg svg) {
    new Timeline(trace, svg).draw();
  }

  private List<String> initialLocations() {
    List<String> locations = new ArrayList<>();
    trace.lanes().forEach(lane -> locations.add(trace.start().getOrDefault(lane, "")));
    for (Trace.Step step : trace.steps()) {
      for (Trace.Move move : step.moves()) {
        if (locations.get(move.lane()).isEmpty()) {
          locations.set(move.lane(), move.from());
        }
      }
    }
    return locations;
  }

  private static String time(Trace.Step step) {
    return step.time() == null ? "" : "t=" + step.time();
  }

  /** The time that passes before the step of this index, if any does. */
  private String delay(int index) {
    Rational now = index < trace.steps().size() ? trace.steps().get(index).time() : null;
    Rational before = index == 0 ? Rational.ZERO : trace.steps().get(index - 1).time();
    return now == null || before == null || now.equals(before) ? "" : "+" + now.subtract(before);
  }

  private static int middle(int lane) {
    return TOP + lane * LANE + LANE / 2;
  }

  private void draw() {
    int height = TOP + trace.lanes().size() * LANE + 8;
    int names =
        16 + trace.lanes().stream().mapToInt(lane -> Svg.width(lane, LONGEST + 6)).max().orElse(0);
    svg.begin("names", names, height);
    for (int lane = 0; lane < trace.lanes().size(); lane++) {
      svg.label("name", 8, middle(lane) + 4, trace.lanes().get(lane), names - 16);
    }
    svg.end();
    svg.begin("run", x[x.length - 1] + 8, height);
    drawStays();
    for (int i = 0; i + 1 < x.length; i++) {
      int room = x[i + 1] - x[i] - 12;
      svg.beginStep(i, x[i] - (i == 0 ? 0 : 8), 0, room + (i == 0 ? 4 : 12), height);
      svg.line(delay(i).isEmpty() ? "axis" : "delay", x[i], TOP - 6, x[i + 1], TOP - 6);
      svg.label("faint", x[i] + 10, TOP - 11, delay(i), room);
      if (i == 0) {
        svg.label("faint", 4, 16, "t=0", room);
      } else {
        drawStep(trace.steps().get(i - 1), x[i], room);
      }
      svg.end();
    }
    svg.end();
  }

  private void drawStays() {
    List<String> locations = initialLocations();
    int[] since = new int[locations.size()];
    BitSet shaded = new BitSet();
    for (int i = 0; i < trace.steps().size(); i++) {
      for (Trace.Move move : trace.steps().get(i).moves()) {
        int lane = move.lane();
        if (since[lane] < x[i + 1]) {
          drawStay(lane, since[lane], x[i + 1], locations.get(lane), shaded.get(lane));
          shaded.flip(lane);
          since[lane] = x[i + 1];
        }
        locations.set(lane, move.stuck() ? "" : move.to());
      }
    }
    for (int lane = 0; lane < since.length; lane++) {
      drawStay(lane, since[lane], x[x.length - 1], locations.get(lane), shaded.get(lane));
    }
  }

  private void drawStay(int lane, int from, int to, String location, boolean shaded) {
    if (location.isEmpty()) {
      return;
    }
    svg.box(shaded ? "stay shaded" : "stay", from, middle(lane) - 10, to - from, 20);
    // The name is repeated, so that it can be read wherever the picture is scrolled to.
    int every = Svg.width(location, REASON) + 420;
    for (int at = from; at == from || to - at > every / 2; at += every) {
      svg.label(
          at == from ? "" : "faint",
          at + 10,
          middle(lane) + 4,
          location,
          Math.min(every - 60, to - at - 14));
    }
  }

  private void drawStep(Trace.Step step, int at, int room) {
    svg.label("faint", at - 4, 16, time(step), room);
    svg.label(
        step.role() == Trace.Role.SILENT ? "faint" : "event",
        at - 4,
        33,
        TraceText.event(step),
        room);
    int first = step.moves().stream().mapToInt(Trace.Move::lane).min().orElse(0);
    int last = step.moves().stream().mapToInt(Trace.Move::lane).max().orElse(0);
    svg.line("guide", at, 38, at, middle(first));
    svg.line("joint", at, middle(first), at, middle(last));
    Set<Integer> explained = new HashSet<>();
    for (Trace.Move move : step.moves()) {
      svg.mark(at, middle(move.lane()), move.stuck(), TraceText.move(trace, move));
      if (move.stuck() && explained.add(move.lane())) {
        svg.label("broken", at + 14, middle(move.lane()) + 4, move.label(), room);
      }
    }
  }
}
