package foa.core.engine.antichain;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Universe;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait to be expanded. While the queue is long, a second thread may work out the
 * {@link Moves} of the next batch, so that building a product and searching it take a core each.
 * The order of the nodes is the same either way.
 */
final class Frontier {
  private static final int BATCH = 256;

  /** A node, and its moves if they are known. */
  record Entry(Node node, @Nullable Moves moves) {}

  private final List<Event> alphabet;
  private final boolean looksAhead;
  private final Deque<Entry> front = new ArrayDeque<>();
  private final Deque<Node> back = new ArrayDeque<>();
  private List<Node> lent = List.of();
  private CompletableFuture<List<Entry>> prepared = CompletableFuture.completedFuture(List.of());

  Frontier(Automaton automaton) {
    this.alphabet = automaton.alphabet();
    this.looksAhead =
        automaton.universe() instanceof Universe.Timed
            && Runtime.getRuntime().availableProcessors() > 1;
  }

  int size() {
    return front.size() + lent.size() + back.size();
  }

  void addFirst(Node node) {
    front.addFirst(new Entry(node, null));
  }

  void addLast(Node node) {
    back.addLast(node);
  }

  Entry remove() {
    if (front.isEmpty()) {
      if (!lent.isEmpty()) {
        collect();
      }
      if (front.isEmpty()) {
        front.add(new Entry(back.remove(), null));
      }
      if (looksAhead && back.size() >= BATCH) {
        lend();
      }
    }
    return front.remove();
  }

  private void lend() {
    List<Node> batch = new ArrayList<>(BATCH);
    while (batch.size() < BATCH && !back.isEmpty()) {
      Node node = back.remove();
      if (node.isKept()) {
        batch.add(node);
      }
    }
    lent = batch;
    prepared = new CompletableFuture<>();
    CompletableFuture<List<Entry>> result = prepared;
    Thread worker = new Thread(() -> prepare(batch, result), "foa-moves");
    worker.setDaemon(true);
    worker.start();
  }

  private void prepare(List<Node> batch, CompletableFuture<List<Entry>> result) {
    List<Entry> entries = List.of();
    try {
      entries =
          batch.stream().map(node -> new Entry(node, new Moves(node.cube(), alphabet))).toList();
    } catch (RuntimeException | VirtualMachineError failure) {
      // The search asks again, and meets the failure at its proper place.
    } finally {
      result.complete(entries);
    }
  }

  private void collect() {
    front.addAll(prepared.join());
    if (front.isEmpty()) {
      lent.forEach(node -> front.add(new Entry(node, null)));
    }
    lent = List.of();
  }
}
