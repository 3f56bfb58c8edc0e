package foa.pa.program.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Variable;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Which threads each {@code pthread_join} may wait for, and whether one may be joined twice. */
public final class Joins {
  /** The instruction at which a join reads its handle. */
  private record Read(int routine, int node) {}

  private final Program program;
  private final List<FlowGraph> graphs;
  private final Budget budget;
  private final Map<Variable, Set<Integer>> held = new HashMap<>();
  private final Set<Variable> copies = new HashSet<>();
  private final Set<Integer> joined = new TreeSet<>();

  Joins(Program program, List<FlowGraph> graphs, Budget budget) {
    this.program = program;
    this.graphs = graphs;
    this.budget = budget;
    List<Instruction> all = program.instructions().toList();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Instruction instruction : all) {
        budget.check();
        grew |= propagate(instruction);
      }
    }
    for (Instruction instruction : all) {
      if (instruction instanceof Instruction.Join join) {
        joined.addAll(targets(join));
      }
    }
  }

  private boolean propagate(Instruction instruction) {
    Set<Integer> routines = new HashSet<>();
    if (instruction instanceof Instruction.Create create) {
      routines.add(create.routine());
    } else if (instruction instanceof Instruction.Assign) {
      instruction.reads().forEach(read -> routines.addAll(held.getOrDefault(read, Set.of())));
      if (!routines.isEmpty()) {
        copies.addAll(instruction.writes());
      }
    }
    boolean grew = false;
    for (Variable target : routines.isEmpty() ? Set.<Variable>of() : instruction.writes()) {
      grew |= held.computeIfAbsent(target, unused -> new TreeSet<>()).addAll(routines);
    }
    return grew;
  }

  /** The routines whose threads a join may wait for. */
  public Set<Integer> targets(Instruction.Join join) {
    return held.getOrDefault(join.handle(), Set.of());
  }

  /** The routines that some join may wait for. */
  public Set<Integer> joined() {
    return joined;
  }

  /**
   * Whether surely no thread is joined twice. That is so if each join takes its handle from a
   * variable that only {@code pthread_create} fills, one thread alone joins through that variable,
   * and it fills it again between any two such joins.
   */
  boolean areUnique(IntPredicate single) {
    Map<Variable, List<Read>> reads = new HashMap<>();
    for (int routine = 0; routine < graphs.size(); routine++) {
      for (int node : graphs.get(routine).order()) {
        if (program.routines().get(routine).instruction(node) instanceof Instruction.Join join
            && !trace(routine, node, join.handle(), reads)) {
          return false;
        }
      }
    }
    return reads.entrySet().stream()
        .allMatch(it -> isJoinedOnce(it.getKey(), it.getValue(), single));
  }

  /** Follows copies back along straight-line code to the variable that a create fills. */
  private boolean trace(int routine, int join, Variable handle, Map<Variable, List<Read>> reads) {
    Routine code = program.routines().get(routine);
    Variable variable = handle;
    int node = join;
    while (copies.contains(variable)) {
      List<Integer> before = graphs.get(routine).predecessors(node);
      if (before.size() != 1 || !code.locals().contains(variable)) {
        return false;
      }
      node = before.get(0);
      if (code.instruction(node).writes().contains(variable)) {
        if (!(code.instruction(node) instanceof Instruction.Assign assign
            && assign.values().get(variable) instanceof Variable source)) {
          return false;
        }
        variable = source;
      }
    }
    reads.computeIfAbsent(variable, unused -> new ArrayList<>()).add(new Read(routine, node));
    return true;
  }

  private boolean isJoinedOnce(Variable handle, List<Read> reads, IntPredicate single) {
    int routine = reads.get(0).routine();
    Routine code = program.routines().get(routine);
    Set<Integer> nodes = new HashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (Read read : reads) {
      if (read.routine() != routine || !nodes.add(read.node())) {
        return false;
      }
      waiting.addAll(code.nodes().get(read.node()).successors());
    }
    BitSet seen = new BitSet();
    while (!waiting.isEmpty()) {
      budget.check();
      int node = waiting.pop();
      if (nodes.contains(node)) {
        return false;
      }
      boolean refills =
          code.instruction(node) instanceof Instruction.Create create
              && Instruction.Create.NEW_THREAD.equals(create.stores().get(handle));
      if (!refills && !seen.get(node)) {
        seen.set(node);
        waiting.addAll(code.nodes().get(node).successors());
      }
    }
    return single.test(routine) || code.locals().contains(handle);
  }
}
