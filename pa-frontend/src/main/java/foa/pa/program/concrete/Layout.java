package foa.pa.program.concrete;

import foa.core.budget.Budget;
import foa.core.formula.Subterms;
import foa.core.formula.Variable;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each variable a slot: first the shared ones, then those of which each pooled thread has a
 * copy. It also knows where a value is dead, so that states which differ only there can be one.
 */
final class Layout {
  private record Location(int routine, int node) {}

  private final StepGraph graph;
  private final List<Variable> variables;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final int shared;
  private final List<BitSet> readBy = new ArrayList<>();
  private final BitSet common = new BitSet();
  private final Map<Location, BitSet> live = new HashMap<>();

  Layout(StepGraph graph, Budget budget) {
    this.graph = graph;
    // Stored proofs name states by their values, so the order must follow from the program alone.
    variables =
        graph.state().stream()
            .sorted(
                Comparator.<Variable, Boolean>comparing(graph::isPooled)
                    .thenComparing(Variable::name))
            .toList();
    variables.forEach(variable -> slots.put(variable, slots.size()));
    shared = (int) variables.stream().filter(variable -> !graph.isPooled(variable)).count();
    graph.program().routines().forEach(routine -> readBy.add(new BitSet()));
    List<BitSet> reads = graph.steps().stream().map(this::reads).toList();
    for (int i = 0; i < reads.size(); i++) {
      readBy.get(graph.steps().get(i).routine()).or(reads.get(i));
    }
    findCommon(reads);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = reads.size() - 1; i >= 0; i--) {
        budget.check();
        changed |= propagate(graph.steps().get(i), reads.get(i));
      }
    }
  }

  /** The variable of each slot. */
  List<Variable> variables() {
    return variables;
  }

  int slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable));
  }

  /** The number of shared variables. */
  int shared() {
    return shared;
  }

  /**
   * The slots whose values nobody needs after a step: no other thread reads them, and this one
   * writes them before it does.
   */
  int[] deadAfter(Step step) {
    BitSet dead = new BitSet();
    dead.set(graph.isPooled(step) ? shared : 0, variables.size());
    dead.and(readBy.get(step.routine()));
    dead.andNot(liveAt(step.routine(), step.to()));
    for (int routine = 0; routine < readBy.size(); routine++) {
      if (routine != step.routine()) {
        dead.andNot(readBy.get(routine));
      }
    }
    return dead.stream().toArray();
  }

  /** Whether a step touches only variables that no other thread does. */
  boolean isPrivate(Step step) {
    return !touches(step, reads(step)).intersects(common);
  }

  /** The first step comes before all other threads, so it shares nothing with them. */
  private void findCommon(List<BitSet> reads) {
    Map<Integer, Integer> users = new HashMap<>();
    for (int i = 0; i < reads.size(); i++) {
      Step step = graph.steps().get(i);
      for (int slot : touches(step, reads.get(i)).stream().toArray()) {
        if (!step.boots()
            && slot < shared
            && (users.computeIfAbsent(slot, unused -> step.routine()) != step.routine()
                || graph.isPooled(step))) {
          common.set(slot);
        }
      }
    }
  }

  private BitSet touches(Step step, BitSet reads) {
    BitSet touched = (BitSet) reads.clone();
    step.updates().keySet().forEach(variable -> touched.set(slot(variable)));
    return touched;
  }

  private BitSet reads(Step step) {
    BitSet read = new BitSet();
    Subterms.freeVariables(step.guard()).forEach(variable -> read.set(slot(variable)));
    step.updates().values().stream()
        .flatMap(value -> Subterms.freeVariables(value).stream())
        .forEach(variable -> read.set(slot(variable)));
    return read;
  }

  /** Adds what is live before a step, and says whether any of that is new. */
  private boolean propagate(Step step, BitSet reads) {
    BitSet needed = new BitSet();
    if (step.to() != Step.NOWHERE) {
      needed.or(liveAt(step.routine(), step.to()));
    }
    step.updates().keySet().forEach(variable -> needed.clear(slot(variable)));
    needed.or(reads);
    BitSet known = step.from() == Step.NOWHERE ? needed : liveAt(step.routine(), step.from());
    int before = known.cardinality();
    known.or(needed);
    return known.cardinality() > before;
  }

  private BitSet liveAt(int routine, int node) {
    return live.computeIfAbsent(new Location(routine, node), unused -> new BitSet());
  }
}
