package foa.ta.model;

import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.code.Machine;
import foa.ta.code.ModelError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds all actions of the loaded state, before priorities decide between them. */
final class Expansion {
  private static final int ENVIRONMENT = -1;

  private final Network network;
  private final Partners partners;
  private final Machine machine;
  private final Packing packing;
  private final Offers offers;
  private final int[] positions;
  private final Location[] locations;
  private final Constraint[] invariants;
  private final List<Transition> found = new ArrayList<>();
  private boolean committed;

  Expansion(Network network, Partners partners, Machine machine, Packing packing) {
    this.network = network;
    this.partners = partners;
    this.machine = machine;
    this.packing = packing;
    offers = new Offers(network, machine);
    locations = new Location[network.processes().size()];
    positions = new int[locations.length];
    invariants = new Constraint[locations.length];
    for (int process = 0; process < locations.length; process++) {
      Instance instance = network.processes().get(process);
      positions[process] = machine.get(instance.address());
      locations[process] = instance.locations().get(positions[process]);
      invariants[process] = locations[process].allowed(machine);
      committed |= locations[process].syntax().committed();
    }
    machine.takeFaults();
  }

  List<Transition> actions() {
    for (Location location : locations) {
      for (Edge edge : location.edges()) {
        if (!edge.receives() && mayMove(edge)) {
          Offers.Found started = offers.of(edge);
          fail(started.faults(), Constraint.TRUE, List.of());
          for (int i = 0; i < started.offers().size(); i++) {
            start(started.offers().get(i));
          }
        }
      }
    }
    if (partners.hasOpenReceivers()) {
      receiveFromEnvironment();
    }
    return found;
  }

  private boolean isCommitted(Edge edge) {
    return locations[edge.process()].syntax().committed();
  }

  /** Whether a step with this edge could leave a committed location, where one has to. */
  private boolean mayMove(Edge edge) {
    if (!committed || isCommitted(edge)) {
      return true;
    }
    if (edge.sends() || edge.isBroadcast()) {
      for (Edge receiver : offers.receivers()) {
        for (int i = 0; isCommitted(receiver) && i < edge.channels().size(); i++) {
          if (receiver.canUse(edge.channels().get(i))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void start(Offer offer) {
    Edge edge = offer.edge();
    if (!edge.sends() || partners.isOpen(edge, offer.channel())) {
      fire(List.of(offer), offer.guard());
      return;
    }
    List<Offer> listeners = listeners(offer.channel(), edge.process(), offer.guard());
    if (edge.isBroadcast()) {
      broadcast(new Partial(List.of(offer), offer.guard()), listeners).forEach(this::fire);
    } else {
      for (Offer listener : listeners) {
        fire(List.of(offer, listener), offer.guard().and(listener.guard()));
      }
    }
  }

  private List<Offer> listeners(int channel, int sender, Constraint guard) {
    List<Machine.Fault> faults = new ArrayList<>(0);
    List<Offer> listeners = offers.listeners(channel, sender, faults);
    fail(faults, guard, List.of());
    return listeners;
  }

  private void receiveFromEnvironment() {
    Set<Integer> broadcasts = new LinkedHashSet<>();
    List<Edge> receivers = offers.receivers();
    for (int position = 0; position < receivers.size(); position++) {
      Edge edge = receivers.get(position);
      if (partners.mayBeOpen(edge) && mayMove(edge)) {
        fail(offers.received(position).faults(), Constraint.TRUE, List.of());
        for (Offer offer : offers.received(position).offers()) {
          if (isOpen(offer) && edge.isBroadcast()) {
            broadcasts.add(offer.channel());
          } else if (isOpen(offer)) {
            fire(List.of(offer), offer.guard());
          }
        }
      }
    }
    for (int channel : broadcasts) {
      List<Offer> listeners = listeners(channel, ENVIRONMENT, Constraint.TRUE);
      for (Partial step : broadcast(new Partial(List.of(), Constraint.TRUE), listeners)) {
        if (step.moves().stream().anyMatch(this::isOpen)) {
          fire(step);
        }
      }
    }
  }

  private boolean isOpen(Offer offer) {
    return partners.isOpen(offer.edge(), offer.channel());
  }

  private record Partial(List<Offer> moves, Constraint guard) {}

  /** Each process joins with one of its offers, and stays out only where all their guards fail. */
  private List<Partial> broadcast(Partial sender, List<Offer> listeners) {
    List<Partial> partials = List.of(sender);
    int from = 0;
    while (from < listeners.size()) {
      int to = from;
      Constraint deaf = Constraint.TRUE;
      while (to < listeners.size()
          && listeners.get(to).edge().process() == listeners.get(from).edge().process()) {
        deaf = deaf.and(listeners.get(to++).guard().not());
      }
      List<Partial> longer = new ArrayList<>();
      for (Partial partial : partials) {
        machine.tick();
        for (Offer listener : listeners.subList(from, to)) {
          List<Offer> moves = new ArrayList<>(partial.moves());
          moves.add(listener);
          longer.add(new Partial(moves, partial.guard().and(listener.guard())));
        }
        if (!deaf.isFalse()) {
          longer.add(new Partial(partial.moves(), partial.guard().and(deaf)));
        }
      }
      partials = longer;
      from = to;
    }
    return partials;
  }

  private boolean leavesCommitted(List<Offer> moves) {
    for (int i = 0; i < moves.size(); i++) {
      if (isCommitted(moves.get(i).edge())) {
        return true;
      }
    }
    return false;
  }

  private void fire(Partial step) {
    fire(step.moves(), step.guard());
  }

  private void fire(List<Offer> moves, Constraint guard) {
    machine.tick();
    if (committed && !leavesCommitted(moves)) {
      return;
    }
    try {
      update(moves);
      Resets resets = machine.resets();
      Constraint allowed = guard;
      for (int process = 0; process < locations.length && !allowed.isFalse(); process++) {
        if (!isUndisturbed(process, resets)) {
          allowed = enter(process, resets, allowed, moves);
        }
      }
      if (!allowed.isFalse()) {
        found.add(new Transition(moves, allowed, resets, packing.capture(), null));
      }
    } catch (ModelError error) {
      fail(List.of(new Machine.Fault(error, Constraint.TRUE)), guard, moves);
    } finally {
      machine.undo();
    }
  }

  /** Whether a process's invariant is sure to mean after the updates what it meant before. */
  private boolean isUndisturbed(int process, Resets resets) {
    Constraint fixed = locations[process].fixed();
    return fixed != null
        && machine.get(network.processes().get(process).address()) == positions[process]
        && !resets.affect(fixed);
  }

  /** Adds what a process's invariant demands after the updates, unless it demanded that before. */
  private Constraint enter(int process, Resets resets, Constraint allowed, List<Offer> moves) {
    Location location = network.processes().get(process).location(machine);
    Constraint entry = resets.before(location.allowed(machine));
    if (location.fixed() == null) {
      for (Machine.Fault fault : machine.takeFaults()) {
        fail(
            List.of(new Machine.Fault(fault.error(), resets.before(fault.when()))), allowed, moves);
      }
    }
    return entry.isTrue() || entry.equals(invariants[process]) ? allowed : allowed.and(entry);
  }

  private void update(List<Offer> moves) {
    network.beforeUpdate().run(machine);
    for (int at = 0; at < moves.size(); at++) {
      Offer move = moves.get(at);
      Edge edge = move.edge();
      for (int i = 0; i < edge.selects().size(); i++) {
        machine.load(edge.selects().get(i).address(), move.selected().get(i));
      }
      edge.update().run(machine);
      machine.set(network.processes().get(edge.process()).address(), edge.syntax().target());
    }
    network.afterUpdate().run(machine);
  }

  private void fail(List<Machine.Fault> faults, Constraint guard, List<Offer> moves) {
    for (int i = 0; i < faults.size(); i++) {
      found.add(Transition.failure(faults.get(i).onlyIf(guard), moves));
    }
  }
}
