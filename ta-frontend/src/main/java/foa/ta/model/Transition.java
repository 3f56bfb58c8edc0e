package foa.ta.model;

import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.code.Machine;
import foa.ta.code.ModelError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step from a discrete state.
 *
 * @param moves the edges taken, in the order of their updates
 * @param guard the clock values before the step that allow it, given that the source state can last
 *     until then; it includes priorities and the target's invariants
 * @param error why the target is {@link State#FAILED}, if it is
 */
public record Transition(
    List<Offer> moves, Constraint guard, Resets resets, State target, @Nullable ModelError error) {
  /** The channel of a step without one. */
  public static final int NO_CHANNEL = -1;

  /** The step to {@link State#ACCEPTED}. */
  public static Transition accepting(Constraint guard) {
    return new Transition(List.of(), guard, Resets.NONE, State.ACCEPTED, null);
  }

  static Transition failure(Machine.Fault fault, List<Offer> moves) {
    return new Transition(moves, fault.when(), Resets.NONE, State.FAILED, fault.error());
  }

  Transition onlyIf(Constraint condition) {
    return new Transition(moves, guard.and(condition), resets, target, error);
  }
}
