package foa.pa.program.lowering;

import foa.core.budget.Budget;
import foa.core.formula.Numeral;
import foa.core.formula.Rewriter;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.core.input.Place;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Liveness;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Copies nodes so that each has one depth of atomic sections, and unrolls the loops that run a
 * small, constant number of times. So the graph itself tells how many threads such a loop starts.
 * Only values that no other thread can change are followed, which keeps every run as it is.
 */
final class Unroller {
  private static final int MOST_THREAD_ROUNDS = 256;
  private static final int MOST_OTHER_ROUNDS = 34;
  private static final int MOST_NODES_ADDED = 50_000;
  private static final int MOST_ATTEMPTS = 32;
  private static final int DEEPEST_ATOMIC = 32;

  private record Copy(int node, int depth, Map<Variable, Term> known) {}

  private final Program program;
  private final Routine routine;
  private final FlowGraph graph;
  private final Map<Variable, Term> constants;
  private final Budget budget;
  private final Set<Integer> threadLoops = new HashSet<>();

  private Unroller(Program program, Routine routine, Map<Variable, Term> constants, Budget budget) {
    this.program = program;
    this.routine = routine;
    this.graph = new FlowGraph(routine);
    this.constants = constants;
    this.budget = budget;
    for (int node : graph.order()) {
      Instruction instruction = routine.instruction(node);
      if (instruction instanceof Instruction.Create || instruction instanceof Instruction.Join) {
        threadLoops.add(graph.component(node));
      }
    }
  }

  static Program unroll(Program program, Budget budget) {
    Map<Variable, Term> constants = new HashMap<>(program.globals());
    Set<Variable> writtenByThreads = new HashSet<>();
    for (int i = 0; i < program.routines().size(); i++) {
      for (Node node : program.routines().get(i).nodes()) {
        node.instruction().writes().forEach(constants::remove);
        if (i != Program.MAIN) {
          writtenByThreads.addAll(node.instruction().writes());
        }
      }
    }
    List<Routine> routines = new ArrayList<>();
    for (Routine routine : program.routines()) {
      boolean isMain = routines.isEmpty();
      routines.add(
          new Unroller(program, routine, constants, budget)
              .unroll(
                  it -> isMain ? !writtenByThreads.contains(it) : routine.locals().contains(it)));
    }
    return new Program(
        program.source(), program.globals(), routines, program.names(), program.ranges());
  }

  private Routine unroll(java.util.function.Predicate<Variable> owned) {
    Map<Integer, Set<Variable>> tested = new LinkedHashMap<>();
    Map<Variable, Set<Variable>> sources = new HashMap<>();
    for (int node : graph.order()) {
      Instruction instruction = routine.instruction(node);
      if (instruction instanceof Instruction.Assign assign) {
        assign
            .values()
            .forEach(
                (target, value) ->
                    sources
                        .computeIfAbsent(target, unused -> new HashSet<>())
                        .addAll(Subterms.freeVariables(value)));
      } else if (instruction instanceof Instruction.Branch && controlsLoop(node)) {
        tested
            .computeIfAbsent(graph.component(node), unused -> new HashSet<>())
            .addAll(instruction.reads());
      }
    }
    Set<Variable> followed = Set.of();
    Routine best = copy(followed).orElseThrow();
    for (Set<Variable> counters : tested.values().stream().limit(MOST_ATTEMPTS).toList()) {
      Set<Variable> more = new HashSet<>(followed);
      Deque<Variable> waiting = new ArrayDeque<>(counters);
      while (!waiting.isEmpty()) {
        Variable next = waiting.pop();
        if (owned.test(next) && more.add(next)) {
          waiting.addAll(sources.getOrDefault(next, Set.of()));
        }
      }
      Optional<Routine> unrolled = more.size() > followed.size() ? copy(more) : Optional.empty();
      if (unrolled.isPresent()) {
        followed = more;
        best = unrolled.get();
      }
    }
    return best;
  }

  private boolean controlsLoop(int node) {
    int loop = graph.component(node);
    return graph.isOnCycle(node)
        && (threadLoops.contains(loop)
            || routine.nodes().get(node).successors().stream()
                .anyMatch(next -> graph.component(next) != loop));
  }

  /** The graph with a copy of a node for each value of these variables, unless that is too many. */
  private Optional<Routine> copy(Set<Variable> followed) {
    Liveness liveness = new Liveness(routine, graph, followed, budget);
    List<Copy> copies = new ArrayList<>(List.of(new Copy(0, 0, Map.of())));
    Map<Copy, Integer> positions = new HashMap<>();
    int[] counts = new int[routine.nodes().size()];
    List<Node> nodes = new ArrayList<>();
    while (nodes.size() < copies.size()) {
      budget.check();
      Copy copy = copies.get(nodes.size());
      int most =
          threadLoops.contains(graph.component(copy.node()))
              ? MOST_THREAD_ROUNDS
              : MOST_OTHER_ROUNDS;
      if (!followed.isEmpty()
          && (++counts[copy.node()] > most || nodes.size() > counts.length + MOST_NODES_ADDED)) {
        return Optional.empty();
      }
      Node original = routine.nodes().get(copy.node());
      Instruction instruction =
          original
              .instruction()
              .map(
                  term ->
                      Rewriter.substitute(
                          term,
                          variable ->
                              copy.known()
                                  .getOrDefault(
                                      variable, constants.getOrDefault(variable, variable))));
      List<Integer> targets = original.successors();
      if (instruction instanceof Instruction.Branch branch
          && branch.condition() instanceof Truth truth) {
        targets = List.of(targets.get(truth.value() ? 0 : 1));
        instruction = new Instruction.Skip();
      } else if (instruction instanceof Instruction.Assume assume && assume.condition().isFalse()) {
        targets = List.of();
      }
      List<Integer> successors = new ArrayList<>();
      for (int target : targets) {
        Copy next = successor(copy, instruction, target, liveness);
        if (positions.putIfAbsent(next, copies.size()) == null) {
          copies.add(next);
        }
        successors.add(positions.get(next));
      }
      nodes.add(new Node(instruction, List.copyOf(successors), original.line(), copy.depth() > 0));
    }
    return Optional.of(new Routine(routine.name(), nodes, routine.locals(), routine.parameter()));
  }

  private Copy successor(Copy copy, Instruction instruction, int target, Liveness liveness) {
    if (routine.nodes().get(target).successors().isEmpty()) {
      return new Copy(target, 0, Map.of());
    }
    int depth = copy.depth();
    if (instruction instanceof Instruction.Atomic atomic) {
      depth = Math.max(0, depth + (atomic.enter() ? 1 : -1));
      if (depth > DEEPEST_ATOMIC) {
        throw new Place(program.source(), routine.nodes().get(copy.node()).line(), 1)
            .error(
                "atomic sections nest more than " + DEEPEST_ATOMIC + " deep; is one never ended?");
      }
    }
    Map<Variable, Term> known = new HashMap<>(copy.known());
    instruction.writes().forEach(known::remove);
    if (instruction instanceof Instruction.Assign assign) {
      known.putAll(assign.values());
    }
    known
        .entrySet()
        .removeIf(
            it -> !(it.getValue() instanceof Numeral) || !liveness.isLive(it.getKey(), target));
    return new Copy(target, depth, Map.copyOf(known));
  }
}
