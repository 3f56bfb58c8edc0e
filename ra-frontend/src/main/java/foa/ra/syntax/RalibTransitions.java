package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.formula.Relation;
import foa.core.input.Place;
import foa.ra.model.Action;
import foa.ra.model.DataType;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Resolves the names in a RALib transition, and says what its output shows. */
final class RalibTransitions {
  private static final String FRESH = "__fresh__";

  private final RalibDeclarations declarations;
  private final boolean globalFreshness;
  private final Consumer<String> warnings;
  private final Budget budget;

  /** By type and position, the test against registers and constants, which transitions share. */
  private final Map<List<Object>, Guard> freshnessTests = new HashMap<>();

  RalibTransitions(
      RalibDeclarations declarations,
      boolean globalFreshness,
      Consumer<String> warnings,
      Budget budget) {
    this.declarations = declarations;
    this.globalFreshness = globalFreshness;
    this.warnings = warnings;
    this.budget = budget;
  }

  /** The names of an input's parameters, or of what an output emits. */
  static List<String> parameters(RalibXml.Edge edge, RalibDeclarations.Declared symbol) {
    if (edge.params == null || edge.params.isBlank()) {
      return symbol.parameters();
    }
    List<String> names = new ArrayList<>();
    for (String name : edge.params.split(",", -1)) {
      names.add(name.strip());
    }
    return names;
  }

  Transition translate(
      RalibXml.Edge edge, int source, RalibDeclarations.Declared symbol, int target) {
    List<String> names = parameters(edge, symbol);
    if (names.size() != symbol.parameters().size()) {
      throw edge.place()
          .error(
              "wrong number of parameters: "
                  + Names.quote(symbol.signature().name())
                  + " has "
                  + symbol.parameters().size()
                  + ", but params names "
                  + names.size());
    }
    Map<String, Operand> locals = symbol.output() ? Map.of() : locals(names, edge);
    Leaf written = Tag.atMostOne(edge.guard, "guard");
    Guard guard =
        written == null
            ? Guard.TRUE
            : GuardParser.parse(
                written.raw,
                written.place(),
                name -> lookUp(name, locals, written.place()),
                budget);
    Map<Integer, RalibXml.Assign> assigns = assigns(edge);
    Map<Integer, Operand> assignments = new LinkedHashMap<>();
    for (Map.Entry<Integer, RalibXml.Assign> assign : assigns.entrySet()) {
      assignments.put(
          assign.getKey(), stored(assign.getValue(), locals, symbol.output() ? names : null));
    }
    Transition.Output output = null;
    List<Integer> unseen = new ArrayList<>(0);
    if (symbol.output()) {
      output = output(edge, symbol.signature(), names, assignments, unseen);
      readEmittedValues(names, output.values(), assigns, assignments);
    }
    return new Transition(
        source,
        symbol.number(),
        target,
        guard,
        output,
        unseen,
        assignments,
        label(symbol.signature(), names, written, assigns.values()),
        edge.place());
  }

  private static Map<String, Operand> locals(List<String> names, RalibXml.Edge edge) {
    Map<String, Operand> locals = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (!name.isEmpty() && locals.put(name, new Operand.Parameter(i)) != null) {
        throw edge.place().error("two parameters are named " + Names.quote(name));
      }
    }
    return locals;
  }

  /** In guards and outputs a name is a parameter, else a register, a constant or a number. */
  private @Nullable Operand lookUp(String name, Map<String, Operand> locals, Place place) {
    Operand found = locals.get(name);
    found = found != null ? found : declarations.register(name);
    found = found != null ? found : declarations.constant(name);
    return found != null
        ? found
        : Numbers.value(name, place).map(Operand.Literal::new).orElse(null);
  }

  private Map<Integer, RalibXml.Assign> assigns(RalibXml.Edge edge) {
    Map<Integer, RalibXml.Assign> assigns = new LinkedHashMap<>();
    for (RalibXml.Assign assign : Container.merged(edge.assignments, section -> section.assign)) {
      String name = assign.required(assign.to, "to");
      RalibXml.Assign earlier =
          assigns.put(declarations.registerNames().resolve(name, assign.place()), assign);
      if (earlier != null && !earlier.text().equals(assign.text())) {
        throw assign.place().error("the register " + Names.quote(name) + " is assigned twice");
      }
    }
    return assigns;
  }

  /** The right side of an assignment, where a constant goes before a register of its name. */
  private Operand stored(
      RalibXml.Assign assign, Map<String, Operand> locals, @Nullable List<String> emitted) {
    String name = unquoted(assign.text());
    if (name.equals(FRESH)) {
      int position = emitted == null ? -1 : emitted.indexOf(assign.required(assign.to, "to"));
      if (position < 0) {
        throw assign
            .place()
            .error(FRESH + " needs an output that emits this register; name it in params");
      }
      return new Operand.Parameter(position);
    }
    Operand found = locals.containsKey(name) ? null : declarations.constant(name);
    found = found != null ? found : lookUp(name, locals, assign.place());
    if (found == null) {
      throw assign.place().error("unknown name " + Names.quote(name) + " in an assignment");
    }
    return found;
  }

  private static String unquoted(String name) {
    return name.length() > 2 && name.startsWith("'") && name.endsWith("'")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  /** An output shows each register as the assignments leave it. Fills {@code unseen}. */
  private Transition.Output output(
      RalibXml.Edge edge,
      Signature symbol,
      List<String> names,
      Map<Integer, Operand> assignments,
      List<Integer> unseen) {
    List<Operand> values = new ArrayList<>();
    for (String name : names) {
      Operand named = lookUp(name, Map.of(), edge.place());
      if (named == null) {
        throw edge.place()
            .error(
                "unknown name "
                    + Names.quote(name)
                    + " in an output; params must name the registers or constants to emit");
      }
      values.add(
          named instanceof Operand.Stored stored
              ? assignments.getOrDefault(stored.register(), named)
              : named);
    }
    List<Guard> match = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Operand shown = new Operand.Parameter(i);
      DataType constant =
          declarations.register(names.get(i)) == null
              ? declarations.constantType(names.get(i))
              : null;
      if (constant != null && !constant.equals(symbol.types().get(i))) {
        warnings.accept(OutputTypes.neverFires(edge.place(), names.get(i), constant, symbol, i));
        match.add(Guard.FALSE);
      } else if (isParameter(values.get(i), i)) {
        match.add(freshness(symbol, values, i));
        if (globalFreshness) {
          unseen.add(i);
        }
      } else {
        match.add(new Guard.Test(Relation.EQ, shown, values.get(i)));
      }
    }
    return new Transition.Output(values, Guard.all(match));
  }

  private static boolean isParameter(Operand operand, int position) {
    return operand instanceof Operand.Parameter parameter && parameter.position() == position;
  }

  private Guard freshness(Signature symbol, List<Operand> values, int position) {
    DataType type = symbol.types().get(position);
    Operand fresh = new Operand.Parameter(position);
    List<Guard> tests = new ArrayList<>();
    tests.add(
        freshnessTests.computeIfAbsent(
            List.of(type, position),
            unused ->
                Guard.all(
                    declarations.known(type, !globalFreshness).stream()
                        .map(known -> new Guard.Test(Relation.NE, fresh, known))
                        .toList())));
    for (int sibling = 0; sibling < values.size(); sibling++) {
      budget.check();
      if (symbol.types().get(sibling).equals(type) && !isParameter(values.get(sibling), position)) {
        tests.add(new Guard.Test(Relation.NE, fresh, new Operand.Parameter(sibling)));
      }
    }
    return Guard.all(tests);
  }

  /** As in RALib, a register that copies an emitted one gets the emitted value, not the old one. */
  private void readEmittedValues(
      List<String> names,
      List<Operand> values,
      Map<Integer, RalibXml.Assign> assigns,
      Map<Integer, Operand> assignments) {
    Map<Integer, Operand> emitted = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      emitted.put(declarations.registerNames().find(names.get(i)), values.get(i));
    }
    for (Map.Entry<Integer, RalibXml.Assign> assign : assigns.entrySet()) {
      if (!emitted.containsKey(assign.getKey())
          && assignments.get(assign.getKey()) instanceof Operand.Stored source
          && emitted.containsKey(source.register())
          && assigns.containsKey(source.register())) {
        assignments.put(assign.getKey(), emitted.get(source.register()));
        warnings.accept(
            assign.getValue().place()
                + ": "
                + Names.quote(assign.getValue().text())
                + " is assigned and emitted here, so as in RALib this copies its new value");
      }
    }
  }

  private static String label(
      Signature symbol,
      List<String> names,
      @Nullable Leaf guard,
      Collection<RalibXml.Assign> assigns) {
    StringBuilder label = new StringBuilder(Action.call(symbol.name(), names));
    if (guard != null && !guard.text().isEmpty()) {
      StringJoiner lines = new StringJoiner(" ", " [", "]");
      guard.text().lines().forEach(line -> lines.add(line.strip()));
      label.append(lines);
    }
    String separator = " / ";
    for (RalibXml.Assign assign : assigns) {
      label.append(separator).append(assign.required(assign.to, "to"));
      label.append(" := ").append(assign.text());
      separator = ", ";
    }
    return label.toString();
  }
}
