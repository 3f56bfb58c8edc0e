package foa.ta.clock;

import foa.core.formula.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A set of clock valuations, as a positive combination of bounds. Clocks are numbers: {@link #ZERO}
 * is always 0, {@link #ENTRY} is reset by every step, and the model's own follow.
 */
@SuppressWarnings("ClassInitializationDeadlock") // Only these constants instantiate Truth.
public sealed interface Constraint {
  int ZERO = 0;
  int ENTRY = 1;
  int FIRST_CLOCK = 2;

  Constraint TRUE = new Truth(true);
  Constraint FALSE = new Truth(false);

  /** All valuations, or none. */
  record Truth(boolean value) implements Constraint {}

  /** {@code left - right <= limit}, or {@code <} if strict. */
  record Bound(int left, int right, long limit, boolean strict) implements Constraint {}

  /** A conjunction or disjunction of two or more parts. */
  record Junction(boolean and, List<Constraint> parts) implements Constraint {}

  default boolean isTrue() {
    return this instanceof Truth truth && truth.value;
  }

  default boolean isFalse() {
    return this instanceof Truth truth && !truth.value;
  }

  static Constraint of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** A bound, or its truth value if it compares a clock with itself. */
  static Constraint bound(int left, int right, long limit, boolean strict) {
    return left == right
        ? of(strict ? limit > 0 : limit >= 0)
        : new Bound(left, right, limit, strict);
  }

  default Constraint and(Constraint other) {
    return isTrue() ? other : other.isTrue() ? this : join(true, List.of(this, other));
  }

  /** A flat conjunction or disjunction. */
  static Constraint join(boolean and, List<Constraint> parts) {
    List<Constraint> kept = new ArrayList<>(parts.size());
    for (Constraint part : parts) {
      if (part instanceof Truth truth) {
        if (truth.value != and) {
          return part;
        }
      } else if (part instanceof Junction inner && inner.and == and) {
        kept.addAll(inner.parts);
      } else {
        kept.add(part);
      }
    }
    return kept.isEmpty() ? of(and) : kept.size() == 1 ? kept.get(0) : new Junction(and, kept);
  }

  default Constraint not() {
    if (this instanceof Bound bound) {
      return new Bound(
          /* left= */ bound.right, /* right= */ bound.left, -bound.limit, !bound.strict);
    }
    if (this instanceof Junction junction) {
      return new Junction(!junction.and, junction.parts.stream().map(Constraint::not).toList());
    }
    return of(isFalse());
  }

  /** Replaces each bound. */
  default Constraint map(Function<Bound, Constraint> replacement) {
    if (this instanceof Junction junction) {
      List<Constraint> parts = new ArrayList<>(junction.parts.size());
      for (Constraint part : junction.parts) {
        parts.add(part.map(replacement));
      }
      return join(junction.and, parts);
    }
    return this instanceof Bound bound ? replacement.apply(bound) : this;
  }

  /** Whether some bound is on this clock. */
  default boolean mentions(int clock) {
    if (this instanceof Junction junction) {
      for (Constraint part : junction.parts) {
        if (part.mentions(clock)) {
          return true;
        }
      }
    }
    return this instanceof Bound bound && (bound.left == clock || bound.right == clock);
  }

  /** Whether the clocks' values satisfy this. */
  default boolean holds(IntFunction<Rational> values) {
    return map(bound -> {
          Rational difference = values.apply(bound.left).subtract(values.apply(bound.right));
          int sign = difference.compareTo(Rational.of(bound.limit));
          return of(bound.strict ? sign < 0 : sign <= 0);
        })
        .isTrue();
  }
}
