package foa.ta.run;

import foa.core.formula.Rational;
import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A discrete state at some time, with the time at which each clock was 0. */
public record Configuration(State state, Rational time, List<Rational> stamps) {
  static Configuration initial(State state, int clockCount) {
    return new Configuration(state, Rational.ZERO, Collections.nCopies(clockCount, Rational.ZERO));
  }

  /** The same after waiting until a later time. */
  public Configuration at(Rational later) {
    return new Configuration(state, later, stamps);
  }

  Rational value(int clock) {
    return clock == Constraint.ZERO ? Rational.ZERO : time.subtract(stamps.get(clock));
  }

  public boolean satisfies(Constraint constraint) {
    return constraint.holds(this::value);
  }

  /** The configuration after a transition that is taken now. */
  Configuration after(Transition transition) {
    List<Rational> moved = new ArrayList<>(stamps);
    for (int clock = Constraint.ENTRY; clock < moved.size(); clock++) {
      int value = transition.resets().valueOf(clock);
      if (value != Resets.KEPT) {
        moved.set(clock, time.subtract(Rational.of(value)));
      }
    }
    return new Configuration(transition.target(), time, moved);
  }
}
