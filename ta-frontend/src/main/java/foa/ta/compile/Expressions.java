package foa.ta.compile;

import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Interval;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.model.Instance;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Operator;
import java.util.ArrayList;
import java.util.List;

/** Compiles an expression by its form: names, their parts, conditionals and quantifiers here. */
final class Expressions {
  private Expressions() {}

  static Meaning compile(Expression expression, Context context) {
    if (expression instanceof Expression.Literal literal) {
      return Meaning.Value.of(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      return name(name, context);
    }
    if (expression instanceof Expression.Chain chain) {
      return Chains.compile(chain, context);
    }
    if (expression instanceof Expression.Assignment assignment) {
      return Assignments.compile(assignment, context);
    }
    if (expression instanceof Expression.Index index) {
      return index(index, context);
    }
    if (expression instanceof Expression.Member member) {
      return member(member, context);
    }
    if (expression instanceof Expression.Call call) {
      return call(call, context);
    }
    if (expression instanceof Expression.Not not) {
      return not(context.compile(not.operand()), not.operand().place(), context);
    }
    if (expression instanceof Expression.Conditional conditional) {
      return conditional(conditional, context);
    }
    if (expression instanceof Expression.Quantifier quantifier) {
      return quantifier(quantifier, context);
    }
    if (expression instanceof Expression.Deadlock) {
      return new Meaning.Formula(new Condition.Deadlock(true));
    }
    throw context.error(expression.place(), "braces can only initialise an array or a struct");
  }

  private static Meaning name(Expression.Name name, Context context) {
    Meaning meaning = context.scope().find(name.name());
    if (meaning == null) {
      throw context.error(name.place(), "unknown name '" + name.name() + "'");
    }
    return noted(meaning, context);
  }

  private static Meaning noted(Meaning meaning, Context context) {
    if (meaning instanceof Cells cells) {
      context.effects().read(cells);
    }
    return meaning;
  }

  private static Meaning index(Expression.Index index, Context context) {
    Meaning owner = context.compile(index.array());
    if (!(owner instanceof Cells cells && cells.type() instanceof Type.Array array)) {
      throw context.mismatch("an array", owner, index.place());
    }
    Code at =
        context.value(context.compile(index.index()), array.index(), index.index().place()).code();
    if (at instanceof Code.Constant constant && array.index().contains(constant.value())) {
      return cells.part(
          array.element(), (constant.value() - array.index().low()) * array.element().size());
    }
    return cells.element(array, at, context.site(index.place()));
  }

  private static Meaning member(Expression.Member member, Context context) {
    Meaning owner = context.compile(member.owner());
    if (owner instanceof Meaning.Members members) {
      Instance process = members.process();
      for (int i = 0; i < process.locations().size(); i++) {
        if (process.locations().get(i).syntax().name().equals(member.name())) {
          int location = i;
          context.effects().readsState = true;
          return Meaning.Value.truth(machine -> machine.get(process.address()) == location ? 1 : 0);
        }
      }
      Meaning local = members.locals().own(member.name());
      if (local == null) {
        throw context.error(
            member.place(),
            "the process "
                + process.name()
                + " has no location or variable '"
                + member.name()
                + "'");
      }
      return noted(local, context);
    }
    if (!(owner instanceof Cells cells && cells.type() instanceof Type.Struct struct)) {
      throw owner instanceof Meaning.Family
          ? context.error(
              member.owner().place(), "this process needs its arguments, as in P(1).name,")
          : context.mismatch("a struct or a process", owner, member.owner().place());
    }
    for (Type.Field field : struct.fields()) {
      if (field.name().equals(member.name())) {
        return cells.part(field.type(), field.offset());
      }
    }
    throw context.error(member.place(), "unknown field '" + member.name() + "'");
  }

  private static Meaning call(Expression.Call call, Context context) {
    Meaning callee = context.compile(call.callee());
    if (callee instanceof Routine routine) {
      return routine.call(call, context);
    }
    if (callee instanceof Meaning.Builtin builtin) {
      if (call.arguments().size() != 1) {
        throw context.error(call.place(), "this function takes one argument");
      }
      return builtin
          .function()
          .apply(context.integer(call.arguments().get(0)), context.site(call.place()));
    }
    if (!(callee instanceof Meaning.Family family)) {
      throw context.mismatch("a function", callee, call.place());
    }
    List<Integer> arguments = call.arguments().stream().map(context::constant).toList();
    Meaning process = family.processes().get(arguments);
    if (process == null) {
      throw context.error(call.place(), "no process of this name has the arguments " + arguments);
    }
    return process;
  }

  private static Meaning not(Meaning operand, Place place, Context context) {
    if (operand instanceof Meaning.Formula formula) {
      return new Meaning.Formula(formula.condition().negate());
    }
    Code code = context.integer(operand, place).code();
    return Meaning.Value.truth(
        code instanceof Code.Constant constant
            ? new Code.Constant(constant.value() == 0 ? 1 : 0)
            : machine -> code.run(machine) == 0 ? 1 : 0);
  }

  private static Meaning conditional(Expression.Conditional conditional, Context context) {
    Place place = conditional.place();
    Code test = context.integer(conditional.test()).code();
    if (context.quantified() && test instanceof Code.Constant constant) {
      return context.compile(constant.value() != 0 ? conditional.then() : conditional.otherwise());
    }
    Meaning then = context.uncertainly(() -> context.compile(conditional.then()));
    Meaning otherwise = context.uncertainly(() -> context.compile(conditional.otherwise()));
    if (test instanceof Code.Constant constant) {
      return constant.value() != 0 ? then : otherwise;
    }
    if (then instanceof Meaning.Formula || otherwise instanceof Meaning.Formula) {
      return new Meaning.Formula(
          new Condition.Junction(
              false,
              List.of(
                  new Condition.Junction(
                      true,
                      List.of(new Condition.Test(test, true), context.condition(then, place))),
                  new Condition.Junction(
                      true,
                      List.of(
                          new Condition.Test(test, false), context.condition(otherwise, place))))));
    }
    if (then instanceof Cells one && otherwise instanceof Cells other) {
      Cells wider = Types.aliasable(one.type(), other.type()) ? one : other;
      if (Types.aliasable(wider.type(), one.type())
          && Types.aliasable(wider.type(), other.type())) {
        List<Storage> owners = new ArrayList<>(one.owners());
        owners.addAll(other.owners());
        Code address = either(test, one.address(), other.address());
        return new Cells(wider.type(), address, owners, one.writable() && other.writable(), null);
      }
    }
    if (then instanceof Meaning.Value one
        && otherwise instanceof Meaning.Value other
        && (one.type() instanceof Type.Nothing || other.type() instanceof Type.Nothing)) {
      return new Meaning.Value(
          new Type.Nothing(), either(test, one.code(), other.code()), Interval.ALL);
    }
    Meaning.Value one = context.value(then, conditional.then().place());
    Type.Range range = (Type.Range) one.type();
    Meaning.Value other = context.value(otherwise, range, conditional.otherwise().place());
    return new Meaning.Value(
        range.isScalar() ? range : Type.Range.WIDE,
        either(test, one.code(), other.code()),
        depth -> one.estimate().interval(depth).hull(other.estimate().interval(depth)));
  }

  private static Code either(Code test, Code then, Code otherwise) {
    return machine -> (test.run(machine) != 0 ? then : otherwise).run(machine);
  }

  /** Unrolls a quantifier, so that each instance names its own clocks and processes. */
  private static Meaning quantifier(Expression.Quantifier quantifier, Context context) {
    Place place = quantifier.place();
    Type.Range range = Types.range(quantifier.binder().type(), context);
    Context expanded = context.times(range, true, place);
    Operator joins = quantifier.operator();
    List<Chains.Operand> instances = new ArrayList<>();
    for (long value = range.low(); value <= range.high(); value++) {
      Context inner = expanded.nested();
      inner.declare(quantifier.binder().name(), Meaning.Value.of(range, (int) value), place);
      long counted = context.shared().instances();
      instances.add(
          new Chains.Operand(
              joins, inner.uncertainly(() -> inner.compile(quantifier.body())), place));
      if (context.shared().instances() == counted) {
        context.shared().countInstance(place);
      }
    }
    return Chains.combine(
        Meaning.Value.of(joins == Operator.AND ? 1 : 0), place, instances, context);
  }
}
