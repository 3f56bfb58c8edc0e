package foa.core.question;

import java.util.List;

/** A model as its author knows it: one graph for each template, function or automaton. */
public record Drawing(List<Graph> graphs) {
  /** A titled graph. */
  public record Graph(String title, List<Node> nodes, List<Edge> edges) {}

  /** A location. The label is plain text and may have several lines. */
  public record Node(String label, boolean initial, boolean accepting) {}

  /** An edge between two positions in the list of nodes. */
  public record Edge(int from, int to, String label) {}
}
