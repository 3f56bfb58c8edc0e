package foa.core.engine.impact;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.engine.impact.Node.Target;
import foa.core.solver.Interpolator;
import foa.core.solver.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The tree of event sequences, searched breadth first.
 *
 * <p>Soundness: when nothing waits, each open node's label rules out acceptance, and leads by each
 * event to the labels of open nodes. So their disjunction is an invariant. To keep this true, an
 * edge waits again whenever a label that covers it is strengthened or its node is closed. A node is
 * covered only by nodes that are no deeper, so the first word found is a shortest one.
 */
final class Unfolding {
  /** How far the search got. It outlives the tree, which may have filled the memory. */
  static final class Progress {
    private long nodes;
    private int depth;

    Result.Effort effort() {
      return new Result.Effort(ImpactEngine.NAME, nodes);
    }

    String describe() {
      return depth == 0 ? "" : "; no word of fewer than " + depth + " letters is accepted";
    }
  }

  private final Automaton automaton;
  private final Budget budget;
  private final Progress progress;
  private final Control control;
  private final Refiner refiner;
  private final Coverage coverage;
  private final NavigableSet<Node> open = new TreeSet<>();
  private final NavigableSet<Node> waiting = new TreeSet<>();
  private int serial;

  Unfolding(
      Automaton automaton,
      Solver solver,
      Interpolator interpolator,
      Budget budget,
      Progress progress) {
    this.automaton = automaton;
    this.budget = budget;
    this.progress = progress;
    Stepper stepper = new Stepper(automaton, solver, budget);
    control = new Control(automaton.start(), this::strengthened);
    refiner = new Refiner(automaton, stepper, solver, interpolator, this::strengthened);
    coverage = new Coverage(control, stepper, solver, budget);
  }

  Result search() {
    waiting.add(new Node(null, null, serial++));
    for (Node node = waiting.pollFirst(); node != null; node = waiting.pollFirst()) {
      budget.check();
      budget.progress(progress.nodes, waiting.size());
      progress.depth = Math.max(progress.depth, node.depth);
      if (!node.isRoot() && (!open.contains(node.parent()) || close(node))) {
        continue;
      }
      if (!node.safe) {
        Optional<Word> word = makeSafe(node);
        if (word.isPresent()) {
          return new Result.NonEmpty(word.get(), true, progress.effort());
        }
        waiting.add(node);
      } else if (open.add(node)) {
        expand(node);
      }
    }
    for (Node node : open) {
      refiner.confirm(node, !control.holds(node, control.rejection(node)));
      for (Node child : node.children()) {
        if (child.data.body().isFalse()) {
          refiner.confirm(child, false);
        }
      }
    }
    return new Result.Empty(
        new UnfoldingInvariant(automaton, List.copyOf(open), control, budget), progress.effort());
  }

  private Optional<Word> makeSafe(Node node) {
    progress.nodes++;
    node.safe = true;
    BitSet rejection = control.rejection(node);
    if (!control.holds(node, rejection)) {
      return refiner.refine(node);
    }
    control.establish(node, rejection);
    return Optional.empty();
  }

  private void expand(Node node) {
    if (node.children == null) {
      List<Node> children = new ArrayList<>();
      for (Event event : node.data.body().isFalse() ? List.<Event>of() : automaton.alphabet()) {
        budget.check();
        if (!control.leadsTo(node, event, Control.NONE)) {
          children.add(new Node(node, event, serial++));
        }
      }
      node.children = children;
    }
    waiting.addAll(node.children());
  }

  /** Tries to cover the edge into a node, which puts the node and all below it to rest. */
  private boolean close(Node node) {
    node.cover = null;
    List<Target> cover = coverage.find(node, open.headSet(node));
    if (cover == null) {
      return false;
    }
    Deque<Node> below = new ArrayDeque<>(List.of(node));
    while (!below.isEmpty()) {
      Node next = below.pop();
      if (open.remove(next)) {
        release(next);
        below.addAll(next.children());
      }
    }
    node.cover = cover;
    for (Target target : cover) {
      target.node().dependants.add(node);
    }
    // This may strengthen a target, which then has the edge wait again.
    for (Target target : cover) {
      for (BitSet clause : List.copyOf(target.node().control)) {
        control.establishEdge(node, clause);
      }
    }
    return true;
  }

  private void strengthened(Node node) {
    release(node);
    waiting.add(node);
  }

  private void release(Node node) {
    for (Node dependant : node.dependants) {
      List<Target> cover = dependant.cover;
      if (cover != null && cover.stream().anyMatch(target -> target.node().equals(node))) {
        waiting.add(dependant);
      }
    }
    node.dependants.clear();
  }
}
