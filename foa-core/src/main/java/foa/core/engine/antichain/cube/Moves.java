package foa.core.engine.antichain.cube;

import foa.core.automaton.Event;
import foa.core.formula.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The events that the plain atoms of a cube can all take, with their rules. Asking for these is
 * where a front end builds its product, and touches nothing of the search, so any thread may do it.
 */
public final class Moves {
  /**
   * An event, and a place for the rule of each atom. Those of dual atoms are filled in on demand.
   */
  public static final class Move {
    private final Event event;
    private final Head[] heads;
    private final @Nullable Term[] rules;

    private Move(Event event, Head[] heads) {
      this.event = event;
      this.heads = heads;
      this.rules = new Term[heads.length];
    }

    public Event event() {
      return event;
    }

    Term rule(int atom) {
      Term rule = rules[atom];
      if (rule == null) {
        rule =
            atom > 0 && heads[atom] == heads[atom - 1]
                ? rule(atom - 1)
                : heads[atom].predicate().rule(event);
        rules[atom] = rule;
      }
      return rule;
    }
  }

  private final Cube cube;
  private final List<Move> all = new ArrayList<>();

  public Moves(Cube cube, List<Event> alphabet) {
    this.cube = cube;
    Head[] heads = cube.heads();
    int plain = heads.length - cube.duals();
    List<Event> events = alphabet;
    for (int i = 0; i < plain; i++) {
      List<Event> own = heads[i].predicate().events();
      events = own != null && own.size() < events.size() ? own : events;
    }
    for (Event event : events) {
      Move move = new Move(event, heads);
      int atom = 0;
      while (atom < plain && !move.rule(atom).isFalse()) {
        atom++;
      }
      if (atom == plain) {
        all.add(move);
      }
    }
  }

  public Cube cube() {
    return cube;
  }

  public List<Move> all() {
    return all;
  }
}
