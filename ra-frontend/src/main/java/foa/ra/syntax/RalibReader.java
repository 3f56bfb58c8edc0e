package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks a RALib file, and finds out which of its locations read inputs and which emit outputs. */
final class RalibReader {
  private final boolean globalFreshness;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final Names names = new Names("location");
  private final List<RegisterAutomaton.Location> locations = new ArrayList<>();

  RalibReader(boolean globalFreshness, Consumer<String> warnings, Budget budget) {
    this.globalFreshness = globalFreshness;
    this.warnings = warnings;
    this.budget = budget;
  }

  RegisterAutomaton read(RalibXml xml) {
    xml.check();
    RalibDeclarations declarations = new RalibDeclarations(xml, budget);
    int initial = readLocations(xml);
    List<RalibXml.Edge> edges = Container.merged(xml.transitions, section -> section.transition);
    Map<Integer, Boolean> emits = declarations.hasOutputs() ? turns(edges, initial) : Map.of();
    RalibTransitions translator =
        new RalibTransitions(declarations, globalFreshness, warnings, budget);
    List<Transition> transitions = new ArrayList<>();
    for (RalibXml.Edge edge : edges) {
      budget.check();
      edge.check();
      int source = source(edge);
      transitions.add(
          translator.translate(
              edge, source, symbol(edge, emits.get(source), declarations), target(edge)));
    }
    RegisterAutomaton model =
        new RegisterAutomaton(
            xml.place().file().name(),
            RegisterAutomaton.Format.RALIB,
            declarations.symbols(),
            declarations.registers(),
            locations,
            initial,
            transitions,
            false);
    return OutputTypes.check(model, warnings, budget);
  }

  /** Returns the initial location. */
  private int readLocations(RalibXml xml) {
    List<RalibXml.Location> declared = Container.merged(xml.locations, section -> section.location);
    boolean marked = false;
    boolean unmarked = false;
    for (RalibXml.Location location : declared) {
      marked |= flag(location.accepting, "accepting", location);
      unmarked |= location.accepting != null;
    }
    if (unmarked && !marked) {
      warnings.accept(
          xml.place().file().name()
              + ": no location has accepting=\"true\", so every location accepts");
    }
    int initial = -1;
    for (RalibXml.Location location : declared) {
      budget.check();
      location.check();
      String name = location.required(location.name, "name");
      int number = names.declare(name, location.place());
      boolean accepting = !marked || flag(location.accepting, "accepting", location);
      locations.add(new RegisterAutomaton.Location(name, accepting, location.place()));
      if (flag(location.initial, "initial", location)) {
        if (initial >= 0) {
          warnings.accept(
              location.place() + ": several locations are initial; as in RALib, the last counts");
        }
        initial = number;
      }
    }
    if (initial < 0) {
      throw (xml.locations.isEmpty() ? xml : xml.locations.get(0))
          .place()
          .error("no location has initial=\"true\"");
    }
    return initial;
  }

  private static boolean flag(@Nullable String value, String attribute, Tag element) {
    String text = value == null ? "false" : value.strip();
    if (!text.equals("true") && !text.equalsIgnoreCase("false")) {
      throw element
          .place()
          .error(attribute + " must be \"true\" or \"false\", not " + Names.quote(text));
    }
    return text.equals("true");
  }

  private int source(RalibXml.Edge edge) {
    return names.resolve(edge.required(edge.from, "from"), edge.place());
  }

  private int target(RalibXml.Edge edge) {
    return names.resolve(edge.required(edge.to, "to"), edge.place());
  }

  /** For each reachable location, whether it is the system's turn to emit an output there. */
  private Map<Integer, Boolean> turns(List<RalibXml.Edge> edges, int initial) {
    Map<Integer, List<RalibXml.Edge>> leaving = new HashMap<>();
    for (RalibXml.Edge edge : edges) {
      leaving.computeIfAbsent(source(edge), unused -> new ArrayList<>()).add(edge);
    }
    Map<Integer, Boolean> emits = new HashMap<>(Map.of(initial, false));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(initial));
    while (!waiting.isEmpty()) {
      budget.check();
      int source = waiting.remove();
      boolean next = !emits.getOrDefault(source, false);
      for (RalibXml.Edge edge : leaving.getOrDefault(source, List.of())) {
        int target = target(edge);
        Boolean known = emits.putIfAbsent(target, next);
        if (known == null) {
          waiting.add(target);
        } else if (known != next && leaving.containsKey(target)) {
          throw edge.place()
              .error(
                  "inputs and outputs must alternate, but the location "
                      + Names.quote(locations.get(target).name())
                      + " would have to "
                      + (next ? "emit an output" : "read an input")
                      + " after this transition, and "
                      + (next ? "read an input" : "emit an output")
                      + " otherwise");
        }
      }
    }
    return emits;
  }

  /** Looks a symbol up in the table whose turn it is; an unreachable transition may use either. */
  private static RalibDeclarations.Declared symbol(
      RalibXml.Edge edge, @Nullable Boolean emits, RalibDeclarations declarations) {
    String name = edge.required(edge.symbol, "symbol");
    RalibDeclarations.Declared input = declarations.symbol(name, false);
    RalibDeclarations.Declared output = declarations.symbol(name, true);
    RalibDeclarations.Declared found;
    if (emits == null) {
      found =
          output != null && (input == null || isOutput(edge, output, declarations))
              ? output
              : input;
    } else {
      found = emits ? output : input;
    }
    if (found != null) {
      return found;
    }
    if (input == null && output == null) {
      throw edge.place().error("unknown symbol " + Names.quote(name));
    }
    throw edge.place()
        .error(
            "inputs and outputs must alternate, but "
                + Names.quote(name)
                + (input == null
                    ? " is an output where an input is due"
                    : " is an input where an output is due"));
  }

  /** Whether an unreachable transition, whose symbol is in both tables, can be an output. */
  private static boolean isOutput(
      RalibXml.Edge edge, RalibDeclarations.Declared output, RalibDeclarations declarations) {
    List<String> emitted = RalibTransitions.parameters(edge, output);
    return emitted.size() == output.parameters().size()
        && emitted.stream()
            .allMatch(n -> declarations.register(n) != null || declarations.constant(n) != null);
  }
}
