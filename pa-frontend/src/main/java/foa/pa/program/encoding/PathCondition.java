package foa.pa.program.encoding;

import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A conjunction that shares its start with those of the paths that it branched from. */
final class PathCondition {
  private final @Nullable PathCondition earlier;
  private final Term last;
  private final int length;

  /** The empty conjunction. */
  PathCondition() {
    this(null, Terms.TRUE, 0);
  }

  private PathCondition(@Nullable PathCondition earlier, Term last, int length) {
    this.earlier = earlier;
    this.last = last;
    this.length = length;
  }

  /** Adds a condition, or gives null if it plainly contradicts this one. */
  @Nullable PathCondition and(Term condition) {
    Term opposite = Terms.not(condition);
    for (PathCondition at = this; at != null; at = at.earlier) {
      if (at.last.equals(condition)) {
        return this;
      }
      if (at.last.equals(opposite)) {
        return null;
      }
    }
    return new PathCondition(this, condition, length + 1);
  }

  /** The longest start that two conditions share. */
  PathCondition common(PathCondition other) {
    PathCondition one = this;
    PathCondition two = other;
    while (!one.equals(two)) {
      if (one.length >= two.length) {
        one = Objects.requireNonNull(one.earlier);
      } else {
        two = Objects.requireNonNull(two.earlier);
      }
    }
    return one;
  }

  /** What this condition adds to one of its starts. */
  Term since(PathCondition start) {
    Deque<Term> conjuncts = new ArrayDeque<>();
    for (PathCondition at = this;
        at.length > start.length;
        at = Objects.requireNonNull(at.earlier)) {
      conjuncts.push(at.last);
    }
    return Terms.and(conjuncts);
  }

  /** The condition that one of two paths is taken. */
  PathCondition or(PathCondition other) {
    PathCondition start = common(other);
    Term one = since(start);
    Term two = other.since(start);
    two = assuming(Terms.not(one), two);
    one = assuming(Terms.not(two), one);
    Term either = Terms.or(one, two);
    return either.isTrue() ? start : new PathCondition(start, either, start.length + 1);
  }

  private static Term assuming(Term fact, Term formula) {
    List<Term> conjuncts = new ArrayList<>(Subterms.conjuncts(formula));
    conjuncts.removeAll(Subterms.conjuncts(fact));
    return Terms.and(conjuncts);
  }
}
