package foa.cli.report;

import foa.cli.text.TraceText;
import foa.core.question.Trace;
import java.util.List;

/** An interleaving: a narrow track for each thread, and beside them what each step does. */
final class Schedule {
  private static final int ROW = 24;
  private static final int TRACK = 18;
  private static final int LEFT = 48;
  private static final int LONGEST = 52;

  private Schedule() {}

  static void draw(Trace trace, Svg svg) {
    int lanes = trace.lanes().size();
    int text = LEFT + lanes * TRACK;
    int room = 120;
    int rows = 1;
    for (Trace.Step step : trace.steps()) {
      for (String line : lines(trace, step)) {
        room = Math.max(room, Svg.width(line, LONGEST));
        rows++;
      }
    }
    int width = text + room + 12;
    svg.begin("run", width, rows * ROW);
    for (int lane = 0; lane < lanes; lane++) {
      svg.line("axis", track(lane), ROW / 2, track(lane), rows * ROW);
    }
    svg.beginStep(0, 0, 0, width, ROW);
    svg.label("faint", text, 16, "start", room);
    svg.end();
    int y = ROW;
    int previous = -1;
    for (int i = 0; i < trace.steps().size(); i++) {
      Trace.Step step = trace.steps().get(i);
      List<String> lines = lines(trace, step);
      svg.beginStep(i + 1, 0, y, width, lines.size() * ROW);
      svg.label("faint", 4, y + 16, Integer.toString(i + 1), LEFT - 8);
      for (int j = 0; j < lines.size(); j++, y += ROW) {
        boolean stuck = j < step.moves().size() && step.moves().get(j).stuck();
        if (j < step.moves().size()) {
          int lane = step.moves().get(j).lane();
          if (previous >= 0) {
            svg.line("joint", track(previous), y - ROW / 2, track(lane), y + ROW / 2);
          }
          svg.mark(track(lane), y + ROW / 2, stuck, trace.lanes().get(lane));
          previous = lane;
        }
        svg.label(stuck ? "broken" : "", text, y + 16, lines.get(j), room);
      }
      svg.end();
    }
    svg.end();
  }

  private static int track(int lane) {
    return LEFT + lane * TRACK;
  }

  private static List<String> lines(Trace trace, Trace.Step step) {
    return step.moves().isEmpty()
        ? List.of(TraceText.event(step))
        : step.moves().stream().map(move -> TraceText.move(trace, move)).toList();
  }
}
