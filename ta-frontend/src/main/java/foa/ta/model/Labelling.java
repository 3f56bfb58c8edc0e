package foa.ta.model;

import foa.core.automaton.Event;
import foa.core.formula.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    Event event = move.channel() == Transition.NO_CHANNEL ? null : visible.get(move.channel());
    return event != null ? event : silentByProcess.get(move.edge().process());
  }

  /** Whether an edge can take part in a visible event of this name. */
  public boolean canRead(Edge edge, String name) {
    return edge.channels().stream()
        .map(visible::get)
        .anyMatch(event -> event != null && event.name().equals(name));
  }

  public List<Event> visibleEvents() {
    return List.copyOf(new TreeMap<>(visible).values());
  }

  /** The silent events that can occur, without {@link #ERROR}. */
  public List<Event> silentEvents() {
    return List.copyOf(silent);
  }
}
