package foa.pa.program.encoding;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.Universe;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The predicate automaton of the runs that end in a failure, as far as control flow can tell. It
 * reads a run backwards and needs no quantifier: a thread gets its location predicate when its last
 * step is read, and loses it at its start. After that its number is free for another thread, which
 * adds no behaviour. One nullary predicate says what kind of letter must come next.
 */
public final class ControlAutomaton {
  private enum Expect {
    FAILURE,
    ANY,
    CREATE,
    END,
    NOTHING
  }

  /** If {@code atomic}, the next transaction that is read must end inside an atomic section. */
  private record Mode(Expect expect, boolean atomic, Set<Integer> routines) {}

  private record Location(int routine, int node) {}

  private record Allowance(int threads) {}

  /** A predicate whose rules are worked out when they are asked for. */
  private final class State extends Predicate {
    private final String name;
    private final List<Sort> sorts;
    private final boolean accepting;
    private final BiFunction<Term, Step, Term> rules;
    private final Map<Event, Term> known = new ConcurrentHashMap<>();
    private volatile @Nullable List<Event> events;

    State(String name, int arity, boolean accepting, BiFunction<Term, Step, Term> rules) {
      this.name = name;
      this.sorts = Collections.nCopies(arity, Sort.INT);
      this.accepting = accepting;
      this.rules = rules;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<Sort> sorts() {
      return sorts;
    }

    @Override
    public boolean isFinal() {
      return accepting;
    }

    @Override
    public Term rule(Event event) {
      int position = graph.position(event);
      return position < 0
          ? Terms.FALSE
          : known.computeIfAbsent(
              event, unused -> rules.apply(atom(this, OWNER), graph.steps().get(position)));
    }

    @Override
    public List<Event> events() {
      List<Event> listed = events;
      if (listed == null) {
        listed = graph.events().stream().filter(event -> !rule(event).isFalse()).toList();
        events = listed;
      }
      return listed;
    }
  }

  private static final Term OWNER = Terms.argument(0, Sort.INT);

  private final StepGraph graph;
  private final Map<Record, State> states = new ConcurrentHashMap<>();

  public ControlAutomaton(StepGraph graph) {
    this.graph = graph;
  }

  /** The automaton of the failing runs, or of those that start at most {@code bound} threads. */
  public Automaton failures(OptionalInt bound) {
    Term initial = mode(Expect.FAILURE, false, Set.of());
    return new Automaton(
        graph.events(),
        List.of(Universe.Threads.COUNT),
        bound.isPresent() ? Terms.and(initial, allowance(bound.getAsInt())) : initial,
        new Universe.Threads(bound));
  }

  private static Term atom(Predicate predicate, Term thread) {
    return predicate.sorts().isEmpty() ? Terms.atom(predicate) : Terms.atom(predicate, thread);
  }

  private Term allowance(int threads) {
    if (threads < 0) {
      return Terms.FALSE;
    }
    return Terms.atom(
        states.computeIfAbsent(
            new Allowance(threads),
            unused ->
                new State(
                    "at most " + threads + " creates",
                    0,
                    true,
                    (self, step) -> step.creates() < 0 ? self : allowance(threads - 1))));
  }

  private Term mode(Expect expect, boolean atomic, Set<Integer> routines) {
    Mode mode = new Mode(expect, atomic, routines);
    return Terms.atom(
        states.computeIfAbsent(
            mode,
            unused -> {
              String name =
                  "expect "
                      + expect.name().toLowerCase(Locale.ROOT)
                      + (routines.isEmpty() ? "" : " of " + routines)
                      + (atomic ? " atomically" : "");
              return new State(
                  name,
                  0,
                  expect == Expect.NOTHING,
                  (self, step) -> admits(mode, step) ? before(step, atomic) : Terms.FALSE);
            }));
  }

  private boolean admits(Mode mode, Step step) {
    boolean goesOn =
        step.kind() == Step.Kind.RUN
            && !graph.fails(step)
            && graph.node(step.routine(), step.to()).atomic() == mode.atomic();
    return switch (mode.expect()) {
      case FAILURE -> graph.fails(step);
      case ANY -> step.kind() == Step.Kind.START || (goesOn && step.creates() < 0);
      case CREATE -> goesOn && mode.routines().contains(step.creates());
      case END -> step.kind() == Step.Kind.END && mode.routines().contains(step.routine());
      case NOTHING -> false;
    };
  }

  /** What must hold of the run before a step. */
  private Term before(Step step, boolean atomic) {
    if (step.boots()) {
      return mode(Expect.NOTHING, false, Set.of());
    }
    Term there = location(step.routine(), step.from());
    if (step.kind() != Step.Kind.RUN) {
      return Terms.and(
          step.kind() == Step.Kind.START
              ? mode(Expect.CREATE, atomic, Set.of(step.routine()))
              : mode(Expect.ANY, atomic, Set.of()),
          there);
    }
    boolean inside = graph.node(step.routine(), step.from()).atomic();
    Set<Integer> joined = graph.joins(step);
    return Terms.and(
        joined == null ? mode(Expect.ANY, inside, Set.of()) : mode(Expect.END, inside, joined),
        there);
  }

  /** Says that the letter's thread is at a node. */
  private Term location(int routine, int node) {
    boolean single = graph.census().isSingle(routine);
    boolean unborn = node == Step.NOWHERE;
    if (unborn && !single) {
      return Terms.TRUE;
    }
    Location location = new Location(routine, node);
    State state =
        states.computeIfAbsent(
            location,
            unused -> {
              String name =
                  unborn
                      ? "not started " + routine
                      : "at " + graph.describe(routine, node) + " " + routine + "." + node;
              return new State(
                  name, single ? 0 : 1, unborn, (self, step) -> stays(location, self, step));
            });
    return atom(state, Universe.Threads.THREAD);
  }

  /** A thread is at a location if the step leads it there, or is another's and it was there. */
  private Term stays(Location at, Term self, Step step) {
    boolean exclusive =
        at.node() != Step.NOWHERE
            && (graph.census().isAlone(at.routine(), at.node())
                || (graph.node(at.routine(), at.node()).atomic() && step.kind() == Step.Kind.RUN));
    Term waits = exclusive ? Terms.FALSE : self;
    Term arrives =
        Terms.truth(
            step.routine() == at.routine() && step.to() == at.node() && at.node() != Step.NOWHERE);
    if (graph.census().isSingle(at.routine())) {
      return step.routine() == at.routine() ? arrives : waits;
    }
    return graph.isPooled(step)
        ? Terms.ite(Terms.eq(OWNER, Universe.Threads.THREAD), arrives, waits)
        : waits;
  }
}
