package foa.ta;

import foa.core.automaton.Event;
import foa.core.question.Drawing;
import foa.ta.clock.Constraint;
import foa.ta.model.Language;
import foa.ta.model.Network;
import foa.ta.model.Valuation;
import foa.ta.syntax.Template;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What {@code info} and drawings show of a model. */
final class Overview {
  private Overview() {}

  static Map<String, Object> info(TimedModel model, Language language) {
    Network network = model.network();
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("templates", templates(network).size());
    info.put("processes", network.processes().size());
    info.put(
        "locations",
        network.processes().stream().mapToInt(process -> process.locations().size()).sum());
    info.put("edges", network.edges().size());
    info.put("clocks", language.clockCount() - Constraint.FIRST_CLOCK);
    info.put("variables", new Valuation(network).size() - network.processes().size());
    info.put("events", language.labelling().visibleEvents().stream().map(Event::name).toList());
    info.put("silent", language.hasSilentSteps());
    info.put("queries", model.document.queries().size());
    return info;
  }

  static Drawing draw(Network network) {
    List<Drawing.Graph> graphs = new ArrayList<>();
    for (Template template : templates(network)) {
      List<Drawing.Node> nodes = new ArrayList<>();
      for (Template.Location location : template.locations()) {
        nodes.add(
            new Drawing.Node(
                label(location), nodes.size() == template.initial(), location.accepting()));
      }
      List<Drawing.Edge> edges =
          template.edges().stream()
              .map(
                  edge ->
                      new Drawing.Edge(
                          edge.source(), edge.target(), String.join("\n", edge.labels())))
              .toList();
      StringJoiner title =
          new StringJoiner(", ", template.name() + "(", ")").setEmptyValue(template.name());
      template.parameters().forEach(parameter -> title.add(parameter.declarator().name()));
      graphs.add(new Drawing.Graph(title.toString(), nodes, edges));
    }
    return new Drawing(graphs);
  }

  private static String label(Template.Location location) {
    String kind = location.committed() ? "\ncommitted" : location.urgent() ? "\nurgent" : "";
    return (location.name() + kind + "\n" + location.invariant().text()).strip();
  }

  private static Collection<Template> templates(Network network) {
    Map<String, Template> templates = new LinkedHashMap<>();
    network
        .processes()
        .forEach(process -> templates.putIfAbsent(process.template().name(), process.template()));
    return templates.values();
  }
}
