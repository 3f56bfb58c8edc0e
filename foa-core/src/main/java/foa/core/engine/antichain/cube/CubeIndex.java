package foa.core.engine.antichain.cube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The kept cubes, in a trie over their sorted predicates. A lookup visits only the cubes whose
 * predicates, counted with repeats, are among those of the cube asked about. The trie's edges lie
 * in one open hash table, and each vertex has a 64-bit filter of its edges.
 */
public final class CubeIndex {
  private static final int ROOT = 0;

  private final Domain domain;
  private long[] edges = new long[64];
  private int[] targets = new int[64];
  private long[] filters = new long[32];
  private @Nullable Node[] buckets = new Node[32];
  private int vertices = 1;
  private int size;

  public CubeIndex(Domain domain) {
    this.domain = domain;
  }

  public int size() {
    return size;
  }

  /** A kept node that covers the cube, or null. */
  public @Nullable Node cover(Cube cube) {
    return cover(cube, ROOT, 0, null, Integer.MAX_VALUE);
  }

  /** Whether another node, no deeper than given, covers this kept one. */
  public boolean isCoveredByAnother(Node node, int depth) {
    return cover(node.cube(), ROOT, 0, node, depth) != null;
  }

  private @Nullable Node cover(Cube cube, int vertex, int from, @Nullable Node except, int depth) {
    Node before = null;
    for (Node node = buckets[vertex]; node != null; node = node.next) {
      if (node != except && node.depth() <= depth && domain.embed(node.cube(), cube) != null) {
        if (before != null) {
          before.next = node.next;
          node.next = buckets[vertex];
          buckets[vertex] = node;
        }
        return node;
      }
      before = node;
    }
    Head[] heads = cube.heads();
    long filter = filters[vertex];
    for (int i = from; i < heads.length && filter != 0; i++) {
      int rank = heads[i].rank();
      if ((filter >>> rank & 1) != 0 && (i == from || heads[i] != heads[i - 1])) {
        int child = targets[slot(vertex, rank)];
        Node found = child == ROOT ? null : cover(cube, child, i + 1, except, depth);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Whether the cube covers a kept one that has the same predicates. */
  public boolean coversSome(Cube cube) {
    int vertex = vertex(cube);
    for (Node node = buckets[vertex]; node != null; node = node.next) {
      if (domain.embed(cube, node.cube()) != null) {
        return true;
      }
    }
    return false;
  }

  public void add(Node node) {
    add(node, vertex(node.cube()));
  }

  private void add(Node node, int vertex) {
    node.next = buckets[vertex];
    node.kept = true;
    buckets[vertex] = node;
    size++;
  }

  /**
   * Adds a node, and drops those that have the same predicates, that it covers, and whose depth is
   * at least as given.
   *
   * @return whether a dropped node was already expanded
   */
  public boolean replaceCovered(Node node, int depth) {
    return replaceCovered(node, depth, dropped -> {});
  }

  /** The same, telling of each node that is dropped. */
  public boolean replaceCovered(Node node, int depth, Consumer<Node> dropped) {
    int vertex = vertex(node.cube());
    add(node, vertex);
    boolean expanded = false;
    Node before = node;
    for (Node old = node.next; old != null; old = before.next) {
      if (old.depth() >= depth && domain.embed(node.cube(), old.cube()) != null) {
        before.next = old.next;
        forget(old);
        dropped.accept(old);
        expanded |= old.isExpanded();
      } else {
        before = old;
      }
    }
    return expanded;
  }

  /** Drops a kept node. */
  public void remove(Node node) {
    int vertex = vertex(node.cube());
    if (buckets[vertex] == node) {
      buckets[vertex] = node.next;
    }
    for (Node other = buckets[vertex]; other != null; other = other.next) {
      if (other.next == node) {
        other.next = node.next;
        break;
      }
    }
    forget(node);
  }

  private void forget(Node node) {
    node.next = null;
    node.kept = false;
    size--;
  }

  /** The kept nodes, the shallow ones first. */
  public List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(size);
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (Node node = buckets[vertex]; node != null; node = node.next) {
        nodes.add(node);
      }
    }
    nodes.sort(Comparator.comparingInt(Node::depth));
    return nodes;
  }

  /** The vertex of a cube's predicates, made if need be. */
  private int vertex(Cube cube) {
    int vertex = ROOT;
    for (Head head : cube.heads()) {
      if (vertices == buckets.length) {
        grow();
      }
      int slot = slot(vertex, head.rank());
      if (targets[slot] == ROOT) {
        edges[slot] = edge(vertex, head.rank());
        targets[slot] = vertices++;
        filters[vertex] |= 1L << head.rank();
      }
      vertex = targets[slot];
    }
    return vertex;
  }

  private static long edge(int vertex, int rank) {
    return (long) vertex << 32 | rank;
  }

  private int slot(int vertex, int rank) {
    long edge = edge(vertex, rank);
    int mask = edges.length - 1;
    int slot = (int) ((edge * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (targets[slot] != ROOT && edges[slot] != edge) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    filters = Arrays.copyOf(filters, 2 * vertices);
    buckets = Arrays.copyOf(buckets, 2 * vertices);
    long[] oldEdges = edges;
    int[] oldTargets = targets;
    edges = new long[4 * vertices];
    targets = new int[4 * vertices];
    for (int i = 0; i < oldEdges.length; i++) {
      if (oldTargets[i] != ROOT) {
        int slot = slot((int) (oldEdges[i] >>> 32), (int) oldEdges[i]);
        edges[slot] = oldEdges[i];
        targets[slot] = oldTargets[i];
      }
    }
  }
}
