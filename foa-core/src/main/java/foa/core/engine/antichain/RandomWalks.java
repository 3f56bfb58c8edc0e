package foa.core.engine.antichain;

import foa.core.automaton.Event;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Successor;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Seeded random paths from the start, which reach depths that a search by breadth cannot.
 *
 * <p>Soundness: a walk proves nothing. One that ends in an accepting cube is a path like any of the
 * search's, and counts only once a word has been found for it.
 */
final class RandomWalks implements Expander.Visitor {
  private static final int SHORTEST = 32;
  private static final int DOUBLINGS = 6;

  private final Domain domain;
  private final Expander expander;
  private final SplittableRandom random = new SplittableRandom(0);
  private long walks;
  private @Nullable Node source;
  private @Nullable Event event;
  private @Nullable Node chosen;
  private int candidates;
  private @Nullable Node accepting;

  RandomWalks(Domain domain, Expander expander) {
    this.domain = domain;
    this.expander = expander;
  }

  /** The end of a path to acceptance, once there is one. */
  @Nullable Node accepting() {
    return accepting;
  }

  /** Goes on to one successor, or starts again. */
  void step() {
    source = chosen == null || chosen.depth() >= length() ? null : widened(chosen);
    chosen = null;
    candidates = 0;
    if (source == null) {
      walks++;
      event = null;
      expander.start(null, this);
      return;
    }
    for (Moves.Move move : expander.load(source.cube())) {
      event = move.event();
      if (!expander.expand(move, null, this)) {
        return;
      }
    }
  }

  /** Walks of twice the length are half as frequent, so each length gets the same work. */
  private int length() {
    return SHORTEST << Math.min(Long.numberOfTrailingZeros(walks), DOUBLINGS);
  }

  private Node widened(Node node) {
    List<Cube> pieces = domain.pieces(node.cube());
    Cube piece = pieces.get(random.nextInt(pieces.size()));
    return new Node(domain.widen(piece), node.parent(), node.event(), node.ordinal());
  }

  @Override
  public boolean visit(Successor successor) {
    Cube cube = successor.cube();
    if (cube.isAccepting()) {
      accepting = new Node(cube, source, event, successor.ordinal());
      return false;
    }
    // Where atoms pile up, one step can have exponentially many successors.
    if (!cube.repeatsMoreThan(1) && random.nextInt(++candidates) == 0) {
      chosen = new Node(cube, source, event, successor.ordinal());
    }
    return true;
  }
}
