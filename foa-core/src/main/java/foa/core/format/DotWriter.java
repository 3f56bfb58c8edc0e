package foa.core.format;

import foa.core.question.Drawing;
import java.io.IOException;
import java.io.Writer;

/** Writes a drawing for Graphviz. Labels stay text, whatever they hold. */
public final class DotWriter {
  private static final int LONGEST_LABEL = 2_000;

  private DotWriter() {}

  public static void write(Drawing drawing, Writer out) throws IOException {
    out.write("digraph model {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n");
    for (int g = 0; g < drawing.graphs().size(); g++) {
      Drawing.Graph graph = drawing.graphs().get(g);
      String prefix = "n" + g + "_";
      out.write("  subgraph cluster_" + g + " {\n    label=" + quote(graph.title()) + ";\n");
      for (int i = 0; i < graph.nodes().size(); i++) {
        Drawing.Node node = graph.nodes().get(i);
        String id = prefix + i;
        String border = node.accepting() ? ", peripheries=2" : "";
        out.write("    " + id + " [label=" + quote(node.label()) + border + "];\n");
        if (node.initial()) {
          out.write("    " + id + "_in [shape=point];\n    " + id + "_in -> " + id + ";\n");
        }
      }
      for (Drawing.Edge edge : graph.edges()) {
        out.write("    " + prefix + edge.from() + " -> " + prefix + edge.to());
        out.write(" [label=" + quote(edge.label()) + "];\n");
      }
      out.write("  }\n");
    }
    out.write("}\n");
  }

  private static String quote(String text) {
    // Graphviz refuses long strings, and reads entities such as &lt; even in plain ones.
    String shown = text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "..." : text;
    return '"'
        + shown
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replaceAll("&(?=#?\\w+;)", "&amp;")
            .replace("\n", "\\n")
            .replaceAll("\\p{Cntrl}", " ")
        + '"';
  }
}
