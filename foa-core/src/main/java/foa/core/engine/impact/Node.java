package foa.core.engine.impact;

import foa.core.automaton.Event;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of events. Its label holds after every word with those events, and is a conjunction of
 * two parts that are each kept by the edges on their own: clauses about which predicates are
 * present, and a formula about their arguments.
 */
final class Node implements Comparable<Node> {
  /** A node whose label helps to cover an edge, with terms for the variables of its data part. */
  record Target(Node node, Map<Variable, Term> instance) {}

  private final @Nullable Node parent;
  private final @Nullable Event event;
  final int depth;
  final int serial;

  /** Each clause lists predicates of which one is present, with whatever arguments. */
  final List<BitSet> control = new ArrayList<>(2);

  /** A positive formula over this node's frontier; its variables are read as existential. */
  Existential data = Existential.TRUE;

  /** Whether the label is known to rule out acceptance. */
  boolean safe;

  @Nullable List<Node> children;

  /** If not null, the parent's label leads to the labels of these nodes, and this one is idle. */
  @Nullable List<Target> cover;

  /** Nodes whose cover may rest on this label. */
  final List<Node> dependants = new ArrayList<>(0);

  @Nullable BitSet possible;
  @Nullable Map<BitSet, Boolean> known;
  @Nullable Frontier frontier;

  Node(@Nullable Node parent, @Nullable Event event, int serial) {
    this.parent = parent;
    this.event = event;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.serial = serial;
  }

  boolean isRoot() {
    return parent == null;
  }

  Node parent() {
    return Objects.requireNonNull(parent);
  }

  Event event() {
    return Objects.requireNonNull(event);
  }

  List<Node> children() {
    return children == null ? List.of() : children;
  }

  /** The nodes from the root to this one. */
  List<Node> path() {
    List<Node> path = new ArrayList<>(depth + 1);
    for (Node node = this; node != null; node = node.parent) {
      path.add(node);
    }
    Collections.reverse(path);
    return path;
  }

  /** Breadth first. */
  @Override
  public int compareTo(Node other) {
    return depth != other.depth
        ? Integer.compare(depth, other.depth)
        : Integer.compare(serial, other.serial);
  }
}
