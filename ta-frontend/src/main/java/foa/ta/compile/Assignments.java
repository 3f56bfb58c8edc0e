package foa.ta.compile;

import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Interval;
import foa.ta.code.Site;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Operator;
import java.util.List;

/** Compiles assignments and initialisers, with their range checks. */
final class Assignments {
  private Assignments() {}

  static Meaning compile(Expression.Assignment assignment, Context context) {
    Place place = assignment.target().place();
    Meaning meaning = context.compile(assignment.target());
    if (!(meaning instanceof Cells target && target.writable())) {
      throw context.error(place, "only a variable or a clock can be assigned to");
    }
    Operator operator = assignment.operator();
    if (target.type() instanceof Type.Clock) {
      if (operator != null) {
        throw context.error(place, "a clock can only be set with =");
      }
      return setClock(target, context.integer(assignment.value()), place, context);
    }
    if (operator == null) {
      return assign(target, context.compile(assignment.value()), place, context);
    }
    Type.Range range = (Type.Range) context.integer(target, place).type();
    Code operand = context.integer(assignment.value()).code();
    Code address = target.address();
    Site site = context.site(place);
    boolean yieldsOld = assignment.yieldsOld();
    boolean truth = range.isBoolean();
    context.effects().write(target, Interval.of(range));
    Code code =
        machine -> {
          int at = address.run(machine);
          int right = operand.run(machine);
          int old = machine.get(at);
          int value = Arithmetic.apply(operator, old, right, site);
          machine.store(at, truth && value != 0 ? 1 : value, site);
          return yieldsOld ? old : machine.get(at);
        };
    return new Meaning.Value(range, code, Interval.of(range));
  }

  private static Meaning setClock(Cells target, Meaning.Value value, Place place, Context context) {
    Code clock = target.content(context.memory());
    context.effects().write(target, value.estimate());
    context.shared().clockValues.add(value.estimate());
    if (clock instanceof Code.Constant fixed && context.effects().uncertain == 0) {
      context.effects().resets.add(fixed.value());
    }
    Code source = value.code();
    Site site =
        source instanceof Code.Constant constant && constant.value() >= 0
            ? new Site(place, context.where())
            : context.site(place);
    Code code =
        machine -> {
          int number = clock.run(machine);
          int given = source.run(machine);
          if (given < 0) {
            throw site.error("a clock is set to the negative value " + given);
          }
          machine.setClock(number, given);
          return given;
        };
    return new Meaning.Value(Type.Range.WIDE, code, value.estimate());
  }

  /** Plain assignment of data. */
  static Meaning assign(Cells target, Meaning source, Place place, Context context) {
    Code address = target.address();
    if (target.type() instanceof Type.Range range) {
      Meaning.Value value = converted(source, range, place, context);
      context.effects().write(target, value.estimate());
      Code code = value.code();
      boolean safe =
          range.isBoolean()
              || (code instanceof Code.Constant constant
                  && address instanceof Code.Constant fixed
                  && ((Type.Range) context.memory().type(fixed.value()))
                      .contains(constant.value()));
      Site site = safe ? new Site(place, context.where()) : context.site(place);
      Code store =
          machine -> {
            int at = address.run(machine);
            int given = code.run(machine);
            machine.store(at, given, site);
            return given;
          };
      return new Meaning.Value(range, store, value.estimate());
    }
    if (!target.type().isData()) {
      throw context.error(
          place, "a channel, or an array or struct with clocks, cannot be assigned to");
    }
    if (!(source instanceof Cells from && Types.assignable(target.type(), from.type()))) {
      throw context.mismatch(Types.describe(target.type()) + " of the same shape", source, place);
    }
    context
        .effects()
        .write(
            target,
            depth -> from.owners().size() == 1 ? from.owners().get(0).values(depth) : Interval.ALL);
    Site site = context.site(place);
    int size = target.type().size();
    Code copy =
        machine -> {
          int to = address.run(machine);
          machine.copy(from.address().run(machine), to, size, site);
          return to;
        };
    return new Cells(target.type(), copy, target.owners(), false, null);
  }

  /** A value for a cell of a range: any number but 0 becomes true in a boolean. */
  static Meaning.Value converted(Meaning source, Type.Range range, Place place, Context context) {
    Meaning.Value value = context.value(source, range, place);
    return range.isBoolean() && !value.type().equals(Type.Range.BOOL)
        ? Arithmetic.chain(
            value,
            List.of(new Arithmetic.Step(Operator.UNEQUAL, Meaning.Value.of(0), place)),
            context)
        : value;
  }

  /** The code that an assignment's result stands for. */
  static Code effect(Meaning assigned) {
    return assigned instanceof Cells cells ? cells.address() : ((Meaning.Value) assigned).code();
  }
}
