package foa.ta.clock;

import foa.core.budget.Budget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Says without a quantifier that a constraint holds at some other moment. That moment is a clock of
 * its own, negative if it lies ahead, and Fourier-Motzkin elimination removes it exactly.
 */
public final class Delays {
  private static final int MOMENT = -1;

  private Delays() {}

  /** The valuations from which some delay, possibly 0, leads into the constraint. */
  public static Constraint eventually(Constraint constraint, Budget budget) {
    return atSomeMoment(
        constraint, List.of(new Constraint.Bound(MOMENT, Constraint.ZERO, 0, false)), budget);
  }

  /** The valuations for which the constraint held before now, at the last step or since. */
  public static Constraint sinceEntry(Constraint constraint, Budget budget) {
    return atSomeMoment(
        constraint,
        List.of(
            new Constraint.Bound(Constraint.ZERO, MOMENT, 0, true),
            new Constraint.Bound(MOMENT, Constraint.ENTRY, 0, false)),
        budget);
  }

  private static Constraint atSomeMoment(
      Constraint constraint, List<Constraint.Bound> range, Budget budget) {
    Constraint shifted =
        constraint.map(
            bound ->
                Constraint.bound(
                    shift(bound.left()), shift(bound.right()), bound.limit(), bound.strict()));
    Set<Constraint> cases = new LinkedHashSet<>();
    for (List<Constraint.Bound> conjunction : expand(List.of(range), shifted, budget)) {
      cases.add(eliminate(conjunction));
    }
    return Constraint.join(false, List.copyOf(cases));
  }

  private static int shift(int clock) {
    return clock == Constraint.ZERO ? MOMENT : clock;
  }

  /** The disjunctive normal form of {@code known && constraint}. */
  private static List<List<Constraint.Bound>> expand(
      List<List<Constraint.Bound>> known, Constraint constraint, Budget budget) {
    if (constraint.isTrue()) {
      return known;
    }
    List<List<Constraint.Bound>> result = new ArrayList<>();
    if (constraint instanceof Constraint.Bound bound) {
      for (List<Constraint.Bound> conjunction : known) {
        budget.check();
        List<Constraint.Bound> longer = new ArrayList<>(conjunction);
        longer.add(bound);
        result.add(longer);
      }
    } else if (constraint instanceof Constraint.Junction junction) {
      result = junction.and() ? known : result;
      for (Constraint part : junction.parts()) {
        if (junction.and()) {
          result = expand(result, part, budget);
        } else {
          result.addAll(expand(known, part, budget));
        }
      }
    }
    return result;
  }

  private static Constraint eliminate(List<Constraint.Bound> conjunction) {
    Set<Constraint> kept = new LinkedHashSet<>();
    for (Constraint.Bound first : conjunction) {
      if (first.right() == MOMENT) {
        for (Constraint.Bound second : conjunction) {
          if (second.left() == MOMENT) {
            kept.add(
                Constraint.bound(
                    first.left(),
                    second.right(),
                    first.limit() + second.limit(),
                    first.strict() || second.strict()));
          }
        }
      } else if (first.left() != MOMENT) {
        kept.add(first);
      }
    }
    return Constraint.join(true, List.copyOf(kept));
  }
}
