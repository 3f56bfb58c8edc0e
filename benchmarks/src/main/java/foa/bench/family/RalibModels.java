package foa.bench.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Containers in RALib's format. They take every input in every state, as its test demands. */
final class RalibModels {
  private final Set<String> locations = new LinkedHashSet<>();
  private final StringBuilder transitions = new StringBuilder();

  private RalibModels() {}

  /** A stack that a value it already holds empties. It fills upwards or, mirrored, downwards. */
  static String stack(int size, boolean mirrored) {
    RalibModels model = new RalibModels();
    List<String> held = new ArrayList<>();
    for (int filled = 0; filled <= size; filled++) {
      String here = "q" + filled;
      if (filled == size) {
        model.exchange(here, "put", "", "", "no", "", here);
      } else {
        String next = "r" + (mirrored ? size - 1 - filled : filled);
        model.exchange(
            here,
            "put",
            join(held, "p != ", " && "),
            assign(next, "p"),
            "ok",
            "",
            "q" + (filled + 1));
        if (filled > 0) {
          model.exchange(here, "put", join(held, "p == ", " || "), "", "no", "", "q0");
        }
        held.add(next);
      }
      if (filled == 0) {
        model.exchange(here, "get", "", "", "no", "", here);
      } else {
        model.exchange(here, "get", "", "", "value", held.get(filled - 1), "q" + (filled - 1));
      }
    }
    return model.text(size);
  }

  /** A queue whose values move up when the first one is taken. */
  static String shiftingQueue(int size) {
    RalibModels model = new RalibModels();
    String out = "r" + size;
    StringBuilder shift = new StringBuilder();
    for (int filled = 0; filled <= size; filled++) {
      String here = "q" + filled;
      model.put(here, filled < size, "r" + filled, "q" + (filled + 1));
      if (filled == 0) {
        model.exchange(here, "get", "", "", "no", "", here);
      } else {
        shift.append(assign(filled == 1 ? out : "r" + (filled - 2), "r" + (filled - 1)));
        model.exchange(here, "get", "", shift.toString(), "value", out, "q" + (filled - 1));
      }
    }
    return model.text(size + 1);
  }

  /** The same queue as a ring buffer, whose values stay where they are. */
  static String ringQueue(int size) {
    RalibModels model = new RalibModels();
    for (int head = 0; head < size; head++) {
      for (int filled = 0; filled <= size; filled++) {
        String here = "q" + head + "_" + filled;
        model.put(
            here, filled < size, "r" + (head + filled) % size, "q" + head + "_" + (filled + 1));
        if (filled == 0) {
          model.exchange(here, "get", "", "", "no", "", here);
        } else {
          model.exchange(
              here,
              "get",
              "",
              "",
              "value",
              "r" + head,
              "q" + (head + 1) % size + "_" + (filled - 1));
        }
      }
    }
    return model.text(size);
  }

  private void put(String here, boolean room, String register, String next) {
    exchange(
        here,
        "put",
        "",
        room ? assign(register, "p") : "",
        room ? "ok" : "no",
        "",
        room ? next : here);
  }

  private static String join(List<String> registers, String test, String connective) {
    return registers.stream()
        .map(register -> test + register)
        .collect(Collectors.joining(connective));
  }

  private static String assign(String register, String value) {
    return "<assign to=\"" + register + "\">" + value + "</assign>";
  }

  /** An input with its guard and assignments, and then the output, which may emit a register. */
  private void exchange(
      String from,
      String input,
      String guard,
      String assignments,
      String output,
      String emitted,
      String to) {
    locations.add(from);
    String between = "m" + locations.size();
    Collections.addAll(locations, between, to);
    transitions
        .append(
            "    <transition from=\"%s\" to=\"%s\" symbol=\"%s\">".formatted(from, between, input))
        .append(guard.isEmpty() ? "" : "<guard>" + guard.replace("&", "&amp;") + "</guard>")
        .append("<assignments>" + assignments + "</assignments></transition>\n")
        .append(
            "    <transition from=\"%s\" to=\"%s\" symbol=\"%s\"".formatted(between, to, output))
        .append(emitted.isEmpty() ? "/>\n" : " params=\"" + emitted + "\"/>\n");
  }

  private String text(int registers) {
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <register-automaton>
              <alphabet>
                <inputs>
                  <symbol name="get"/>
                  <symbol name="put"><param type="int" name="p"/></symbol>
                </inputs>
                <outputs>
                  <symbol name="ok"/>
                  <symbol name="no"/>
                  <symbol name="value"><param type="int" name="v"/></symbol>
                </outputs>
              </alphabet>
              <constants/>
              <globals>
            """);
    for (int i = 0; i < registers; i++) {
      xml.append("    <variable type=\"int\" name=\"r" + i + "\">" + (i + 1) + "</variable>\n");
    }
    xml.append("  </globals>\n  <locations>\n");
    String initial = " initial=\"true\"";
    for (String location : locations) {
      xml.append("    <location name=\"" + location + "\"" + initial + "/>\n");
      initial = "";
    }
    return xml
        + "  </locations>\n  <transitions>\n"
        + transitions
        + "  </transitions>\n</register-automaton>\n";
  }
}
