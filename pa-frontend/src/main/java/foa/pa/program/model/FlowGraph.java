package foa.pa.program.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The order, loops and predecessors of the nodes that a routine can reach. */
public final class FlowGraph {
  private final List<Integer> order = new ArrayList<>();
  private final List<List<Integer>> predecessors = new ArrayList<>();
  private final int[] rank;
  private final int[] component;
  private final BitSet loopHeads = new BitSet();
  private final BitSet cyclic = new BitSet();

  public FlowGraph(Routine routine) {
    List<Node> nodes = routine.nodes();
    rank = new int[nodes.size()];
    component = new int[nodes.size()];
    nodes.forEach(node -> predecessors.add(new ArrayList<>(1)));
    sort(nodes);
    for (int node : order) {
      for (int successor : nodes.get(node).successors()) {
        predecessors.get(successor).add(node);
        if (rank[successor] <= rank[node]) {
          loopHeads.set(successor);
        }
      }
    }
    findComponents();
  }

  private void sort(List<Node> nodes) {
    int[] tried = new int[nodes.size()];
    BitSet seen = new BitSet();
    Deque<Integer> path = new ArrayDeque<>(List.of(0));
    while (!path.isEmpty()) {
      int node = path.element();
      List<Integer> successors = nodes.get(node).successors();
      if (tried[node] == successors.size()) {
        order.add(path.pop());
      } else {
        int next = successors.get(tried[node]++);
        if (!seen.get(next)) {
          seen.set(next);
          path.push(next);
        }
      }
    }
    Collections.reverse(order);
    for (int i = 0; i < order.size(); i++) {
      rank[order.get(i)] = i;
    }
  }

  /** Kosaraju's second pass. A component is named by its first node, a loop head if it cycles. */
  private void findComponents() {
    Arrays.fill(component, -1);
    for (int root : order) {
      Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
      while (!waiting.isEmpty()) {
        int node = waiting.pop();
        if (component[node] < 0) {
          component[node] = root;
          cyclic.set(node, loopHeads.get(root));
          waiting.addAll(predecessors.get(node));
        }
      }
    }
  }

  /** The nodes in reverse postorder: only edges to loop heads go backwards. */
  public List<Integer> order() {
    return order;
  }

  /** A node's position in {@link #order}. */
  public int rank(int node) {
    return rank[node];
  }

  public List<Integer> predecessors(int node) {
    return predecessors.get(node);
  }

  /** Each cycle has a loop head. */
  public boolean isLoopHead(int node) {
    return loopHeads.get(node);
  }

  public boolean isOnCycle(int node) {
    return cyclic.get(node);
  }

  /** The same number for nodes that can reach each other. */
  public int component(int node) {
    return component[node];
  }
}
