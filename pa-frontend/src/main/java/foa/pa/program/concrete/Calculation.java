package foa.pa.program.concrete;

import foa.core.formula.Choice;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Numeral;
import foa.core.formula.Quotient;
import foa.core.formula.Rational;
import foa.core.formula.Sum;
import foa.core.formula.Term;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Evaluates terms on 64-bit values, each shared subterm once. A formula gives 0 or 1. Nothing
 * wraps: a number that does not fit is an {@link ArithmeticException}.
 */
final class Calculation {
  private interface Operation {
    long apply(long[] variables, long[] earlier);
  }

  private final ToIntFunction<Variable> slots;
  private final List<Operation> operations = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final int[] results;

  /** {@code slots} says where each variable's value will lie. */
  Calculation(List<Term> terms, ToIntFunction<Variable> slots) {
    this.slots = slots;
    this.results = positions(terms);
  }

  /** The value of each term. */
  long[] on(long[] variables) {
    long[] all = new long[operations.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = operations.get(i).apply(variables, all);
    }
    long[] values = new long[results.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = all[results[i]];
    }
    return values;
  }

  private int[] positions(List<Term> terms) {
    int[] found = new int[terms.size()];
    for (int i = 0; i < found.length; i++) {
      Term term = terms.get(i);
      Integer known = positions.get(term);
      if (known == null) {
        Operation operation = operation(term, positions(term.children()));
        known = operations.size();
        operations.add(operation);
        positions.put(term, known);
      }
      found[i] = known;
    }
    return found;
  }

  private Operation operation(Term term, int[] parts) {
    if (term instanceof Variable variable) {
      int slot = slots.applyAsInt(variable);
      return (variables, earlier) -> variables[slot];
    }
    if (term instanceof Numeral numeral) {
      long value = whole(numeral.value());
      return (variables, earlier) -> value;
    }
    if (term instanceof Truth truth) {
      return (variables, earlier) -> truth.value() ? 1 : 0;
    }
    if (term instanceof Sum sum) {
      return sum(sum, parts);
    }
    if (term instanceof Quotient quotient) {
      long divisor = whole(quotient.divisor());
      return (variables, earlier) -> Math.floorDiv(earlier[parts[0]], divisor);
    }
    if (term instanceof Choice) {
      return (variables, earlier) -> earlier[earlier[parts[0]] != 0 ? parts[1] : parts[2]];
    }
    if (term instanceof Comparison comparison) {
      return (variables, earlier) ->
          comparison.relation().holds(Long.signum(earlier[parts[0]])) ? 1 : 0;
    }
    if (term instanceof Junction junction) {
      return junction(junction.isAnd() ? 0 : 1, parts);
    }
    throw new IllegalArgumentException("no step of a program holds " + term);
  }

  private static Operation sum(Sum sum, int[] parts) {
    long constant = whole(sum.constant());
    long[] factors = sum.factors().stream().mapToLong(Calculation::whole).toArray();
    return (variables, earlier) -> {
      long total = constant;
      for (int i = 0; i < parts.length; i++) {
        total = Math.addExact(total, Math.multiplyExact(factors[i], earlier[parts[i]]));
      }
      return total;
    };
  }

  private static Operation junction(long decisive, int[] parts) {
    return (variables, earlier) -> {
      for (int part : parts) {
        if (earlier[part] == decisive) {
          return decisive;
        }
      }
      return 1 - decisive;
    };
  }

  private static long whole(Rational number) {
    if (!number.isInteger()) {
      throw new ArithmeticException(number + " is no integer");
    }
    return number.numerator().longValueExact();
  }
}
