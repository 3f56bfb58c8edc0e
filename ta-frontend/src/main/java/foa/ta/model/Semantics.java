package foa.ta.model;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.ta.clock.Constraint;
import foa.ta.clock.Delays;
import foa.ta.code.Condition;
import foa.ta.code.Machine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The direct semantics of a network with an acceptance condition. A run is in a discrete state with
 * a value for each clock. It lets time pass while {@link #stay} holds, and takes one of the {@link
 * #transitions} whose guard holds. For one thread at a time.
 */
public final class Semantics {
  private static final Constraint NO_DELAY =
      Constraint.bound(Constraint.ENTRY, Constraint.ZERO, 0, false);

  private final Network network;
  private final boolean closed;
  private final Condition acceptance;
  private final Budget budget;
  private final Machine machine;
  private final Packing packing;
  private final Partners partners;
  private final boolean acceptsByStep;
  private final boolean needsDeadlock;
  private final boolean priorities;
  private final boolean urgentChannels;

  /**
   * Takes a network whose queries are all compiled.
   *
   * @param closed whether the environment takes no part
   * @param acceptance where a run may end
   */
  public Semantics(Network network, boolean closed, Condition acceptance, Budget budget) {
    this.network = network;
    this.closed = closed;
    this.acceptance = acceptance;
    this.budget = budget;
    machine = Machine.copyOf(network.memory(), budget);
    packing = new Packing(network.memory(), machine);
    partners = new Partners(network, closed);
    acceptsByStep = !acceptance.isDiscrete();
    needsDeadlock = acceptance.mentionsDeadlock();
    priorities = network.hasPriorities();
    urgentChannels = network.edges().stream().anyMatch(Edge::isUrgent);
  }

  public Network network() {
    return network;
  }

  public boolean isClosed() {
    return closed;
  }

  public Condition acceptance() {
    return acceptance;
  }

  /** Whether acceptance depends on clocks, and so is a silent step to {@link State#ACCEPTED}. */
  public boolean acceptsByStep() {
    return acceptsByStep;
  }

  /** The first state, unless it breaks an invariant while all clocks are 0. */
  public Optional<State> initial() {
    packing.load(packing.initial());
    boolean exists = true;
    for (Instance process : network.processes()) {
      exists &=
          process.location(machine).invariant().evaluate(machine).holds(clock -> Rational.ZERO);
    }
    for (Machine.Fault fault : machine.takeFaults()) {
      if (fault.when().holds(clock -> Rational.ZERO)) {
        throw fault.error().located();
      }
    }
    return exists ? Optional.of(packing.initial()) : Optional.empty();
  }

  /** A machine that holds a state until the next call of any method here. */
  public Machine view(State state) {
    packing.load(state);
    return machine;
  }

  /** Whether a run may end here, whatever the clocks. */
  public boolean isAccepting(State state) {
    if (state.isEnd()) {
      return state.equals(State.ACCEPTED);
    }
    return !acceptsByStep && acceptance.evaluate(view(state)).isTrue();
  }

  /**
   * The clock values that a delay in this state may reach. Invariants are convex and held on entry,
   * so it is enough that this holds at the end of the delay.
   */
  public Constraint stay(State state) {
    if (state.isEnd()) {
      return Constraint.TRUE;
    }
    packing.load(state);
    List<Constraint> parts = new ArrayList<>(network.processes().size() + 1);
    for (Instance process : network.processes()) {
      parts.add(process.location(machine).allowed(machine));
    }
    parts.add(urgency(state));
    return Constraint.join(true, parts);
  }

  /** The part of {@link #stay} that urgent and committed locations and urgent channels impose. */
  public Constraint urgency(State state) {
    packing.load(state);
    for (Instance process : network.processes()) {
      if (process.location(machine).stopsTime()) {
        return NO_DELAY;
      }
    }
    Constraint urgent = urgentChannels ? urgentSynchronisation() : Constraint.FALSE;
    if (urgent instanceof Constraint.Truth) {
      return urgent.isTrue() ? NO_DELAY : Constraint.TRUE;
    }
    return Delays.sinceEntry(urgent, budget).not();
  }

  /** Where the guards allow a whole synchronisation on an urgent channel that is not open. */
  private Constraint urgentSynchronisation() {
    Offers offers = new Offers(network, machine);
    List<Constraint> cases = new ArrayList<>();
    for (Instance process : network.processes()) {
      for (Edge edge : process.location(machine).edges()) {
        for (Offer offer :
            edge.sends() && edge.isUrgent() ? offers.of(edge).offers() : List.<Offer>of()) {
          if (!edge.isBroadcast()) {
            for (Offer listener :
                offers.listeners(offer.channel(), edge.process(), new ArrayList<>())) {
              cases.add(offer.guard().and(listener.guard()));
            }
          } else if (!partners.isOpen(edge, offer.channel())) {
            cases.add(offer.guard());
          }
        }
      }
    }
    return Constraint.join(false, cases);
  }

  /** All steps from a state: the one to acceptance first, then actions and errors. */
  public List<Transition> transitions(State state) {
    if (state.isEnd()) {
      return List.of();
    }
    List<Transition> actions = actions(state);
    if (needsDeadlock) {
      defineDeadlock(state, actions);
    }
    Constraint accepted = acceptance.evaluate(machine);
    List<Machine.Fault> faults = machine.takeFaults();
    List<Transition> all = priorities ? Priorities.apply(network, actions) : actions;
    for (Machine.Fault fault : faults) {
      all.add(Transition.failure(fault, List.of()));
    }
    if (acceptsByStep && !accepted.isFalse()) {
      all.add(0, Transition.accepting(accepted));
    }
    return all;
  }

  /** The clock values at which a state formula holds, and those at which it fails. */
  public record Evaluation(Constraint holds, List<Machine.Fault> faults) {}

  /** Evaluates a state formula. */
  public Evaluation where(Condition formula, State state) {
    if (formula.mentionsDeadlock()) {
      defineDeadlock(state, actions(state));
    }
    return new Evaluation(formula.evaluate(view(state)), machine.takeFaults());
  }

  /** The ways in which an edge's own guard can hold in a state. */
  public List<Offer> offers(Edge edge, State state) {
    return new Offers(network, view(state)).of(edge).offers();
  }

  private List<Transition> actions(State state) {
    packing.load(state);
    return new Expansion(network, partners, machine, packing).actions();
  }

  /** Priorities do not matter here: an action is blocked only where another is possible. */
  private void defineDeadlock(State state, List<Transition> actions) {
    Set<Constraint> guards = new LinkedHashSet<>();
    for (Transition action : actions) {
      guards.add(action.guard());
    }
    Constraint enabled = Constraint.join(false, List.copyOf(guards));
    Constraint live =
        enabled.isTrue() ? enabled : Delays.eventually(stay(state).and(enabled), budget);
    view(state).defineDeadlock(live.not());
  }
}
