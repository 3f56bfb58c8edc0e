package foa.core.engine.antichain.cube;

import foa.core.automaton.Event;
import org.jspecify.annotations.Nullable;

/** A kept cube, and the step that led to it. */
public class Node {
  private final Cube cube;
  private final @Nullable Node parent;
  private final @Nullable Event event;
  private final int ordinal;
  private final int depth;
  private boolean expanded;

  /** The next node with the same predicates. */
  @Nullable Node next;

  boolean kept;

  /**
   * A node that is in no index yet.
   *
   * @param ordinal which of the parent's successors under the event this is
   */
  public Node(Cube cube, @Nullable Node parent, @Nullable Event event, int ordinal) {
    this.cube = cube;
    this.parent = parent;
    this.event = event;
    this.ordinal = ordinal;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  public final Cube cube() {
    return cube;
  }

  public final @Nullable Node parent() {
    return parent;
  }

  public final @Nullable Event event() {
    return event;
  }

  public final int ordinal() {
    return ordinal;
  }

  public final int depth() {
    return depth;
  }

  /** Whether the node is in an index. */
  public final boolean isKept() {
    return kept;
  }

  public final boolean isExpanded() {
    return expanded;
  }

  public final void markExpanded() {
    expanded = true;
  }
}
