package foa.ta.run;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.budget.Budget;
import foa.ta.clock.Constraint;
import foa.ta.clock.Zone;
import foa.ta.model.ClockUse;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides exactly whether a network accepts a word of visible events, by following zones along it.
 * One more clock, never reset, holds the absolute time. Up to the last letter time is bounded and
 * so are the zones; after it they are extrapolated.
 */
public final class Membership {
  /**
   * What became of a word.
   *
   * @param read how many letters some run can read
   * @param run an accepting run; else one into an error; else one that reads as many as any does;
   *     null if the network has no first state
   * @param alternatives whether other runs read as many
   */
  public record Outcome(boolean accepted, int read, @Nullable Run run, boolean alternatives) {}

  private record Node(State state, Zone zone, @Nullable Transition step, @Nullable Node before) {}

  /** The nodes that have read the same number of letters, none covered by an earlier one. */
  private static final class Layer {
    final List<Node> nodes = new ArrayList<>();
    final Map<State, List<Zone>> seen = new HashMap<>();

    void add(Node node) {
      if (node.zone().addTo(seen.computeIfAbsent(node.state(), unused -> new ArrayList<>()))) {
        nodes.add(node);
      }
    }
  }

  private final Language language;
  private final List<Letter> word;
  private final Budget budget;
  private final TimeScale scale;
  private final int now;
  private @Nullable Node failed;
  private @Nullable Node patient;

  private Membership(Language language, List<Letter> word, Budget budget) {
    this.language = language;
    this.word = word;
    this.budget = budget;
    this.scale = new TimeScale(word);
    this.now = language.clockCount();
  }

  /** The times of the word must not be negative or decrease. */
  public static Outcome of(Language language, List<Letter> word, Budget budget) {
    return language
        .semantics()
        .initial()
        .map(new Membership(language, word, budget)::decide)
        .orElse(new Outcome(false, 0, null, false));
  }

  private Outcome decide(State initial) {
    Layer layer = new Layer();
    layer.add(new Node(initial, Zone.origin(now + 1, scale.unit()), null, null));
    int read = 0;
    while (read < word.size()) {
      Layer next = read(layer, word.get(read));
      if (next.nodes.isEmpty()) {
        break;
      }
      layer = next;
      read++;
    }
    Node accepting = read == word.size() ? finish(layer) : null;
    if (accepting != null) {
      return new Outcome(true, read, run(initial, accepting, false), false);
    }
    boolean alternatives = layer.nodes.size() > 1;
    if (failed != null) {
      return new Outcome(false, read, run(initial, failed, false), alternatives);
    }
    if (read < word.size() && patient != null) {
      return new Outcome(false, read, run(initial, patient, true), alternatives);
    }
    return new Outcome(
        false,
        read,
        run(initial, layer.nodes.get(read < word.size() ? layer.nodes.size() - 1 : 0), false),
        alternatives);
  }

  private Layer read(Layer layer, Letter letter) {
    long time = scale.scaled(letter.number(0));
    Layer next = new Layer();
    patient = null;
    boolean patientHasEdge = false;
    for (int i = 0; i < layer.nodes.size(); i++) {
      Node node = layer.nodes.get(i);
      List<Transition> transitions = language.semantics().transitions(node.state());
      for (Zone waited : waited(node)) {
        if (!waited.tighten(now, 0, time, false)) {
          continue;
        }
        Zone punctual = waited.copy();
        boolean lasts = punctual.tighten(0, now, -time, false);
        boolean hasEdge = false;
        for (Transition transition : transitions) {
          Event event = eventOf(transition);
          if (event.silent() && !transition.target().equals(State.ACCEPTED)) {
            step(node, waited, transition, layer::add);
          } else if (lasts && event.equals(letter.event())) {
            hasEdge = true;
            step(node, punctual, transition, next::add);
          }
        }
        if (lasts && (patient == null || (hasEdge && !patientHasEdge))) {
          patient = node;
          patientHasEdge = hasEdge;
        }
      }
    }
    return next;
  }

  /** An error in an update belongs to the event of its step. */
  private Event eventOf(Transition transition) {
    return transition.moves().isEmpty()
        ? language.labelling().of(transition)
        : language.labelling().of(transition.moves().get(0));
  }

  /** Looks for an accepting state among the silent continuations. */
  private @Nullable Node finish(Layer layer) {
    for (int i = 0; i < layer.nodes.size(); i++) {
      Node node = layer.nodes.get(i);
      if (language.semantics().isAccepting(node.state())) {
        return node;
      }
      List<Transition> transitions = language.semantics().transitions(node.state());
      for (Zone waited : waited(node)) {
        waited.free(now);
        for (Transition transition : transitions) {
          if (eventOf(transition).silent()) {
            step(
                node,
                waited,
                transition,
                reached ->
                    widened(reached.zone())
                        .forEach(
                            zone -> layer.add(new Node(reached.state(), zone, transition, node))));
          }
        }
      }
    }
    return null;
  }

  private List<Zone> waited(Node node) {
    Zone zone = node.zone().copy();
    zone.elapse();
    return zone.restrict(language.semantics().stay(node.state()), budget);
  }

  private void step(Node node, Zone from, Transition transition, Consumer<Node> reached) {
    for (Zone zone : from.restrict(transition.guard(), budget)) {
      zone.reset(transition.resets(), now);
      zone.keepOnly(language.clocks().at(transition.target(), true).clocks, now);
      Node next = new Node(transition.target(), zone, transition, node);
      if (transition.error() == null) {
        reached.accept(next);
      } else if (failed == null) {
        failed = next;
      }
    }
  }

  /**
   * Splits a zone until it decides each tested difference of clocks, and extrapolates the parts.
   */
  private List<Zone> widened(Zone zone) {
    record Part(Zone zone, Constraint side) {}
    List<Part> parts = List.of(new Part(zone, Constraint.TRUE));
    for (ClockUse.Diagonal diagonal : language.clocks().diagonals()) {
      List<Part> finer = new ArrayList<>();
      for (Constraint side : sides(diagonal)) {
        for (Part part : parts) {
          part.zone()
              .restrict(side, budget)
              .forEach(piece -> finer.add(new Part(piece, part.side().and(side))));
        }
      }
      parts = finer;
    }
    List<Zone> widened = new ArrayList<>();
    for (Part part : parts) {
      part.zone().extrapolate(language.clocks().largest());
      widened.addAll(part.zone().restrict(part.side(), budget));
    }
    return widened;
  }

  /** The points and open intervals into which a difference's constants cut the line. */
  private List<Constraint> sides(ClockUse.Diagonal diagonal) {
    List<Constraint> sides = new ArrayList<>();
    Constraint above = Constraint.TRUE;
    for (long limit = diagonal.range().low(); limit <= diagonal.range().high(); limit++) {
      budget.check();
      Constraint less = Constraint.bound(diagonal.left(), diagonal.right(), limit, true);
      Constraint atMost = Constraint.bound(diagonal.left(), diagonal.right(), limit, false);
      sides.add(above.and(less));
      sides.add(less.not().and(atMost));
      above = atMost.not();
    }
    sides.add(above);
    return sides;
  }

  private Run run(State initial, Node last, boolean waitsForNext) {
    Deque<Transition> path = new ArrayDeque<>();
    for (Node node = last; node != null && node.step() != null; node = node.before()) {
      path.push(node.step());
    }
    return new Schedule(language, scale, budget).of(initial, List.copyOf(path), word, waitsForNext);
  }
}
