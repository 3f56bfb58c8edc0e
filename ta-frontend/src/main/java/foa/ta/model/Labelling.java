package foa.ta.model;

import foa.core.automaton.Event;
import foa.core.formula.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The letters that a network's steps read. A silent step is named after its first process, so that
 * a word says enough to be replayed without a wide search.
 */
public final class Labelling {
  /** The step to {@link State#FAILED}. */
  public static final Event ERROR = silent("$error");

  /** The step to {@link State#ACCEPTED}. */
  public static final Event ACCEPT = silent("$accept");

  private record Start(int process, int target, int channel) {}

  private final Map<Start, Event> detailed = new LinkedHashMap<>();
  private final Map<Integer, Event> visible = new HashMap<>();
  private final List<Event> silentByProcess = new ArrayList<>();
  private final Set<Event> silent = new LinkedHashSet<>();
  private final Event accept;

  /**
   * Labels the steps of a network.
   *
   * @param shown the names of the channels that are not hidden
   * @param tau one event for all silent steps, or null to tell them apart
   */
  public Labelling(Semantics semantics, Set<String> shown, @Nullable Event tau) {
    Network network = semantics.network();
    for (Instance process : network.processes()) {
      silentByProcess.add(tau != null ? tau : silent("$tau " + process.name()));
    }
    Set<Integer> hidden = new HashSet<>();
    for (Edge edge : network.edges()) {
      boolean quiet = edge.synchronisation() == null;
      for (int channel : edge.channels()) {
        if (!visible.containsKey(channel) && !hidden.contains(channel)) {
          String name = network.memory().channelName(channel);
          if (shown.contains(name)) {
            visible.put(channel, new Event(name, List.of(Sort.REAL)));
          } else {
            hidden.add(channel);
          }
        }
        quiet |= hidden.contains(channel);
      }
      if (quiet) {
        silent.add(silentByProcess.get(edge.process()));
      }
    }
    accept = tau != null ? tau : ACCEPT;
    if (semantics.acceptsByStep()) {
      silent.add(accept);
    }
  }

  private Labelling(Labelling plain, Network network) {
    visible.putAll(plain.visible);
    silentByProcess.addAll(plain.silentByProcess);
    accept = plain.accept;
    silent.addAll(plain.silent.contains(accept) ? List.of(accept) : List.of());
    for (Edge edge : network.edges()) {
      Instance process = network.processes().get(edge.process());
      String target = process.locations().get(edge.syntax().target()).syntax().name();
      for (int channel :
          edge.synchronisation() == null ? List.of(Transition.NO_CHANNEL) : edge.channels()) {
        Event event = plain.of(edge, channel);
        String name =
            event.name() + (event.silent() ? "" : " by " + process.name()) + " to " + target;
        detailed.put(
            new Start(edge.process(), edge.syntax().target(), channel),
            new Event(name, event.inputs(), event.silent()));
      }
    }
    detailed.values().stream().filter(Event::silent).forEach(silent::add);
  }

  /** Labels that also say which process starts each step, and where that process goes. */
  Labelling detailed(Network network) {
    return new Labelling(this, network);
  }

  /** A timed event that words do not show. */
  public static Event silent(String name) {
    return new Event(name, List.of(Sort.REAL), true);
  }

  public Event of(Transition transition) {
    if (transition.error() != null) {
      return ERROR;
    }
    return transition.moves().isEmpty() ? accept : of(transition.moves().get(0));
  }

  /** The event of a step that starts with this move. */
  public Event of(Offer move) {
    return of(move.edge(), move.channel());
  }

  private Event of(Edge edge, int channel) {
    if (!detailed.isEmpty()) {
      return Objects.requireNonNull(
          detailed.get(new Start(edge.process(), edge.syntax().target(), channel)));
    }
    Event event = channel == Transition.NO_CHANNEL ? null : visible.get(channel);
    return event != null ? event : silentByProcess.get(edge.process());
  }

  /** Whether an edge can take part in a visible event of this name. */
  public boolean canRead(Edge edge, String name) {
    return edge.channels().stream()
        .map(visible::get)
        .anyMatch(event -> event != null && event.name().equals(name));
  }

  public List<Event> visibleEvents() {
    return detailed.isEmpty()
        ? List.copyOf(new TreeMap<>(visible).values())
        : detailed.values().stream().filter(event -> !event.silent()).distinct().toList();
  }

  /** The silent events that can occur, without {@link #ERROR}. */
  public List<Event> silentEvents() {
    return List.copyOf(silent);
  }
}
