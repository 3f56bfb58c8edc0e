package foa.bench.family;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A network of timed automata in what UPPAAL and TChecker have in common. Guards and updates are
 * written in the syntax that they share, and each channel joins one sender with one receiver.
 */
final class Network {
  /** A bounded integer, or an array of them if it has a length; it starts at its least value. */
  record Variable(String name, int length, int least, int greatest) {}

  /** The channel is empty, or ends in ! or ?. */
  record Edge(String from, String to, String channel, String guard, List<String> updates) {}

  /** What is special about a location. */
  enum Mark {
    COMMITTED,
    ACCEPTING,
    /** The property is that the processes are never all in their excluded locations at once. */
    EXCLUDED
  }

  /** One automaton. Its first location is initial. */
  static final class Template {
    final String name;
    final List<String> clocks;
    final Map<String, String> invariants = new LinkedHashMap<>();
    final Map<String, Mark> marks = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();

    private Template(String name, List<String> clocks) {
      this.name = name;
      this.clocks = clocks;
    }

    /** Adds an edge, and its locations if they are new. */
    void edge(String from, String to, String channel, String guard, String... updates) {
      invariants.putIfAbsent(from, "");
      invariants.putIfAbsent(to, "");
      edges.add(new Edge(from, to, channel, guard, List.of(updates)));
    }
  }

  final List<Variable> variables = new ArrayList<>();
  final List<Template> processes = new ArrayList<>();

  /** Adds a process. The names of clocks must be unique in the network. */
  Template process(String name, String... clocks) {
    Template process = new Template(name, List.of(clocks));
    processes.add(process);
    return process;
  }

  /** The channels, each with the processes that use it. */
  Map<String, Set<String>> channels() {
    Map<String, Set<String>> channels = new LinkedHashMap<>();
    for (Template process : processes) {
      for (Edge edge : process.edges) {
        if (!edge.channel().isEmpty()) {
          channels.computeIfAbsent(event(edge), unused -> new LinkedHashSet<>()).add(process.name);
        }
      }
    }
    return channels;
  }

  /** An edge's channel without its direction. */
  static String event(Edge edge) {
    return edge.channel().replaceAll("[!?]", "");
  }

  /** The excluded locations, each as its process, a separator and its name. */
  List<String> excluded(String separator) {
    List<String> excluded = new ArrayList<>();
    for (Template process : processes) {
      process.marks.forEach(
          (location, mark) -> {
            if (mark == Mark.EXCLUDED) {
              excluded.add(process.name + separator + location);
            }
          });
    }
    return excluded;
  }
}
