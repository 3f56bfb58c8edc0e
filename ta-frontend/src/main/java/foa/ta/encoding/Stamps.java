package foa.ta.encoding;

import foa.core.automaton.ClockBounds;
import foa.core.automaton.Universe;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.clock.Constraint;
import foa.ta.code.Interval;
import foa.ta.code.Type;
import foa.ta.model.ClockUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The arguments of all states with one profile of clocks. */
final class Stamps {
  /** The sorts and variables of some number of arguments. */
  record Signature(List<Sort> sorts, List<Term> arguments) {
    static Signature of(int count) {
      return new Signature(
          List.copyOf(Collections.nCopies(count, Sort.REAL)),
          List.copyOf(
              IntStream.range(0, count)
                  .<Term>mapToObj(i -> Terms.argument(i, Sort.REAL))
                  .toList()));
    }
  }

  /** The position of the clock that is always 0; its stamp is the time of the letter. */
  static final int NOW = -1;

  /** The live clocks in ascending order. */
  final int[] clocks;

  private final Signature signature;
  private final ClockBounds bounds;

  Stamps(ClockUse.Profile profile, Signature signature, Collection<ClockUse.Diagonal> tested) {
    this.clocks = profile.clocks;
    this.signature = signature;
    List<ClockBounds.Diagonal> diagonals = new ArrayList<>();
    for (ClockUse.Diagonal diagonal : tested) {
      int left = Arrays.binarySearch(clocks, diagonal.left());
      int right = Arrays.binarySearch(clocks, diagonal.right());
      Interval range = diagonal.range().within(Type.Range.WIDE);
      if (left >= 0 && right >= 0) {
        diagonals.add(new ClockBounds.Diagonal(left, right, (int) range.low(), (int) range.high()));
      }
    }
    bounds = new ClockBounds(profile.lower, profile.upper, diagonals);
  }

  List<Sort> sorts() {
    return signature.sorts();
  }

  List<Term> arguments() {
    return signature.arguments();
  }

  ClockBounds bounds() {
    return bounds;
  }

  int position(int clock) {
    if (clock == Constraint.ZERO) {
      return NOW;
    }
    int position = Arrays.binarySearch(clocks, clock);
    if (position < 0) {
      throw new IllegalStateException("clock " + clock + " is read where it was taken to be dead");
    }
    return position;
  }

  /** The time at which a clock was 0. */
  Term stamp(int clock) {
    return clock == Constraint.ZERO ? Universe.Timed.TIME : arguments().get(position(clock));
  }

  /** A bound on two clocks as one on their stamps, which lie the other way round. */
  static Term compare(Constraint.Bound bound, Term left, Term right) {
    return Terms.compare(
        bound.strict() ? Relation.LT : Relation.LE,
        Terms.subtract(right, left),
        Terms.number(bound.limit()));
  }
}
