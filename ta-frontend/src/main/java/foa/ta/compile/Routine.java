package foa.ta.compile;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Interval;
import foa.ta.code.Machine;
import foa.ta.code.Site;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A compiled function. Nothing is recursive, so its parameters and result have fixed cells. */
final class Routine implements Meaning {
  private static final Pattern HOOK = Pattern.compile("__(ON_\\w+__|before_update|after_update)");

  private record Formal(Declared declared, boolean reference, Storage storage) {}

  private final Item.Function syntax;
  private final List<Formal> formals = new ArrayList<>();
  private final @Nullable Storage result;
  private final Effects effects;
  private @Nullable Code body;

  private Routine(Item.Function syntax, @Nullable Storage result, Effects effects) {
    this.syntax = syntax;
    this.result = result;
    this.effects = effects;
  }

  static void declare(Item.Function function, Context outer) {
    Place place = function.place();
    if (HOOK.matcher(function.name()).matches()) {
      throw outer.error(place, "the hook " + function.name() + " is not read");
    }
    Context context = outer.apart(" in function " + function.name()).nested();
    Type type = Types.resolve(function.result(), context).type();
    if (!type.isData() && !(type instanceof Type.Nothing)) {
      throw outer.error(place, "a function cannot return a clock or a channel");
    }
    Storage result =
        type.isData()
            ? context
                .memory()
                .allocate("the result of " + function.name(), type, Storage.Kind.LOCAL, place)
            : null;
    Routine routine = new Routine(function, result, context.effects());
    outer.declare(function.name(), routine, place);
    for (Item.Parameter parameter : function.parameters()) {
      routine.addFormal(parameter, context);
    }
    routine.body = new Statements(result).compile(function.body(), context);
    Limit.NESTING.check(++context.effects().callDepth, place);
  }

  private void addFormal(Item.Parameter parameter, Context context) {
    Declared declared = Types.of(parameter, context);
    Item.Declarator declarator = parameter.declarator();
    boolean reference = parameter.reference() || !declared.type().isData();
    Storage storage =
        context
            .memory()
            .allocate(
                declarator.name(),
                reference ? Type.Range.WIDE : declared.type(),
                reference ? Storage.Kind.REFERENCE : Storage.Kind.LOCAL,
                declarator.place());
    int slot = storage.address();
    Cells cells =
        reference
            ? new Cells(
                declared.type(),
                machine -> machine.get(slot),
                List.of(storage),
                !declared.constant(),
                null)
            : Cells.of(storage, !declared.constant());
    context.declare(declarator.name(), cells, declarator.place());
    formals.add(new Formal(declared, reference, storage));
  }

  Meaning call(Expression.Call call, Context context) {
    Place place = call.place();
    Code code = body;
    if (code == null) {
      throw context.error(
          place, "recursion is not allowed, and " + syntax.name() + " calls itself");
    }
    if (call.arguments().size() != formals.size()) {
      throw context.error(
          place,
          syntax.name()
              + " takes "
              + formals.size()
              + " arguments, not "
              + call.arguments().size()
              + ",");
    }
    Code[] arguments = new Code[formals.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(formals.get(i), call.arguments().get(i), context);
    }
    context.effects().include(effects);
    Site site = context.site(place);
    Site end = new Site(syntax.place(), "");
    Code invoke =
        machine -> {
          machine.tick();
          bind(arguments, machine, site);
          if (code.run(machine) != Statements.RETURNED && result != null) {
            throw end.error("the function " + syntax.name() + " ends without a value");
          }
          return result == null ? 0 : result.address();
        };
    if (result == null) {
      return new Value(new Type.Nothing(), invoke, Interval.ALL);
    }
    Cells returned = new Cells(result.type(), invoke, List.of(result), false, null);
    return result.type() instanceof Type.Range range
        ? returned.read(range, context.memory())
        : copied(returned, result.type(), place, context);
  }

  /** All arguments are evaluated before any is bound, since one may call this same function. */
  private void bind(Code[] arguments, Machine machine, Site site) {
    int[] values = new int[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].run(machine);
    }
    for (int i = 0; i < values.length; i++) {
      Storage storage = formals.get(i).storage();
      if (storage.type() instanceof Type.Range) {
        machine.store(storage.address(), values[i], site);
      } else {
        machine.copy(values[i], storage.address(), storage.type().size(), site);
      }
    }
  }

  /** Code for the value of a single cell, or else for an address. */
  private static Code argument(Formal formal, Expression expression, Context context) {
    Place place = expression.place();
    Meaning actual = context.compile(expression);
    Type type = formal.declared().type();
    boolean readOnly = formal.declared().constant();
    if (formal.reference()) {
      if (actual instanceof Cells cells
          && Types.aliasable(type, cells.type())
          && (readOnly || cells.writable())) {
        if (formal.storage().isAssigned()) {
          context.effects().write(cells, Interval.ALL);
        }
        return cells.address();
      }
      if (!readOnly) {
        throw context.mismatch(
            "for a reference, a variable that is " + Types.describe(type), actual, place);
      }
    } else if (type instanceof Type.Range range) {
      Value value = Assignments.converted(actual, range, place, context);
      formal.storage().mayHold(value.estimate());
      return value.code();
    } else {
      formal.storage().mayHold(Interval.ALL);
    }
    return copied(actual, type, place, context).address();
  }

  /** A copy that belongs to one call, so that later calls do not disturb it. */
  private static Cells copied(Meaning source, Type type, Place place, Context context) {
    Storage copy = context.memory().allocate("an argument", type, Storage.Kind.LOCAL, place);
    Code assign =
        Assignments.effect(Assignments.assign(Cells.of(copy, true), source, place, context));
    return new Cells(
        type,
        Code.sequence(List.of(assign, new Code.Constant(copy.address()))),
        List.of(copy),
        false,
        null);
  }
}
