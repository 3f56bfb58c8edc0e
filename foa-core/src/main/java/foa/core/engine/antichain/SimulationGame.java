package foa.core.engine.antichain;

import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Successor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an invariant whose cubes have at most one atom of the complemented side. Which atom to
 * keep is chosen for each successor, and chosen again when the choice loses.
 *
 * <p>Soundness: dropping an atom only adds words. When the queue is empty and the start has not
 * lost, each kept cube rejects the empty word and has all its successors covered by kept cubes: a
 * greatest fixed point. A cube that replaces another covers all that the other did. A lost game
 * says nothing about the automaton.
 */
final class SimulationGame {
  /** A kept cube, and those that rely on it to cover a successor. */
  private static final class Position extends Node {
    final List<Position> dependants = new ArrayList<>(2);
    boolean ofStart;
    boolean queued = true;

    Position(Cube cube, @Nullable Position parent) {
      super(cube, parent, null, 0);
    }

    /** Records that a position, or else the start, relies on this one. */
    void serve(@Nullable Position source) {
      if (source == null) {
        ofStart = true;
      } else if (source != this
          && (dependants.isEmpty() || dependants.get(dependants.size() - 1) != source)) {
        dependants.add(source);
      }
    }

    /** Takes over the duties of a position that this one covers. */
    void succeed(Position covered) {
      ofStart |= covered.ofStart;
      covered.dependants.stream().filter(Node::isKept).forEach(this::serve);
      covered.dependants.clear();
    }
  }

  private final Domain domain;
  private final Expander expander;
  private final CubeIndex index;
  private final CubeIndex lost;
  private final Deque<Position> queue = new ArrayDeque<>();
  private final Likeness likeness = new Likeness();
  private boolean startDue = true;
  private boolean startLost;

  SimulationGame(Domain domain, Expander expander) {
    this.domain = domain;
    this.expander = expander;
    this.index = new CubeIndex(domain);
    this.lost = new CubeIndex(domain);
  }

  CubeIndex index() {
    return index;
  }

  int waiting() {
    return queue.size();
  }

  boolean isLost() {
    return startLost;
  }

  boolean isWon() {
    return !startLost && !startDue && queue.isEmpty();
  }

  /** Answers every move from one position. */
  void step() {
    if (startDue) {
      startDue = false;
      startLost = !expander.start(null, successor -> answer(successor, null));
      return;
    }
    Position position = queue.remove();
    position.queued = false;
    if (!position.isKept()) {
      return;
    }
    if (!position.ofStart && position.dependants.stream().noneMatch(Node::isKept)) {
      index.remove(position);
      return;
    }
    position.markExpanded();
    for (Moves.Move move : expander.load(position.cube())) {
      if (!expander.expand(move, null, successor -> answer(successor, position))) {
        lose(position);
        return;
      }
    }
  }

  private void lose(Position position) {
    if (position.isKept()) {
      index.remove(position);
    }
    lost.replaceCovered(new Node(position.cube(), null, null, 0), Integer.MAX_VALUE);
    startDue |= position.ofStart;
    for (Position dependant : position.dependants) {
      if (dependant.isKept() && !dependant.queued) {
        dependant.queued = true;
        queue.addFirst(dependant);
      }
    }
  }

  /** Finds or makes positions that cover a successor. False if every choice has lost. */
  private boolean answer(Successor successor, @Nullable Position source) {
    Cube whole = successor.cube();
    if (relyOnKept(whole, source)) {
      return true;
    }
    for (int dual : whole.duals() > 1 ? likeness.order(whole) : List.of(-1)) {
      Cube choice = dual < 0 ? whole : successor.keepingDual(dual);
      List<Cube> pieces = choice.isAccepting() ? List.of() : domain.pieces(choice);
      if (!pieces.isEmpty() && pieces.stream().map(domain::widen).noneMatch(lost::coversSome)) {
        pieces.forEach(piece -> keep(piece, source));
        return true;
      }
    }
    return false;
  }

  private void keep(Cube cube, @Nullable Position source) {
    if (!relyOnKept(cube, source)) {
      Position position = new Position(domain.widen(cube), source);
      if (index.replaceCovered(position, 0, old -> position.succeed((Position) old))) {
        queue.addFirst(position);
      } else {
        queue.addLast(position);
      }
      position.serve(source);
    }
  }

  private boolean relyOnKept(Cube cube, @Nullable Position source) {
    if (index.cover(cube) instanceof Position position) {
      position.serve(source);
      return true;
    }
    return false;
  }
}
