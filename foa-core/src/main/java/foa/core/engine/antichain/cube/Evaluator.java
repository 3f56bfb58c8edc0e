package foa.core.engine.antichain.cube;

import foa.core.formula.Comparison;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sum;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the terms of a rule against a store: handles for values, and a status for comparisons. */
final class Evaluator {
  private final Store store;
  private final Map<Comparison, Term> splits = new HashMap<>();
  private int[] inputs = new int[4];
  private @Nullable Naming naming;

  Evaluator(Store store) {
    this.store = store;
  }

  @Nullable Naming naming() {
    return naming;
  }

  void record(@Nullable Naming into) {
    naming = into;
  }

  int input(int index) {
    return inputs[index];
  }

  void setInput(int index, int handle) {
    if (index == inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * index);
    }
    inputs[index] = handle;
  }

  int handle(Term term, Frame frame) {
    if (term instanceof Variable variable) {
      return handle(variable, frame);
    }
    if (term instanceof Numeral numeral) {
      return named(store.constant(numeral.value()), term);
    }
    if (term instanceof Sum sum
        && sum.children().size() == 1
        && sum.factors().get(0).equals(Rational.ONE)) {
      int base = handle(sum.children().get(0), frame);
      int handle = store.shifted(base, sum.constant());
      return naming == null
          ? handle
          : named(handle, Terms.add(naming.name(base), Terms.number(sum.constant())));
    }
    throw new Inapplicable("the argument " + term);
  }

  private int handle(Variable variable, Frame frame) {
    Variable.Kind kind = variable.kind();
    if (kind == Variable.Kind.ARGUMENT) {
      return frame.argument(variable.index());
    }
    if (kind == Variable.Kind.INPUT) {
      return inputs[variable.index()];
    }
    int bound = frame.lookUp(variable);
    return bound == Store.NONE ? store.parameter(variable) : bound;
  }

  private int named(int handle, Term name) {
    if (naming != null) {
      naming.name(handle, name);
    }
    return handle;
  }

  /** The comparison as a disjunction of two that the store takes. */
  Term split(Comparison comparison) {
    return splits.computeIfAbsent(
        comparison,
        whole ->
            Terms.or(
                Terms.lt(whole.left(), Terms.ZERO),
                whole.relation() == Relation.NE
                    ? Terms.gt(whole.left(), Terms.ZERO)
                    : Terms.eq(whole.left(), Terms.ZERO)));
  }

  Status test(Comparison comparison, Frame frame) {
    Comparison.Difference difference = difference(comparison);
    return store.test(
        comparison.relation(),
        side(difference.plus(), frame),
        side(difference.minus(), frame),
        difference.bound());
  }

  /** Adds a comparison to the store, and to the record if {@code noted}. False on a conflict. */
  boolean assume(Comparison comparison, Frame frame, boolean noted) {
    Comparison.Difference difference = difference(comparison);
    int plus = side(difference.plus(), frame);
    int minus = side(difference.minus(), frame);
    Status status = store.test(comparison.relation(), plus, minus, difference.bound());
    if (status == Status.OPEN) {
      store.assume(comparison.relation(), plus, minus, difference.bound());
    }
    if (naming != null && noted && plus != Store.OUTSIDE && minus != Store.OUTSIDE) {
      naming
          .literals()
          .add(
              new Literal(
                  comparison.relation(),
                  naming.name(plus),
                  naming.name(minus),
                  difference.bound()));
    }
    return status != Status.FAILS;
  }

  private int side(@Nullable Variable variable, Frame frame) {
    return variable == null ? Store.NONE : handle(variable, frame);
  }

  private static Comparison.Difference difference(Comparison comparison) {
    Comparison.Difference difference = comparison.difference();
    if (difference == null) {
      throw new Inapplicable("the comparison " + comparison);
    }
    return difference;
  }
}
