package foa.pa.program.model;

import foa.core.budget.Budget;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** For each node of a routine, which of some variables may be read before they are set. */
public final class Liveness {
  private final List<Set<Variable>> live;

  public Liveness(Routine routine, FlowGraph graph, Set<Variable> variables, Budget budget) {
    live = new ArrayList<>(Collections.nCopies(routine.nodes().size(), Set.of()));
    BitSet waiting = new BitSet();
    waiting.set(0, graph.order().size());
    while (!waiting.isEmpty()) {
      budget.check();
      int node = graph.order().get(waiting.length() - 1);
      waiting.clear(graph.rank(node));
      Set<Variable> before = before(routine.nodes().get(node), variables);
      if (before.size() > live.get(node).size()) {
        live.set(node, before);
        graph.predecessors(node).forEach(earlier -> waiting.set(graph.rank(earlier)));
      }
    }
  }

  private Set<Variable> before(Node node, Set<Variable> variables) {
    if (node.instruction() instanceof Instruction.Skip && node.successors().size() == 1) {
      return live.get(node.successors().get(0));
    }
    Set<Variable> before = new HashSet<>();
    node.successors().forEach(successor -> before.addAll(live.get(successor)));
    node.instruction().writes().forEach(before::remove);
    node.instruction().reads().stream().filter(variables::contains).forEach(before::add);
    return Set.copyOf(before);
  }

  public boolean isLive(Variable variable, int node) {
    return live.get(node).contains(variable);
  }
}
