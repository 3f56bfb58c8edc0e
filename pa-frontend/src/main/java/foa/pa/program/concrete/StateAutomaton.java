package foa.pa.program.concrete;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.pa.program.concrete.Snapshot.Strand;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.proof.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The automaton of the schedules that fail. Each snapshot is a predicate, made when it is reached,
 * and a letter names the thread that moves by its position in the snapshot.
 *
 * <p>Soundness: the snapshots are exact. Where a number leaves 64 bits, or the snapshots outgrow
 * their share of the heap, the budget is stopped, so that no verdict can follow.
 */
final class StateAutomaton {
  /** About what a predicate costs here and in an engine, without its values. */
  private static final int BYTES_PER_STATE = 500;

  private final class State extends Predicate {
    private final Snapshot snapshot;

    State(Snapshot snapshot) {
      this.snapshot = snapshot;
    }

    @Override
    public String name() {
      return describe(snapshot);
    }

    @Override
    public List<Sort> sorts() {
      return List.of();
    }

    @Override
    public boolean isFinal() {
      return false;
    }

    @Override
    public Term rule(Event event) {
      int position = positions.getOrDefault(event, Integer.MAX_VALUE);
      try {
        Moves.Move move = position < snapshot.strands.length ? moves.of(snapshot, position) : null;
        return move == null || move.target() == null
            ? Terms.truth(move != null)
            : atom(move.target());
      } catch (ArithmeticException overflow) {
        throw giveUp("a value does not fit in 64 bits");
      }
    }

    @Override
    public List<Event> events() {
      return alphabet.subList(0, snapshot.strands.length);
    }
  }

  private final StepGraph graph;
  private final Budget budget;
  private final Layout layout;
  private final Moves moves;
  private final List<Event> alphabet;
  private final Map<Event, Integer> positions = new HashMap<>();
  private final Map<Snapshot, State> states = new ConcurrentHashMap<>();
  private final long mostStates;

  StateAutomaton(StepGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    layout = new Layout(graph, budget);
    moves = new Moves(graph, layout, budget);
    alphabet =
        IntStream.rangeClosed(0, graph.census().mostThreads())
            .mapToObj(position -> new Event("thread " + position + " moves", List.of()))
            .toList();
    alphabet.forEach(event -> positions.put(event, positions.size()));
    long bytes =
        BYTES_PER_STATE + (long) Long.BYTES * (layout.variables().size() + alphabet.size());
    mostStates = Runtime.getRuntime().maxMemory() / 2 / bytes;
  }

  Automaton failures() {
    return new Automaton(alphabet, List.of(), atom(moves.initial()), Universe.ALL);
  }

  /** The turns that an accepted word stands for, up to the failure. */
  List<Turn> run(Word word) {
    List<Turn> run = new ArrayList<>();
    Snapshot snapshot = moves.initial();
    for (Letter letter : word.letters()) {
      Moves.Move move =
          Objects.requireNonNull(moves.of(snapshot, alphabet.indexOf(letter.event())));
      run.addAll(move.turns());
      snapshot = move.target();
      if (snapshot == null) {
        break;
      }
    }
    return run;
  }

  private Term atom(Snapshot snapshot) {
    if (states.size() > mostStates) {
      throw giveUp("the program has more than " + mostStates + " states");
    }
    return Terms.atom(states.computeIfAbsent(snapshot, State::new));
  }

  private GaveUp giveUp(String reason) {
    budget.stop(reason);
    return new GaveUp(reason);
  }

  /** Names each thread's place, and each value that is not 0. */
  private String describe(Snapshot snapshot) {
    StringJoiner text = new StringJoiner("; ");
    text.add(values(snapshot.shared, 0));
    for (Strand strand : snapshot.strands) {
      text.add(
          "%s %s.%s %s"
              .formatted(
                  graph.describe(strand.routine, strand.node),
                  strand.routine,
                  strand.node,
                  values(strand.locals, layout.shared()))
              .strip());
    }
    return text.toString();
  }

  private String values(long[] values, int firstSlot) {
    StringJoiner text = new StringJoiner(" ", "[", "]");
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        text.add(layout.variables().get(firstSlot + i).name() + "=" + values[i]);
      }
    }
    return text.toString();
  }
}
