package foa.cli.report;

import foa.cli.text.TraceText;
import foa.core.question.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A word as an exchange: each letter is an arrow, beside the state that each model is left in. */
final class Exchange {
  private static final int ROW = 42;
  private static final int LONGEST = 44;
  private static final int LEFT = 44;

  /** What a lane shows in one row. */
  private record Cell(String location, String values, boolean stuck) {}

  private Exchange() {}

  static void draw(Trace trace, Svg svg) {
    List<List<Cell>> rows = cells(trace);
    int arrows = 130;
    for (Trace.Step step : trace.steps()) {
      arrows = Math.max(arrows, Svg.width(TraceText.event(step), LONGEST) + 30);
    }
    int[] x = new int[trace.lanes().size() + 1];
    x[0] = LEFT + arrows + 14;
    for (int lane = 0; lane < trace.lanes().size(); lane++) {
      int width = Svg.width(trace.lanes().get(lane), LONGEST);
      for (List<Cell> row : rows) {
        Cell cell = row.get(lane);
        width =
            Math.max(
                width,
                Math.max(Svg.width(cell.location(), LONGEST), Svg.width(cell.values(), LONGEST)));
      }
      x[lane + 1] = x[lane] + width + 28;
    }
    int width = x[x.length - 1];
    svg.begin("heading", width, 28);
    svg.label("name", LEFT - 8, 19, "environment", arrows);
    for (int lane = 0; lane < trace.lanes().size(); lane++) {
      svg.label("name", x[lane] + 8, 19, trace.lanes().get(lane), x[lane + 1] - x[lane] - 24);
    }
    svg.end();
    svg.begin("run", width, rows.size() * ROW);
    svg.line("axis", LEFT, 0, LEFT, rows.size() * ROW);
    svg.line("axis", LEFT + arrows, 0, LEFT + arrows, rows.size() * ROW);
    for (int i = 0; i < rows.size(); i++) {
      int y = i * ROW;
      svg.beginStep(i, 0, y, width, ROW);
      if (i > 0) {
        drawLetter(svg, trace.steps().get(i - 1), i, arrows);
      }
      for (int lane = 0; lane < trace.lanes().size(); lane++) {
        Cell cell = rows.get(i).get(lane);
        int room = x[lane + 1] - x[lane] - 24;
        if (!cell.location().isEmpty() || !cell.values().isEmpty()) {
          svg.box(cell.stuck() ? "stay stuck" : "stay", x[lane], y + 3, room + 16, ROW - 6);
        }
        svg.label(
            cell.stuck() ? "broken" : "",
            x[lane] + 8,
            y + (cell.values().isEmpty() ? 25 : 18),
            cell.location(),
            room);
        svg.label(cell.stuck() ? "broken" : "faint", x[lane] + 8, y + 33, cell.values(), room);
      }
      svg.end();
    }
    svg.end();
  }

  private static void drawLetter(Svg svg, Trace.Step step, int number, int length) {
    int y = number * ROW;
    boolean output = step.role() == Trace.Role.OUTPUT;
    svg.label("faint", 4, y + 30, Integer.toString(number), LEFT);
    svg.label("event", LEFT + 14, y + 20, TraceText.event(step), length - 24);
    svg.arrow(
        output ? "output" : "joint",
        output ? LEFT + length : LEFT,
        output ? LEFT : LEFT + length,
        y + 27);
  }

  /** One row for the start and one for each step. A value named {@code lane.x} is that lane's. */
  private static List<List<Cell>> cells(Trace trace) {
    Map<String, String> state = new LinkedHashMap<>(trace.start());
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        trace.lanes().stream()
            .map(lane -> new Cell(state.getOrDefault(lane, ""), values(lane, state), false))
            .toList());
    for (Trace.Step step : trace.steps()) {
      state.putAll(step.changes());
      List<Cell> row =
          new ArrayList<>(Collections.nCopies(trace.lanes().size(), new Cell("", "", false)));
      for (Trace.Move move : step.moves()) {
        row.set(
            move.lane(),
            move.stuck()
                ? new Cell("\u2717 stuck in " + move.from(), move.label(), true)
                : new Cell(move.to(), values(trace.lanes().get(move.lane()), state), false));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String values(String lane, Map<String, String> state) {
    return state.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(lane + "."))
        .limit(LONGEST)
        .map(entry -> entry.getKey().substring(lane.length() + 1) + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }
}
