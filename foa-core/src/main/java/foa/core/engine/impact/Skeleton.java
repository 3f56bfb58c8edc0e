package foa.core.engine.impact;

import foa.core.automaton.Predicate;
import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** What is left of a formula when its constraints are taken as true and its arguments dropped. */
final class Skeleton {
  @SuppressWarnings("ArrayRecordComponent")
  private record Gate(boolean conjunction, int[] predicates, int[] gates) {}

  private static final Skeleton TRUE = new Skeleton(Terms.TRUE);
  private static final Skeleton FALSE = new Skeleton(Terms.FALSE);

  /** Each gate comes after those that it reads. */
  private final List<Gate> gates = new ArrayList<>();

  private Skeleton(Term shape) {
    compile(shape, new HashMap<>());
  }

  static Skeleton of(Term formula, ToIntFunction<Predicate> numbers) {
    Term shape = shape(formula, numbers, new HashMap<>());
    if (shape instanceof Truth) {
      return shape.isTrue() ? TRUE : FALSE;
    }
    return new Skeleton(shape);
  }

  private static Term shape(Term formula, ToIntFunction<Predicate> numbers, Map<Term, Term> done) {
    if (!formula.hasPredicates()) {
      return Terms.truth(!formula.isFalse());
    }
    if (formula instanceof Atom atom) {
      return Terms.argument(numbers.applyAsInt(Predicate.of(atom)), Sort.BOOL);
    }
    Term shape = done.get(formula);
    if (shape == null) {
      List<Term> parts = new ArrayList<>();
      for (Term child : formula.children()) {
        parts.add(shape(child, numbers, done));
      }
      shape = formula instanceof Junction ? formula.with(parts) : parts.get(0);
      done.put(formula, shape);
    }
    return shape;
  }

  private int compile(Term shape, Map<Term, Integer> done) {
    Integer known = done.get(shape);
    if (known != null) {
      return known;
    }
    boolean conjunction = shape instanceof Junction junction ? junction.isAnd() : !shape.isFalse();
    List<Term> parts = conjunction ? Subterms.conjuncts(shape) : Subterms.disjuncts(shape);
    IntStream.Builder predicates = IntStream.builder();
    IntStream.Builder inner = IntStream.builder();
    for (Term part : parts) {
      if (part instanceof Variable predicate) {
        predicates.add(predicate.index());
      } else {
        inner.add(compile(part, done));
      }
    }
    gates.add(new Gate(conjunction, predicates.build().toArray(), inner.build().toArray()));
    done.put(shape, gates.size() - 1);
    return gates.size() - 1;
  }

  void addPredicatesTo(BitSet set) {
    for (Gate gate : gates) {
      for (int predicate : gate.predicates()) {
        set.set(predicate);
      }
    }
  }

  /** Whether the formula cannot hold without one of these predicates. */
  boolean needsOneOf(BitSet clause) {
    boolean[] needs = new boolean[gates.size()];
    for (int i = 0; i < needs.length; i++) {
      Gate gate = gates.get(i);
      int count = 0;
      for (int predicate : gate.predicates()) {
        count += clause.get(predicate) ? 1 : 0;
      }
      for (int inner : gate.gates()) {
        count += needs[inner] ? 1 : 0;
      }
      needs[i] =
          gate.conjunction() ? count > 0 : count == gate.predicates().length + gate.gates().length;
    }
    return needs[needs.length - 1];
  }
}
