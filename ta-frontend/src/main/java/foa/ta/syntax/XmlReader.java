package foa.ta.syntax;

import foa.core.budget.Budget;
import foa.core.input.SourceFile;
import foa.core.input.Xml;
import foa.core.input.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns UPPAAL's XML into a document, parsing each declaration and label. */
final class XmlReader {
  private static final Set<String> REMARKS =
      Set.of("comments", "testcode", "testcodeEnter", "testcodeExit");

  private final SourceFile file;
  private final Budget budget;
  private final Reading reading;
  private final XmlColumns columns;

  XmlReader(SourceFile file, Budget budget) {
    this.file = file;
    this.budget = budget;
    this.reading = new Reading(budget);
    this.columns = new XmlColumns(file);
  }

  Document read() {
    Nta nta = Xml.read(file, Nta.class, budget);
    for (Nta.Text imports : nta.imports) {
      if (!imports.text.isBlank()) {
        throw imports.place().error("imports are not read; copy their declarations into this file");
      }
    }
    List<Item> globals = items(nta.declaration, " in the global declarations");
    for (Nta.Graph graph : nta.template) {
      globals.add(template(graph));
    }
    List<Item> system = items(nta.instantiation, " in the instantiations");
    if (!system.isEmpty()) {
      reading.noteOldSyntax();
    }
    system.addAll(items(nta.system, " in the system declarations"));
    List<QueryText> queries = new ArrayList<>();
    for (Nta.Queries list : nta.queries) {
      for (Nta.Queries query : list.query) {
        for (Nta.Text formula : query.formula) {
          QueryText.of(formula.text, columns.align(formula.text, formula.place()), formula.place())
              .ifPresent(queries::add);
        }
      }
    }
    return new Document(file, globals, system, queries, reading.sawOldSyntax());
  }

  private ItemReader parse(Nta.Text text, String context) {
    return reading.of(columns.align(text.text, text.place()), text.place(), context);
  }

  private List<Item> items(List<Nta.Text> texts, String context) {
    List<Item> items = new ArrayList<>();
    for (Nta.Text text : texts) {
      items.addAll(parse(text, context).items());
    }
    return items;
  }

  private Template template(Nta.Graph graph) {
    Nta.Text title = only(graph.name, "name", graph, " in a template");
    String name = title.text.strip();
    String of = " of template " + name;
    if (!graph.branchpoint.isEmpty()) {
      throw Fragment.refusal(graph.branchpoint.get(0).place(), "a branch point", of);
    }
    List<Item.Parameter> parameters =
        graph.parameter.isEmpty()
            ? List.of()
            : parse(only(graph.parameter, "parameter", graph, of), " in the parameters" + of)
                .parameters();
    List<Item> declarations = items(graph.declaration, " in the declarations" + of);
    LocationIndex ids = new LocationIndex(name);
    LocationIndex names = new LocationIndex(name);
    for (Nta.Node node : graph.location) {
      ids.add(node.id, node.place());
      if (!givenName(node, of).isEmpty()) {
        names.add(givenName(node, of), node.place());
      }
    }
    List<Template.Location> locations = new ArrayList<>();
    for (Nta.Node node : graph.location) {
      String shown = givenName(node, of);
      if (shown.isEmpty()) {
        shown = "_" + node.id;
        while (names.has(shown)) {
          shown += "_";
        }
        names.add(shown, node.place());
      }
      locations.add(location(node, shown, of));
    }
    List<Template.Edge> edges = new ArrayList<>();
    for (Nta.Arrow arrow : graph.transition) {
      edges.add(edge(arrow, ids, of));
    }
    int initial = find(ids, only(graph.init, "init", graph, of));
    return new Template(title.place(), name, parameters, declarations, locations, initial, edges);
  }

  private static String givenName(Nta.Node node, String of) {
    return node.name.isEmpty()
        ? ""
        : only(node.name, "name", node, " in a location" + of).text.strip();
  }

  private Template.Location location(Nta.Node node, String name, String of) {
    Nta.Text invariant = labels(node.label, Set.of("invariant"), of).get("invariant");
    boolean accepting = false;
    for (Nta.Text label : node.label) {
      accepting |= label.kind.equals("comments") && label.text.strip().equals("accepting");
    }
    return new Template.Location(
        node.place(),
        name,
        invariant == null
            ? Template.Label.NONE
            : parse(invariant, " in an invariant" + of).condition(),
        !node.urgent.isEmpty(),
        !node.committed.isEmpty(),
        accepting);
  }

  private Template.Edge edge(Nta.Arrow arrow, LocationIndex ids, String of) {
    Map<String, Nta.Text> labels =
        labels(arrow.label, Set.of("select", "guard", "synchronisation", "assignment"), of);
    Nta.Text select = labels.get("select");
    Nta.Text guard = labels.get("guard");
    Nta.Text channel = labels.get("synchronisation");
    Nta.Text update = labels.get("assignment");
    return new Template.Edge(
        arrow.place(),
        find(ids, only(arrow.source, "source", arrow, " in an edge" + of)),
        find(ids, only(arrow.target, "target", arrow, " in an edge" + of)),
        select == null
            ? Template.Selection.NONE
            : parse(select, " in a select label" + of).selection(),
        guard == null ? Template.Label.NONE : parse(guard, " in a guard" + of).condition(),
        channel == null ? null : parse(channel, " in a synchronisation" + of).synchronisation(),
        update == null ? Template.Label.NONE : parse(update, " in an update" + of).label());
  }

  private static Map<String, Nta.Text> labels(List<Nta.Text> all, Set<String> kinds, String of) {
    Map<String, Nta.Text> labels = new HashMap<>();
    for (Nta.Text label : all) {
      if (label.text.isBlank() || REMARKS.contains(label.kind)) {
        continue;
      }
      if (label.kind.equals("exponentialrate")) {
        throw Fragment.refusal(label.place(), "an exponential rate", of);
      }
      if (label.kind.equals("probability")) {
        throw Fragment.refusal(label.place(), "a probability weight", of);
      }
      if (!kinds.contains(label.kind)) {
        throw label
            .place()
            .error("a label of kind '" + label.kind + "' cannot stand in this element" + of);
      }
      if (labels.put(label.kind, label) != null) {
        throw label
            .place()
            .error("a second label of kind '" + label.kind + "' in one element" + of);
      }
    }
    return labels;
  }

  private static int find(LocationIndex ids, Nta.Mark mark) {
    return ids.find(mark.ref, mark.place());
  }

  private static <T extends XmlElement> T only(
      List<T> found, String tag, XmlElement parent, String context) {
    if (found.size() != 1) {
      throw found.isEmpty()
          ? parent.place().error("missing the element <" + tag + ">" + context)
          : found.get(1).place().error("a second element <" + tag + ">" + context);
    }
    return found.get(0);
  }
}
