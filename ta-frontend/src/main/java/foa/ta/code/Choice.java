package foa.ta.code;

import foa.ta.clock.Constraint;
import java.util.List;

/** A clock or channel that may depend on variables, with the numbers of all that it can be. */
public record Choice(Code number, List<Integer> candidates) {
  /** The clock that is always 0. */
  public static final Choice ZERO = new Choice(Code.ZERO, List.of(Constraint.ZERO));

  public boolean isZero() {
    return equals(ZERO);
  }
}
