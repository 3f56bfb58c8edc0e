package foa.ra;

import foa.core.budget.Budget;
import foa.core.question.Drawing;
import foa.ra.analysis.Overlaps;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model at a glance: its sizes, and its graph. */
final class Overview {
  private Overview() {}

  static Map<String, Object> info(RegisterAutomaton model, Budget budget) {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("format", model.format().title());
    info.put("locations", model.locations().size());
    info.put(
        "accepting",
        model.locations().stream().filter(RegisterAutomaton.Location::accepting).count());
    info.put("registers", model.registers().size());
    info.put("transitions", model.transitions().size());
    info.put("events", model.symbols().stream().map(Signature::name).distinct().toList());
    if (model.format() == RegisterAutomaton.Format.RALIB) {
      info.put("symbols", model.symbols().stream().map(Signature::toString).toList());
    }
    info.put("deterministic", model.firstMatch() || Overlaps.isDeterministic(model, budget));
    return info;
  }

  static Drawing draw(RegisterAutomaton model, String title) {

    List<Drawing.Node> nodes = new ArrayList<>();
    for (RegisterAutomaton.Location location : model.locations()) {
      nodes.add(
          new Drawing.Node(location.name(), nodes.size() == model.initial(), location.accepting()));
    }
    boolean alternates = model.hasOutputs();
    List<Drawing.Edge> edges = new ArrayList<>();
    for (Transition transition : model.transitions()) {
      String direction = !alternates ? "" : transition.output() == null ? "?" : "!";
      edges.add(
          new Drawing.Edge(
              transition.source(), transition.target(), direction + transition.label()));
    }
    return new Drawing(List.of(new Drawing.Graph(title, nodes, edges)));
  }
}
