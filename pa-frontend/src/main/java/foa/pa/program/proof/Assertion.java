package foa.pa.program.proof;

import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A formula over the globals and the locals of {@code arity} different threads, numbered from 0.
 *
 * @param index its position in the proof
 */
record Assertion(int index, Term formula, int arity, Set<Variable> variables) {
  /** An assertion about particular threads, which are all different. */
  record Instance(Assertion assertion, List<Integer> threads) {
    Term formula() {
      return threads.isEmpty()
          ? assertion.formula
          : Indexed.rename(assertion.formula, threads::get);
    }

    Instance renamed(IntUnaryOperator rename) {
      return new Instance(assertion, threads.stream().map(rename::applyAsInt).toList());
    }
  }

  /** The instance for the threads 0, 1, and so on. */
  Instance itself() {
    return new Instance(this, IntStream.range(0, arity).boxed().toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assertion that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
