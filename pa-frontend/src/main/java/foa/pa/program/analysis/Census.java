package foa.pa.program.analysis;

import foa.core.budget.Budget;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** Upper bounds, from the control flow alone, on how many threads a program has. */
public final class Census {
  /** Stands for any number. */
  public static final int MANY = Integer.MAX_VALUE;

  private final Program program;
  private final Budget budget;
  private final List<FlowGraph> graphs;
  private final Joins joins;
  private final BitSet single = new BitSet();
  private final boolean joinsAreUnique;
  private final int mostThreads;
  private final int[] alive;

  public Census(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
    this.graphs = program.routines().stream().map(FlowGraph::new).toList();
    single.set(Program.MAIN);
    for (int routine = 1; routine < graphs.size(); routine++) {
      int counted = routine;
      single.set(routine, started(Program.MAIN, it -> it == counted, new HashMap<>()) <= 1);
    }
    this.joins = new Joins(program, graphs, budget);
    this.joinsAreUnique = joins.areUnique(single::get);
    Map<Integer, Integer> known = new HashMap<>();
    this.mostThreads = started(Program.MAIN, it -> true, known);
    this.alive =
        largestSums(
            Program.MAIN,
            instruction -> {
              if (instruction instanceof Instruction.Create create) {
                return started(create.routine(), it -> true, known) == 0 ? 1 : MANY;
              }
              return joinsAreUnique && instruction instanceof Instruction.Join ? -1 : 0;
            });
  }

  public FlowGraph graph(int routine) {
    return graphs.get(routine);
  }

  public Joins joins() {
    return joins;
  }

  /** Whether no thread is joined twice, so that a join removes it. */
  public boolean joinsAreUnique() {
    return joinsAreUnique;
  }

  /** Whether at most one thread ever runs this routine. */
  public boolean isSingle(int routine) {
    return single.get(routine);
  }

  /** Whether {@code main} is here only while each thread that it started has been joined. */
  public boolean isAlone(int routine, int node) {
    return routine == Program.MAIN && alive[node] == 0;
  }

  /** The most threads that a run starts, or {@link #MANY}. */
  public int mostThreads() {
    return mostThreads;
  }

  /** The most threads of some routines that one thread and its descendants start. */
  private int started(int routine, IntPredicate counted, Map<Integer, Integer> known) {
    Integer result = known.putIfAbsent(routine, MANY);
    if (result == null) {
      ToIntFunction<Instruction> weight =
          instruction ->
              instruction instanceof Instruction.Create create
                  ? plus(
                      started(create.routine(), counted, known),
                      counted.test(create.routine()) ? 1 : 0)
                  : 0;
      result = Arrays.stream(largestSums(routine, weight)).max().orElse(0);
      known.put(routine, result);
    }
    return result;
  }

  /** For each node, the largest sum of weights on a way to it. */
  private int[] largestSums(int routine, ToIntFunction<Instruction> weights) {
    FlowGraph graph = graphs.get(routine);
    List<Node> nodes = program.routines().get(routine).nodes();
    int[] sums = new int[nodes.size()];
    BitSet waiting = new BitSet();
    waiting.set(0, nodes.size());
    for (int rank = 0; rank >= 0; rank = waiting.nextSetBit(0)) {
      budget.check();
      waiting.clear(rank);
      int node = graph.order().get(rank);
      int weight = weights.applyAsInt(nodes.get(node).instruction());
      int after = weight > 0 && graph.isOnCycle(node) ? MANY : plus(sums[node], weight);
      for (int successor : nodes.get(node).successors()) {
        if (after > sums[successor]) {
          sums[successor] = after;
          waiting.set(graph.rank(successor));
        }
      }
    }
    return sums;
  }

  private static int plus(int count, int more) {
    return count == MANY ? MANY : (int) Math.min(MANY, (long) count + more);
  }
}
