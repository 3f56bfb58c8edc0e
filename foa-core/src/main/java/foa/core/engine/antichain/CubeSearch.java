package foa.core.engine.antichain;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Successor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search over whole cubes, breadth first.
 *
 * <p>Soundness: a cube is dropped only if kept ones cover it, and every kept cube is expanded. So
 * when the queue is empty, the kept cubes cover the start and each other's successors.
 */
final class CubeSearch implements Expander.Visitor {
  private final Domain domain;
  private final Expander expander;
  private final CubeIndex index;
  private final Frontier queue;
  private @Nullable Node source;
  private @Nullable Event event;
  private @Nullable Node accepting;
  private boolean branches;
  private boolean repeats;

  CubeSearch(Automaton automaton, Domain domain, Expander expander) {
    this.queue = new Frontier(automaton);
    this.domain = domain;
    this.expander = expander;
    this.index = new CubeIndex(domain);
  }

  CubeIndex index() {
    return index;
  }

  int waiting() {
    return queue.size();
  }

  /** The end of a path to acceptance, once there is one. */
  @Nullable Node accepting() {
    return accepting;
  }

  boolean isDone() {
    return accepting != null || queue.size() == 0;
  }

  /** Whether some cube had several atoms of the complemented side. */
  boolean branches() {
    return branches;
  }

  /** Whether some cube had several atoms of one predicate. Otherwise the search is sure to end. */
  boolean repeats() {
    return repeats;
  }

  void start() {
    expander.start(null, this);
  }

  /** Expands one cube. */
  void step() {
    Frontier.Entry entry = queue.remove();
    Node node = entry.node();
    if (!node.isKept()) {
      return;
    }
    if ((branches || repeats || node.cube().heads().length > 2)
        && index.isCoveredByAnother(node, domain.widens() ? Integer.MAX_VALUE : node.depth())) {
      index.remove(node);
      return;
    }
    node.markExpanded();
    source = node;
    for (Moves.Move move :
        entry.moves() == null ? expander.load(node.cube()) : expander.load(entry.moves())) {
      event = move.event();
      if (!expander.expand(move, null, this)) {
        return;
      }
    }
  }

  @Override
  public boolean visit(Successor successor) {
    Cube cube = successor.cube();
    if (cube.isAccepting()) {
      accepting = new Node(cube, source, event, successor.ordinal());
      return false;
    }
    if (index.cover(cube) == null) {
      branches |= cube.duals() > 1;
      repeats |= cube.repeatsMoreThan(1);
      boolean joint = domain.wantsJointCover(cube);
      List<Cube> pieces = domain.pieces(cube);
      for (Cube piece : pieces) {
        if (joint
            ? !domain.coverJointly(piece, index, (node, map) -> {})
            : pieces.size() == 1 || index.cover(piece) == null) {
          keep(new Node(domain.widen(piece), source, event, successor.ordinal()));
        }
      }
    }
    return true;
  }

  /**
   * An exact domain never lets a deeper cube replace a shallower one, so its words are shortest.
   * Otherwise a cube that replaces an expanded one goes first: its successors will replace that
   * one's, before more work is spent on them. So does a cube without constraint (Herbreteau and
   * Tran).
   */
  private void keep(Node node) {
    boolean overtakes = index.replaceCovered(node, domain.widens() ? 0 : node.depth());
    if (domain.widens() && (overtakes || domain.isUnconstrained(node.cube()))) {
      queue.addFirst(node);
    } else {
      queue.addLast(node);
    }
  }
}
