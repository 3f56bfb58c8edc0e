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
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait to be expanded. While the queue is long, a second thread may work out the
 * {@link Moves} of the next batch, so that building a product and searching it take a core each.
 */
final class Frontier {
  private static final int BATCH = 256;
  private static final int LONG_QUEUE = 4 * BATCH;
  private static final Executor WORKERS = Executors.newCachedThreadPool(Frontier::worker);

  /** A node, and its moves if they are known. */
  record Entry(Node node, @Nullable Moves moves) {}

  private final List<Event> alphabet;
  private final boolean looksAhead;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private final Deque<Node> waiting = new ArrayDeque<>();
  private List<Node> lent = List.of();
  private CompletableFuture<List<Entry>> prepared = CompletableFuture.completedFuture(List.of());

  Frontier(Automaton automaton) {
    this.alphabet = automaton.alphabet();
    this.looksAhead =
        automaton.universe() instanceof Universe.Timed
            && Runtime.getRuntime().availableProcessors() > 1;
  }

  int size() {
    return ready.size() + lent.size() + waiting.size();
  }

  /** Adds a node that goes before all that are not yet in a batch. */
  void addFirst(Node node) {
    waiting.addFirst(node);
  }

  void addLast(Node node) {
    waiting.addLast(node);
  }

  Entry remove() {
    if (ready.isEmpty()) {
      if (!lent.isEmpty()) {
        collect();
      }
      if (ready.isEmpty()) {
        ready.add(new Entry(waiting.remove(), null));
      }
      if (looksAhead && waiting.size() >= LONG_QUEUE) {
        lend();
      }
    }
    return ready.remove();
  }

  private void lend() {
    List<Node> batch = new ArrayList<>(BATCH);
    while (batch.size() < BATCH && !waiting.isEmpty()) {
      Node node = waiting.remove();
      if (node.isKept()) {
        batch.add(node);
      }
    }
    lent = batch;
    prepared = new CompletableFuture<>();
    CompletableFuture<List<Entry>> result = prepared;
    WORKERS.execute(() -> prepare(batch, result));
  }

  private static Thread worker(Runnable work) {
    Thread worker = new Thread(work, "foa-moves");
    worker.setDaemon(true);
    return worker;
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
    ready.addAll(prepared.join());
    if (ready.isEmpty()) {
      lent.forEach(node -> ready.add(new Entry(node, null)));
    }
    lent = List.of();
  }
}
