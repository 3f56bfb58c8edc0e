package foa.cli.text;

import foa.core.question.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A run as a table: one block for each step, with its moves and the values that it changes. */
public final class TraceText {
  private static final int WIDEST_COLUMN = 28;
  private static final int MOST_VALUES = 24;

  private TraceText() {}

  static List<String> lines(Trace trace) {
    List<List<String>> heads = new ArrayList<>();
    int[] widths = new int[3];
    for (Trace.Step step : trace.steps()) {
      String time = step.time() == null ? "" : "t=" + step.time();
      // A program's letters repeat its statements.
      String event = trace.kind() == Trace.Kind.SCHEDULE ? "" : event(step);
      List<String> head = List.of(heads.size() + 1 + ".", time, event);
      heads.add(head);
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, head.get(i).length()));
      }
    }
    List<String> lines = new ArrayList<>();
    if (!trace.start().isEmpty()) {
      lines.add("start: " + values(trace.start()));
    }
    String indent = row(List.of("", "", ""), widths);
    for (int i = 0; i < heads.size(); i++) {
      String head = row(heads.get(i), widths);
      List<String> body = body(trace, trace.steps().get(i));
      if (body.isEmpty() || head.length() > indent.length()) {
        body.add(0, "");
      }
      for (int j = 0; j < body.size(); j++) {
        lines.add(((j == 0 ? head : indent) + body.get(j)).stripTrailing());
      }
    }
    lines.addAll(trace.conclusion());
    return lines;
  }

  /** A step's letter, marked if it is silent, an input or an output. */
  public static String event(Trace.Step step) {
    return switch (step.role()) {
      case EVENT -> step.event();
      case SILENT -> "(" + (step.event().isEmpty() ? "silent" : step.event()) + ")";
      case INPUT -> "? " + step.event();
      case OUTPUT -> "! " + step.event();
    };
  }

  private static String row(List<String> cells, int[] widths) {
    StringBuilder row = new StringBuilder("  ");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(Math.max(0, widths[i] - cells.get(i).length()));
      row.append(i == 0 ? padding + cells.get(i) : cells.get(i) + padding);
      row.append(widths[i] == 0 ? "" : "  ");
    }
    return row.toString();
  }

  private static List<String> body(Trace trace, Trace.Step step) {
    List<String> body = new ArrayList<>();
    Map<String, String> changes = new LinkedHashMap<>(step.changes());
    for (Trace.Move move : step.moves()) {
      body.add(move(trace, move));
      changes.remove(trace.lanes().get(move.lane()), move.to());
    }
    if (!changes.isEmpty()) {
      body.add("  " + values(changes));
    }
    return body;
  }

  /** One lane's part in a step, on one line. */
  public static String move(Trace trace, Trace.Move move) {
    StringJoiner parts = new StringJoiner("  ");
    String lane = trace.lanes().get(move.lane());
    boolean program = !trace.source().isEmpty();
    parts.add(lane + (program && move.line() > 0 ? ", line " + move.line() : "") + ":");
    if (move.stuck()) {
      parts.add(
          (program ? "FAILS" : "STUCK")
              + (program || move.from().isEmpty() ? "" : " in " + move.from()));
    } else if (!program && !move.to().isEmpty()) {
      parts.add(move.from().isEmpty() ? move.to() : move.from() + " -> " + move.to());
    }
    if (!move.label().isEmpty()) {
      parts.add(program ? move.label() : "[" + move.label() + "]");
    }
    return parts.toString().replaceFirst(":  ", ": ").replace('\n', ' ');
  }

  private static String values(Map<String, String> values) {
    String shown =
        values.entrySet().stream()
            .limit(MOST_VALUES)
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(", "));
    int more = values.size() - MOST_VALUES;
    return more > 0 ? shown + ", and " + more + " more (see --report)" : shown;
  }
}
