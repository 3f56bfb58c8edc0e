package foa.pa.program.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Variable;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The mutexes that a thread surely holds at each node. Only orderly ones count: those that no
 * thread unlocks without holding them, and that are not otherwise touched while threads run. Two
 * threads never hold an orderly mutex at once.
 */
final class Locks {
  private final Program program;
  private final List<List<Set<Variable>>> held = new ArrayList<>();
  private final Set<Variable> disorderly = new HashSet<>();

  Locks(Program program, Census census, Budget budget) {
    this.program = program;
    for (int routine = 0; routine < program.routines().size(); routine++) {
      List<Node> nodes = program.routines().get(routine).nodes();
      held.add(surelyHeld(nodes, census.graph(routine), budget));
      for (int node = 0; node < nodes.size(); node++) {
        Instruction instruction = nodes.get(node).instruction();
        Set<Variable> here = held.get(routine).get(node);
        if (instruction instanceof Instruction.Mutex mutex) {
          if (!mutex.lock() && !here.contains(mutex.mutex())) {
            disorderly.add(mutex.mutex());
          }
        } else {
          for (Variable written : instruction.writes()) {
            if (!census.isAlone(routine, node) || here.contains(written)) {
              disorderly.add(written);
            }
          }
        }
      }
    }
  }

  private static List<Set<Variable>> surelyHeld(List<Node> nodes, FlowGraph graph, Budget budget) {
    Map<Integer, Set<Variable>> held = new HashMap<>(Map.of(0, Set.of()));
    BitSet waiting = new BitSet();
    for (int rank = 0; rank >= 0; rank = waiting.nextSetBit(0)) {
      budget.check();
      waiting.clear(rank);
      int node = graph.order().get(rank);
      Set<Variable> after = Objects.requireNonNull(held.get(node));
      if (nodes.get(node).instruction() instanceof Instruction.Mutex mutex) {
        after = new HashSet<>(after);
        after.remove(mutex.mutex());
        if (mutex.lock()) {
          after.add(mutex.mutex());
        }
      }
      for (int successor : nodes.get(node).successors()) {
        Set<Variable> known = held.get(successor);
        if (known == null || !after.containsAll(known)) {
          held.put(
              successor,
              known == null
                  ? after
                  : known.stream().filter(after::contains).collect(Collectors.toSet()));
          waiting.set(graph.rank(successor));
        }
      }
    }
    return IntStream.range(0, nodes.size())
        .mapToObj(node -> held.getOrDefault(node, Set.of()))
        .toList();
  }

  boolean isOrderly(Variable mutex) {
    return !disorderly.contains(mutex);
  }

  /** The mutexes that keep other threads out, which a thread's own copy of a local does not. */
  Set<Variable> held(int routine, int node) {
    Set<Variable> own =
        routine == Program.MAIN ? Set.of() : program.routines().get(routine).locals();
    return held.get(routine).get(node).stream()
        .filter(mutex -> isOrderly(mutex) && !own.contains(mutex))
        .collect(Collectors.toSet());
  }
}
