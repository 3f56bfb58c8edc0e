package foa.ta.model;

import foa.ta.clock.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Blocks an action at the clock values where one of higher priority is possible. */
final class Priorities {
  private Priorities() {}

  static List<Transition> apply(Network network, List<Transition> actions) {
    NavigableMap<Long, List<Transition>> levels = new TreeMap<>();
    List<Transition> allowed = new ArrayList<>();
    for (Transition action : actions) {
      // An error in a guard belongs to no action, so nothing blocks it.
      (action.moves().isEmpty()
              ? allowed
              : levels.computeIfAbsent(level(network, action), unused -> new ArrayList<>()))
          .add(action);
    }
    Constraint unblocked = Constraint.TRUE;
    for (List<Transition> level : levels.descendingMap().values()) {
      if (unblocked.isFalse()) {
        break;
      }
      Set<Constraint> guards = new LinkedHashSet<>();
      for (Transition action : level) {
        allowed.add(action.onlyIf(unblocked));
        guards.add(action.guard());
      }
      unblocked = unblocked.and(Constraint.join(false, List.copyOf(guards)).not());
    }
    return allowed;
  }

  /** The channel's priority, and then the highest of the processes that take part. */
  private static long level(Network network, Transition action) {
    int highest = 0;
    for (Offer move : action.moves()) {
      highest = Math.max(highest, network.processes().get(move.edge().process()).priority());
    }
    long channel = network.channelPriorities().getOrDefault(action.moves().get(0).channel(), 0);
    return (channel << Integer.SIZE) + highest;
  }
}
