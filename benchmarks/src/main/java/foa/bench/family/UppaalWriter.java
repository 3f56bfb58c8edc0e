package foa.bench.family;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a network as UPPAAL XML, with a template for each process and its property as a query. */
final class UppaalWriter {
  private final StringBuilder xml = new StringBuilder();

  private UppaalWriter() {}

  static String write(Network network) {
    UppaalWriter writer = new UppaalWriter();
    writer.network(network);
    return writer.xml.toString();
  }

  private void network(Network network) {
    xml.append("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<nta>\n  <declaration>");
    for (Network.Variable variable : network.variables) {
      String least = Integer.toString(variable.least());
      xml.append("int[" + least + "," + variable.greatest() + "] " + variable.name());
      xml.append(
          variable.length() == 0
              ? " = " + least
              : "["
                  + variable.length()
                  + "] = {"
                  + String.join(", ", Collections.nCopies(variable.length(), least))
                  + "}");
      xml.append(";\n");
    }
    network.channels().keySet().forEach(channel -> xml.append("chan " + channel + ";\n"));
    xml.append("</declaration>\n");
    network.processes.forEach(this::template);
    xml.append("  <system>system ")
        .append(network.processes.stream().map(p -> p.name).collect(Collectors.joining(", ")))
        .append(";</system>\n");
    List<String> excluded = network.excluded(".");
    if (!excluded.isEmpty()) {
      xml.append("  <queries><query><formula>A[] not (" + String.join(" and ", excluded))
          .append(")</formula></query></queries>\n");
    }
    xml.append("</nta>\n");
  }

  private void template(Network.Template process) {
    xml.append("  <template>\n    <name>" + process.name + "</name>\n    <declaration>");
    process.clocks.forEach(clock -> xml.append("clock " + clock + ";"));
    xml.append("</declaration>\n");
    String id = process.name + "_";
    process.invariants.forEach(
        (location, invariant) -> {
          Network.Mark mark = process.marks.get(location);
          xml.append("    <location id=\"" + id + location + "\"><name>" + location + "</name>");
          label("invariant", invariant);
          label("comments", mark == Network.Mark.ACCEPTING ? "accepting" : "");
          xml.append(mark == Network.Mark.COMMITTED ? "<committed/>" : "").append("</location>\n");
        });
    xml.append("    <init ref=\"" + id + process.edges.get(0).from() + "\"/>\n");
    for (Network.Edge edge : process.edges) {
      xml.append("    <transition><source ref=\"" + id + edge.from() + "\"/>");
      xml.append("<target ref=\"" + id + edge.to() + "\"/>");
      label("guard", edge.guard());
      label("synchronisation", edge.channel());
      label("assignment", String.join(", ", edge.updates()));
      xml.append("</transition>\n");
    }
    xml.append("  </template>\n");
  }

  private void label(String kind, String text) {
    if (!text.isEmpty()) {
      xml.append(
          "<label kind=\""
              + kind
              + "\">"
              + text.replace("&", "&amp;").replace("<", "&lt;")
              + "</label>");
    }
  }
}
