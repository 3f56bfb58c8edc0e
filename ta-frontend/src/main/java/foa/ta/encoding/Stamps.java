package foa.ta.encoding;

import foa.core.automaton.Universe;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.clock.Constraint;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The arguments of all states with the same live clocks. */
final class Stamps {
  /** The position of the clock that is always 0; its stamp is the time of the letter. */
  private static final int NOW = -1;

  /** The live clocks in ascending order. */
  final int[] clocks;

  private final List<Sort> sorts;
  private final List<Term> arguments;

  Stamps(int[] clocks) {
    this.clocks = clocks;
    sorts = List.copyOf(Collections.nCopies(clocks.length, Sort.REAL));
    arguments =
        List.copyOf(
            IntStream.range(0, clocks.length)
                .<Term>mapToObj(i -> Terms.argument(i, Sort.REAL))
                .toList());
  }

  /** The same for other clocks, as many as these. */
  Stamps(int[] clocks, Stamps model) {
    this.clocks = clocks;
    sorts = model.sorts;
    arguments = model.arguments;
  }

  List<Sort> sorts() {
    return sorts;
  }

  List<Term> arguments() {
    return arguments;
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
