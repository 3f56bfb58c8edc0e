package foa.ta.compile;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.code.Choice;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Operator;
import java.util.ArrayList;
import java.util.List;

/** Compiles operands that are joined by binary operators, with or without clocks among them. */
final class Chains {
  /** An operand with the operator before it. */
  record Operand(Operator operator, Meaning meaning, Place place) {}

  private Chains() {}

  static Meaning compile(Expression.Chain chain, Context context) {
    Meaning first = context.compile(chain.first());
    List<Operand> rest = new ArrayList<>();
    for (Expression.Link link : chain.links()) {
      Operator operator = link.operator();
      // An instance such as "i > 0 && P(i - 1).idle" may name what does not exist.
      if (context.quantified()
          && rest.isEmpty()
          && first instanceof Meaning.Value value
          && value.code() instanceof Code.Constant constant
          && Arithmetic.decides(operator, constant.value())) {
        first = Meaning.Value.of(Type.Range.BOOL, operator == Operator.AND ? 0 : 1);
        continue;
      }
      Meaning operand =
          operator.isLogical()
              ? context.uncertainly(() -> context.compile(link.operand()))
              : context.compile(link.operand());
      rest.add(new Operand(operator, operand, link.place()));
      if (context.quantified() && rest.size() == 1 && isConstant(first) && isConstant(operand)) {
        first = combine(first, chain.place(), rest, context);
        rest.clear();
      }
    }
    return rest.isEmpty() ? first : combine(first, chain.first().place(), rest, context);
  }

  private static boolean isConstant(Meaning meaning) {
    return meaning instanceof Meaning.Value value && value.code() instanceof Code.Constant;
  }

  static Meaning combine(Meaning first, Place place, List<Operand> rest, Context context) {
    Operand second = rest.get(0);
    Operator operator = second.operator();
    List<Meaning> all = new ArrayList<>(List.of(first));
    rest.forEach(operand -> all.add(operand.meaning()));
    if (operator.isLogical() && all.stream().anyMatch(Meaning.Formula.class::isInstance)) {
      return new Meaning.Formula(logic(context.condition(first, place), rest, context));
    }
    if (all.stream().anyMatch(Chains::isClock)) {
      if (operator == Operator.PLUS || operator == Operator.MINUS) {
        return sum(first, place, rest, context);
      }
      if (operator.isComparison() && rest.size() == 1) {
        return new Meaning.Formula(compare(first, place, second, context));
      }
    }
    if (rest.size() == 1 && (operator == Operator.EQUAL || operator == Operator.UNEQUAL)) {
      return equality(first, place, second, context);
    }
    List<Arithmetic.Step> steps = new ArrayList<>();
    Meaning.Value start = context.integer(first, place);
    for (Operand operand : rest) {
      steps.add(
          new Arithmetic.Step(
              operand.operator(),
              context.integer(operand.meaning(), operand.place()),
              operand.place()));
    }
    return Arithmetic.chain(start, steps, context);
  }

  private static boolean isClock(Meaning meaning) {
    return meaning instanceof Meaning.ClockSum
        || (meaning instanceof Cells cells && cells.type() instanceof Type.Clock);
  }

  private static Meaning equality(Meaning first, Place place, Operand second, Context context) {
    if (first instanceof Cells left && left.type().depth() > 0) {
      if (!(second.meaning() instanceof Cells right
          && Types.assignable(left.type(), right.type()))) {
        throw context.mismatch("data of the same shape", second.meaning(), second.place());
      }
      int equal = second.operator() == Operator.EQUAL ? 1 : 0;
      return Meaning.Value.truth(
          machine -> {
            int one = left.address().run(machine);
            int other = right.address().run(machine);
            for (int offset = 0; offset < left.type().size(); offset++) {
              if (machine.get(one + offset) != machine.get(other + offset)) {
                return 1 - equal;
              }
            }
            return equal;
          });
    }
    Meaning.Value left = context.value(first, place);
    Meaning.Value right = context.value(second.meaning(), (Type.Range) left.type(), second.place());
    return Arithmetic.chain(
        left, List.of(new Arithmetic.Step(second.operator(), right, second.place())), context);
  }

  private static Condition logic(Condition first, List<Operand> rest, Context context) {
    boolean and = rest.get(0).operator() == Operator.AND;
    List<Condition> parts = new ArrayList<>(List.of(first));
    int nesting = 0;
    for (Operand operand : rest) {
      Condition next = context.condition(operand.meaning(), operand.place());
      if (operand.operator() == Operator.XOR) {
        throw context.error(operand.place(), "xor cannot join conditions on clocks");
      }
      if (operand.operator() == Operator.IMPLY) {
        Limit.NESTING.check(++nesting, operand.place());
        parts = new ArrayList<>(List.of(new Condition.Junction(false, parts).negate()));
      }
      parts.add(next);
    }
    return new Condition.Junction(and, parts);
  }

  private static Meaning.ClockSum clockSum(Meaning meaning, Place place, Context context) {
    if (meaning instanceof Meaning.ClockSum sum) {
      return sum;
    }
    return meaning instanceof Cells cells && isClock(cells)
        ? new Meaning.ClockSum(context.choice(cells, place), Choice.ZERO, Meaning.Value.of(0))
        : new Meaning.ClockSum(Choice.ZERO, Choice.ZERO, context.integer(meaning, place));
  }

  private static Meaning.ClockSum sum(
      Meaning first, Place place, List<Operand> rest, Context context) {
    Meaning.ClockSum start = clockSum(first, place, context);
    Choice plus = start.plus();
    Choice minus = start.minus();
    List<Arithmetic.Step> offsets = new ArrayList<>();
    for (Operand operand : rest) {
      Meaning.ClockSum next = clockSum(operand.meaning(), operand.place(), context);
      boolean adds = operand.operator() == Operator.PLUS;
      plus = single(plus, adds ? next.plus() : next.minus(), operand.place(), context);
      minus = single(minus, adds ? next.minus() : next.plus(), operand.place(), context);
      offsets.add(new Arithmetic.Step(operand.operator(), next.offset(), operand.place()));
    }
    return new Meaning.ClockSum(plus, minus, Arithmetic.chain(start.offset(), offsets, context));
  }

  private static Choice single(Choice one, Choice other, Place place, Context context) {
    if (!one.isZero() && !other.isZero()) {
      throw context.error(
          place, "only a clock or the difference of two can be compared, not a sum of clocks,");
    }
    return one.isZero() ? other : one;
  }

  private static Condition compare(Meaning left, Place place, Operand right, Context context) {
    Meaning.ClockSum difference =
        sum(
            left,
            place,
            List.of(new Operand(Operator.MINUS, right.meaning(), right.place())),
            context);
    Condition atMost = below(difference, false);
    Condition less = below(difference, true);
    return switch (right.operator()) {
      case LESS -> less;
      case AT_MOST -> atMost;
      case AT_LEAST -> less.negate();
      case GREATER -> atMost.negate();
      case EQUAL -> new Condition.Junction(true, List.of(atMost, less.negate()));
      default -> new Condition.Junction(false, List.of(less, atMost.negate()));
    };
  }

  private static Condition below(Meaning.ClockSum sum, boolean strict) {
    return new Condition.ClockTest(
        sum.plus(), sum.minus(), -1, sum.offset().code(), sum.offset().estimate(), strict);
  }
}
