package foa.pa.program.concrete;

import foa.core.budget.Budget;
import foa.core.formula.Term;
import foa.pa.program.concrete.Snapshot.Strand;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.model.Program;
import foa.pa.program.proof.Turn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a program on concrete values. A move is one transaction, with the end of the
 * thread that it joins and the start of the one that it creates. Without inputs, a thread has at
 * most one move.
 *
 * <p>The thread then goes on while its next transaction is private. That loses no failure: such a
 * transaction is the thread's only way on, and no other thread can notice, enable or disable it.
 */
final class Moves {
  /** The turns of a move, and where it leads; nowhere if it fails. */
  record Move(List<Turn> turns, @Nullable Snapshot target) {}

  /** A move ends after this many turns, since a private loop need not. */
  private static final int LONGEST = 1_000;

  private record Origin(Step.Kind kind, int routine, int node) {}

  /** A step, compiled. */
  private final class Action {
    private final int position;
    private final Step step;
    private final Calculation guard;
    private final Calculation values;
    private final int[] targets;
    private final int[] dead;
    private final boolean isPrivate;

    Action(int position) {
      this.position = position;
      step = graph.steps().get(position);
      guard = new Calculation(List.of(step.guard()), layout::slot);
      values = new Calculation(List.<Term>copyOf(step.updates().values()), layout::slot);
      targets = step.updates().keySet().stream().mapToInt(layout::slot).toArray();
      dead = layout.deadAfter(step);
      isPrivate =
          step.kind() == Step.Kind.RUN
              && step.creates() < 0
              && graph.joins(step) == null
              && !graph.fails(step)
              && !graph.node(step.routine(), step.from()).atomic()
              && !graph.node(step.routine(), step.to()).atomic()
              && layout.isPrivate(step);
    }

    boolean isEnabled(long[] slots, Strand strand) {
      load(slots, strand);
      return guard.on(slots)[0] != 0;
    }

    /** Changes the shared slots, and gives the thread as it is afterwards. */
    Strand take(long[] slots, Strand strand) {
      load(slots, strand);
      long[] results = values.on(slots);
      for (int i = 0; i < targets.length; i++) {
        slots[targets[i]] = results[i];
      }
      for (int slot : dead) {
        slots[slot] = 0;
      }
      long[] locals = Arrays.copyOfRange(slots, layout.shared(), slots.length);
      return new Strand(
          step.routine(),
          step.to(),
          Arrays.equals(locals, strand.locals) ? strand.locals : locals,
          strand.number);
    }

    Turn turn(Strand strand) {
      return new Turn(position, graph.isPooled(step) ? strand.number : -1);
    }
  }

  private final StepGraph graph;
  private final Layout layout;
  private final long[] blank;
  private final int[] handedOver;
  private final Map<Origin, List<Action>> actions = new HashMap<>();

  Moves(StepGraph graph, Layout layout, Budget budget) {
    this.graph = graph;
    this.layout = layout;
    blank = new long[layout.variables().size() - layout.shared()];
    handedOver =
        Stream.of(Step.ARGUMENT, Step.JOINED, Step.RESULT)
            .filter(graph.state()::contains)
            .mapToInt(layout::slot)
            .toArray();
    for (int position = 0; position < graph.steps().size(); position++) {
      budget.check();
      Step step = graph.steps().get(position);
      actions
          .computeIfAbsent(
              new Origin(step.kind(), step.routine(), step.from()), unused -> new ArrayList<>())
          .add(new Action(position));
    }
  }

  /** The program before its first step, which gives the globals their values. */
  Snapshot initial() {
    return new Snapshot(new long[layout.shared()], List.of(new Strand(Program.MAIN, 0, blank, 0)));
  }

  /** The move of the thread at a position, or null if it cannot move. */
  @Nullable Move of(Snapshot source, int position) {
    Strand actor = source.strands[position];
    for (Strand other : source.strands) {
      if (other != actor && isAtomic(other)) {
        return null;
      }
    }
    for (Action action : from(Step.Kind.RUN, actor)) {
      Move move =
          graph.joins(action.step) == null
              ? run(source, actor, action)
              : join(source, actor, action);
      if (move != null) {
        return move;
      }
    }
    return null;
  }

  private @Nullable Move run(Snapshot source, Strand actor, Action action) {
    long[] slots = slots(source);
    return action.isEnabled(slots, actor)
        ? finish(slots, new ArrayList<>(List.of(source.strands)), actor, action, new ArrayList<>())
        : null;
  }

  /** The guard of a join holds after the end of at most one thread: the one with that handle. */
  private @Nullable Move join(Snapshot source, Strand actor, Action action) {
    for (Strand joined : source.strands) {
      for (Action end : from(Step.Kind.END, joined)) {
        long[] slots = slots(source);
        Strand ended = end.take(slots, joined);
        if (action.isEnabled(slots, actor)) {
          List<Strand> strands = new ArrayList<>(List.of(source.strands));
          strands.set(strands.indexOf(joined), ended);
          return finish(slots, strands, actor, action, new ArrayList<>(List.of(end.turn(joined))));
        }
      }
    }
    return null;
  }

  private Move finish(
      long[] slots, List<Strand> strands, Strand actor, Action action, List<Turn> turns) {
    turns.add(action.turn(actor));
    if (graph.fails(action.step)) {
      return new Move(turns, null);
    }
    Strand moved = action.take(slots, actor);
    if (action.step.creates() >= 0) {
      int number = 1 + strands.stream().mapToInt(strand -> strand.number).max().orElseThrow();
      Strand unborn = new Strand(action.step.creates(), Step.NOWHERE, blank, number);
      Action start = from(Step.Kind.START, unborn).get(0);
      turns.add(start.turn(unborn));
      strands.add(start.take(slots, unborn));
    }
    strands.set(strands.indexOf(actor), goOn(slots, moved, turns));
    for (int slot : handedOver) {
      slots[slot] = 0;
    }
    strands.removeIf(this::isOver);
    return new Move(turns, new Snapshot(Arrays.copyOf(slots, layout.shared()), strands));
  }

  private Strand goOn(long[] slots, Strand start, List<Turn> turns) {
    Strand strand = start;
    for (boolean moved = true; moved && turns.size() < LONGEST; ) {
      moved = false;
      for (Action action : from(Step.Kind.RUN, strand)) {
        if (!moved && action.isPrivate && action.isEnabled(slots, strand)) {
          turns.add(action.turn(strand));
          strand = action.take(slots, strand);
          moved = true;
        }
      }
    }
    return strand;
  }

  /** Whether a thread will never again take a step or stand in another's way. */
  private boolean isOver(Strand strand) {
    return strand.node == Step.NOWHERE
        || (from(Step.Kind.RUN, strand).isEmpty()
            && from(Step.Kind.END, strand).isEmpty()
            && !isAtomic(strand));
  }

  private boolean isAtomic(Strand strand) {
    return graph.node(strand.routine, strand.node).atomic();
  }

  private List<Action> from(Step.Kind kind, Strand strand) {
    return actions.getOrDefault(new Origin(kind, strand.routine, strand.node), List.of());
  }

  private long[] slots(Snapshot source) {
    return Arrays.copyOf(source.shared, layout.variables().size());
  }

  private void load(long[] slots, Strand strand) {
    System.arraycopy(strand.locals, 0, slots, layout.shared(), strand.locals.length);
  }
}
