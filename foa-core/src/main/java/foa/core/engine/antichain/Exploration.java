package foa.core.engine.antichain;

import foa.core.automaton.Automaton;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One search in one domain. Once the complemented side branches, the simulation game takes turns
 * with it: the game can only prove, and the whole cubes may never end. In a domain that does not
 * promise shortest words, random walks join in as the search grows: they can only refute.
 */
final class Exploration {
  /** The game plays alone for this long, in nanoseconds, before the two share the time. */
  private static final long HEAD_START = 50_000_000;

  /**
   * What one step of a walk costs. The search's nth step earns n, but at most an eighth of this.
   */
  private static final long WALK_PRICE = 2_000_000;

  private final Automaton automaton;
  private final Domain domain;
  private final Budget budget;
  private final Runnable doubt;
  private final int gameShare;
  private final Expander expander;
  private final RandomWalks walks;
  private @Nullable CubeSearch search;
  private @Nullable SimulationGame game;
  private boolean gamePlayed;
  private long gameCredit;
  private long steps;
  private long walkCredit;
  private long states;

  Exploration(Automaton automaton, Domain domain, Budget budget, Runnable doubt) {
    this.automaton = automaton;
    this.domain = domain;
    this.budget = budget;
    this.doubt = doubt;
    // Over threads, dual atoms pile up by design and one of them rarely suffices.
    this.gameShare = automaton.universe() instanceof Universe.Threads ? 1 : 16;
    this.gameCredit = gameShare > 1 ? HEAD_START : -HEAD_START;
    this.expander = new Expander(automaton, domain, budget);
    this.walks = new RandomWalks(domain, expander);
  }

  /** The number of cubes kept by the search that answered, or else by those that still run. */
  long states() {
    return states;
  }

  /** A word or an invariant; nothing if the path that was found has no word. */
  Optional<Result> run(String engine) {
    search = new CubeSearch(automaton, domain, expander);
    search.start();
    while (search == null || (!search.isDone() && walks.accepting() == null)) {
      if (game != null && game.isWon()) {
        return Optional.of(proved(game.index(), engine));
      }
      if (game == null) {
        searchAlone();
      } else {
        takeTurn(game);
      }
    }
    Node accepting = search.accepting() != null ? search.accepting() : walks.accepting();
    if (accepting == null) {
      return Optional.of(proved(search.index(), engine));
    }
    states = search.index().size();
    return domain
        .solve(PathReader.read(accepting, expander))
        .map(
            word ->
                new Result.NonEmpty(
                    word,
                    domain.proves() && !domain.widens(),
                    PathReader.route(accepting),
                    new Result.Effort(engine, states)));
  }

  private Result proved(CubeIndex index, String engine) {
    states = index.size();
    return new Result.Empty(
        new CubeInvariant(domain, expander, index), new Result.Effort(engine, states));
  }

  private void searchAlone() {
    if (search == null) {
      throw new GaveUp(GaveUp.outOfMemory());
    }
    if (search.branches() && !gamePlayed) {
      gamePlayed = true;
      game = new SimulationGame(domain, expander);
    } else {
      step(search);
    }
  }

  private void step(CubeSearch running) {
    running.step();
    walkCredit += domain.widens() ? Math.min(++steps, WALK_PRICE / 8) : 0;
    if (walkCredit >= WALK_PRICE) {
      walkCredit -= WALK_PRICE;
      walks.step();
    }
    report();
    if (running.repeats()) {
      doubt.run();
    }
  }

  private void report() {
    states =
        (search == null ? 0L : search.index().size()) + (game == null ? 0 : game.index().size());
    budget.progress(
        states, (search == null ? 0L : search.waiting()) + (game == null ? 0 : game.waiting()));
  }

  /** Whichever of the two fills the heap is dropped, and the other goes on. */
  private void takeTurn(SimulationGame playing) {
    boolean gamesTurn = gameCredit > 0 || search == null;
    long start = System.nanoTime();
    try {
      if (search == null || gamesTurn) {
        playing.step();
        game = playing.isLost() ? null : playing;
        report();
      } else {
        step(search);
      }
    } catch (OutOfMemoryError full) {
      if (search == null) {
        throw full;
      }
      if (gamesTurn) {
        game = null;
      } else {
        search = null;
      }
    }
    long spent = System.nanoTime() - start;
    gameCredit += gamesTurn ? -spent : spent * gameShare / 8;
  }
}
