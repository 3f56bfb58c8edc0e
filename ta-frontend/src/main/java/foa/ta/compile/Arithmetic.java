package foa.ta.compile;

import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Estimate;
import foa.ta.code.Interval;
import foa.ta.code.ModelError;
import foa.ta.code.Site;
import foa.ta.code.Type;
import foa.ta.syntax.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongBinaryOperator;

/** The operators on integers. Results have 32 bits, and one that does not fit is a model error. */
final class Arithmetic {
  /** An operator and its right operand. */
  record Step(Operator operator, Meaning.Value operand, Place place) {}

  private Arithmetic() {}

  /** Code that runs a chain in a loop, however long it is. Leading constants are folded. */
  static Meaning.Value chain(Meaning.Value first, List<Step> all, Context context) {
    Meaning.Value start = first;
    int folded = 0;
    while (folded < all.size() && start.code() instanceof Code.Constant left) {
      OptionalInt result = fold(left.value(), all.get(folded), context);
      if (result.isEmpty()) {
        break;
      }
      start = Meaning.Value.of(result.getAsInt());
      folded++;
    }
    if (folded == all.size()) {
      return start;
    }
    List<Step> steps = all.subList(folded, all.size());
    Operator[] operators = new Operator[steps.size()];
    Code[] operands = new Code[steps.size()];
    Site[] sites = new Site[steps.size()];
    for (int i = 0; i < operators.length; i++) {
      operators[i] = steps.get(i).operator();
      operands[i] = steps.get(i).operand().code();
      Place place = steps.get(i).place();
      sites[i] = yieldsTruth(operators[i]) ? new Site(place, context.where()) : context.site(place);
    }
    Code head = start.code();
    Code code =
        machine -> {
          int value = head.run(machine);
          for (int i = 0; i < operators.length; i++) {
            Operator operator = operators[i];
            value =
                apply(
                    operator,
                    value,
                    decides(operator, value) ? 0 : operands[i].run(machine),
                    sites[i]);
          }
          return value;
        };
    return yieldsTruth(operators[0])
        ? Meaning.Value.truth(code)
        : new Meaning.Value(Type.Range.WIDE, code, estimate(start.estimate(), steps));
  }

  private static boolean yieldsTruth(Operator operator) {
    return operator.isLogical() || operator.isComparison();
  }

  /** An error is left to the run that reaches it. */
  private static OptionalInt fold(int left, Step step, Context context) {
    Site site = new Site(step.place(), context.where());
    try {
      if (step.operand().code() instanceof Code.Constant right) {
        return OptionalInt.of(apply(step.operator(), left, right.value(), site));
      }
      return decides(step.operator(), left)
          ? OptionalInt.of(apply(step.operator(), left, 0, site))
          : OptionalInt.empty();
    } catch (ModelError later) {
      return OptionalInt.empty();
    }
  }

  /** Whether the left operand settles the result, so that the right one is not evaluated. */
  static boolean decides(Operator operator, int left) {
    return left == 0
        ? operator == Operator.AND || operator == Operator.IMPLY
        : operator == Operator.OR;
  }

  static int apply(Operator operator, int left, int right, Site site) {
    long result =
        switch (operator) {
          case OR -> bit(left != 0 || right != 0);
          case XOR -> bit((left != 0) != (right != 0));
          case IMPLY -> bit(left == 0 || right != 0);
          case AND -> bit(left != 0 && right != 0);
          case BIT_OR -> left | right;
          case BIT_XOR -> left ^ right;
          case BIT_AND -> left & right;
          case EQUAL -> bit(left == right);
          case UNEQUAL -> bit(left != right);
          case LESS -> bit(left < right);
          case AT_MOST -> bit(left <= right);
          case AT_LEAST -> bit(left >= right);
          case GREATER -> bit(left > right);
          case MINIMUM -> Math.min(left, right);
          case MAXIMUM -> Math.max(left, right);
          case SHIFT_LEFT -> (long) left << distance(right, site);
          case SHIFT_RIGHT -> (long) left >> distance(right, site);
          case PLUS -> (long) left + right;
          case MINUS -> (long) left - right;
          case TIMES -> (long) left * right;
          case DIVIDE -> (long) left / divisor(right, site);
          case REMAINDER -> left % divisor(right, site);
          case POWER -> power(left, right, site);
        };
    if (result != (int) result) {
      throw site.error(left + " " + operator + " " + right + " does not fit in 32 bits");
    }
    return (int) result;
  }

  private static int bit(boolean value) {
    return value ? 1 : 0;
  }

  private static int distance(int count, Site site) {
    if (count < 0) {
      throw site.error("a shift by the negative count " + count);
    }
    return Math.min(count, Integer.SIZE);
  }

  private static int divisor(int value, Site site) {
    if (value == 0) {
      throw site.error("division by zero");
    }
    return value;
  }

  private static long power(int base, int exponent, Site site) {
    if (exponent < 0) {
      throw site.error("a power with the negative exponent " + exponent);
    }
    // Math.pow is exact for whole numbers whenever a double can hold the result.
    return (long) Math.pow(base, exponent);
  }

  private static Estimate estimate(Estimate first, List<Step> steps) {
    return depth -> {
      Interval interval = first.interval(depth);
      for (Step step : steps) {
        interval =
            estimate(step.operator(), interval, step.operand().estimate().interval(depth))
                .within(Type.Range.WIDE);
      }
      return interval;
    };
  }

  private static Interval estimate(Operator operator, Interval a, Interval b) {
    return switch (operator) {
      case PLUS -> new Interval(a.low() + b.low(), a.high() + b.high());
      case MINUS -> new Interval(a.low() - b.high(), a.high() - b.low());
      case TIMES -> corners(a, b, (x, y) -> x * y);
      case MINIMUM -> corners(a, b, Math::min);
      case MAXIMUM -> corners(a, b, Math::max);
      case DIVIDE ->
          b.low() > 0
              ? corners(a, b, (x, y) -> x / y)
              : new Interval(-a.magnitude(), a.magnitude());
      case REMAINDER -> {
        long most = Math.min(a.magnitude(), Math.max(0, b.magnitude() - 1));
        yield new Interval(a.low() < 0 ? -most : 0, most);
      }
      case SHIFT_LEFT -> corners(a, b, (x, y) -> x << Math.max(0, Math.min(y, Integer.SIZE - 1)));
      case SHIFT_RIGHT -> a.hull(Interval.TRUTH);
      case BIT_AND, BIT_OR, BIT_XOR ->
          a.low() >= 0 && b.low() >= 0 ? new Interval(0, a.high() + b.high()) : Interval.ALL;
      case POWER ->
          a.low() > 0 && b.low() >= 0
              ? corners(a, b, (x, y) -> (long) Math.pow((double) x, (double) y))
              : Interval.ALL;
      default -> Interval.ALL;
    };
  }

  private static Interval corners(Interval a, Interval b, LongBinaryOperator operation) {
    long[] values = {
      operation.applyAsLong(a.low(), b.low()), operation.applyAsLong(a.low(), b.high()),
      operation.applyAsLong(a.high(), b.low()), operation.applyAsLong(a.high(), b.high())
    };
    Arrays.sort(values);
    return new Interval(values[0], values[values.length - 1]);
  }
}
