package foa.bench.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a network in TChecker's format. */
final class TcheckerWriter {
  private static final String SILENT = "tau";

  private TcheckerWriter() {}

  /** The labels that must not be reachable together. */
  static String labels(Network network) {
    return String.join(",", network.excluded("_"));
  }

  static String write(Network network) {
    List<String> lines = new ArrayList<>(List.of("system:network", "event:" + SILENT));
    Map<String, Set<String>> channels = network.channels();
    channels.keySet().forEach(channel -> lines.add("event:" + channel));
    for (Network.Variable variable : network.variables) {
      lines.add(
          "int:%d:%d:%d:%2$d:%s"
              .formatted(
                  Math.max(1, variable.length()),
                  variable.least(),
                  variable.greatest(),
                  variable.name()));
    }
    network.processes.forEach(process -> process(process, lines));
    channels.forEach(
        (channel, users) ->
            lines.add(
                users.stream()
                    .map(user -> user + "@" + channel)
                    .collect(Collectors.joining(":", "sync:", ""))));
    return String.join("\n", lines) + "\n";
  }

  private static void process(Network.Template process, List<String> lines) {
    lines.add("process:" + process.name);
    process.clocks.forEach(clock -> lines.add("clock:1:" + clock));
    process.invariants.forEach(
        (location, invariant) -> {
          Network.Mark mark = process.marks.get(location);
          String attributes =
              attributes(
                  location.equals(process.edges.get(0).from()) ? "initial:" : "",
                  invariant.isEmpty() ? "" : "invariant:" + invariant,
                  mark == Network.Mark.COMMITTED ? "committed:" : "",
                  mark == Network.Mark.EXCLUDED ? "labels:" + process.name + "_" + location : "");
          lines.add("location:" + process.name + ":" + location + attributes);
        });
    for (Network.Edge edge : process.edges) {
      String event = edge.channel().isEmpty() ? SILENT : Network.event(edge);
      lines.add(
          String.join(":", "edge", process.name, edge.from(), edge.to(), event)
              + attributes(
                  edge.guard().isEmpty() ? "" : "provided:" + edge.guard(),
                  edge.updates().isEmpty() ? "" : "do:" + String.join(";", edge.updates())));
    }
  }

  private static String attributes(String... attributes) {
    return Stream.of(attributes)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" : ", "{", "}"));
  }
}
