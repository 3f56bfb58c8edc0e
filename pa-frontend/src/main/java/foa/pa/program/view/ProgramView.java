package foa.pa.program.view;

import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.question.Drawing;
import foa.pa.program.analysis.Census;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sizes and the drawing of a program. */
public final class ProgramView {
  private ProgramView() {}

  public static Map<String, Object> info(StepGraph graph) {
    Program program = graph.program();
    int most = graph.census().mostThreads();
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("functions", program.routines().stream().map(Routine::name).distinct().toList());
    info.put("globals", program.globals().keySet().stream().map(program.names()::get).toList());
    info.put("threads", most == Census.MANY ? "any number" : "at most " + most + " besides main");
    info.put(
        "assertions", program.instructions().filter(Instruction.Fail.class::isInstance).count());
    info.put("steps", graph.steps().size());
    info.put("events", graph.events().stream().map(Event::name).toList());
    return info;
  }

  /** For each kind of thread, its source lines and which may follow which; failures are marked. */
  public static Drawing draw(Program program, Budget budget) {
    return new Drawing(
        program.routines().stream().map(routine -> graph(program, routine, budget)).toList());
  }

  private static Drawing.Graph graph(Program program, Routine routine, Budget budget) {
    Map<String, Integer> positions = new HashMap<>();
    List<Drawing.Node> nodes = new ArrayList<>();
    Set<Drawing.Edge> edges = new LinkedHashSet<>();
    Set<List<Integer>> seen = new HashSet<>();
    // A node of the routine, and the drawn node that was passed last on the way to it.
    Deque<List<Integer>> waiting = new ArrayDeque<>(List.of(List.of(0, -1)));
    while (!waiting.isEmpty()) {
      budget.check();
      List<Integer> next = waiting.pop();
      Node node = routine.nodes().get(next.get(0));
      int last = next.get(1);
      String label = last < 0 ? "start" : label(program, node);
      if (!label.isEmpty()) {
        if (positions.putIfAbsent(label, nodes.size()) == null) {
          nodes.add(
              new Drawing.Node(label, last < 0, node.instruction() instanceof Instruction.Fail));
        }
        int here = positions.get(label);
        if (last >= 0 && here != last) {
          edges.add(new Drawing.Edge(last, here, ""));
        }
        last = here;
      }
      for (int successor : node.successors()) {
        if (seen.add(List.of(successor, last))) {
          waiting.add(List.of(successor, last));
        }
      }
    }
    return new Drawing.Graph(routine.name(), nodes, List.copyOf(edges));
  }

  private static String label(Program program, Node node) {
    if (node.instruction() instanceof Instruction.Fail fail) {
      return node.line() + ": " + fail.reason();
    }
    if (node.instruction() instanceof Instruction.Exit) {
      return "end";
    }
    return node.line() == 0 ? "" : node.line() + ": " + program.statement(node.line());
  }
}
