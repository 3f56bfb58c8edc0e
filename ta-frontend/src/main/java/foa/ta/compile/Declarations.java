package foa.ta.compile;

import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Interval;
import foa.ta.code.Memory;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import java.util.ArrayList;
import java.util.List;

/** Declares variables, constants and types, and gives them their first values. */
final class Declarations {
  /** A value for the part of a variable at an offset. */
  private record Part(Type type, int offset, Meaning value, Place place) {}

  private Declarations() {}

  /** Declares names outside any function; the prefix names their process. */
  static void declare(Item item, String prefix, Context context) {
    if (item instanceof Item.Function function) {
      Routine.declare(function, context);
    } else if (item instanceof Item.Variables variables) {
      variables(variables, prefix, false, context);
    } else {
      throw context.error(item.place(), "only variables, types and functions can be declared");
    }
  }

  /** Declares names in a function, and gives the code that initialises them. */
  static Code declareLocal(Item.Variables variables, Context context) {
    return variables(variables, "", true, context);
  }

  private static Code variables(
      Item.Variables variables, String prefix, boolean local, Context context) {
    Meaning.Declared base = Types.resolve(variables.type(), context);
    List<Code> steps = new ArrayList<>();
    for (Item.Declarator declarator : variables.declarators()) {
      Meaning.Declared declared = Types.of(base, declarator, context);
      if (!variables.typedef()) {
        steps.add(variable(declared, declarator, prefix, local, context));
      } else if (declarator.initialiser() == null) {
        context.declare(declarator.name(), declared, declarator.place());
      } else {
        throw context.error(declarator.place(), "a typedef has no initialiser");
      }
    }
    return Code.sequence(steps);
  }

  private static Code variable(
      Meaning.Declared declared,
      Item.Declarator declarator,
      String prefix,
      boolean local,
      Context context) {
    Place place = declarator.place();
    Type type = declared.type();
    Expression initialiser = declarator.initialiser();
    if (!type.isData() && (local || initialiser != null)) {
      throw context.error(
          place,
          "a clock or channel "
              + (local ? "cannot be declared in a function" : "has no initialiser"));
    }
    if (declared.constant() && initialiser == null) {
      throw context.error(place, "the constant '" + declarator.name() + "' needs a value");
    }
    Context inner = context.apart(context.where());
    List<Part> parts = new ArrayList<>();
    if (initialiser != null) {
      flatten(type, 0, initialiser, parts, inner);
    }
    boolean constant = declared.constant() && inner.effects().isConstant();
    if (!local && (inner.effects().writesState || (declared.constant() && !constant))) {
      throw context.error(
          place,
          "the value of '" + declarator.name() + "' must not depend on a variable or change one");
    }
    context.effects().include(inner.effects());
    Storage.Kind kind =
        constant ? Storage.Kind.CONSTANT : local ? Storage.Kind.LOCAL : kind(declared);
    Storage storage = context.memory().allocate(prefix + declarator.name(), type, kind, place);
    Code code = Code.ZERO;
    if (kind == Storage.Kind.LOCAL) {
      code = parts.isEmpty() ? clear(storage, context.memory()) : initialise(storage, parts, inner);
    } else {
      settle(storage, parts, inner);
    }
    if (kind == Storage.Kind.STATE
        && parts.isEmpty()
        && !initialValues(storage, context.memory()).equals(new Interval(0, 0))) {
      context
          .shared()
          .warn(
              place,
              "'"
                  + declarator.name()
                  + "' has no initialiser and cannot be 0, so it starts at its lower bound");
    }
    context.declare(declarator.name(), Cells.of(storage, !declared.constant()), place);
    return code;
  }

  private static Storage.Kind kind(Meaning.Declared declared) {
    return declared.constant()
        ? Storage.Kind.CONSTANT
        : declared.meta() ? Storage.Kind.META : Storage.Kind.STATE;
  }

  /** A by-value parameter of a template: a variable that starts with the argument's value. */
  static Cells parameter(
      Meaning.Declared declared, String name, Meaning value, Place place, Context context) {
    Storage storage = context.memory().allocate(name, declared.type(), kind(declared), place);
    settle(
        storage,
        List.of(new Part(declared.type(), 0, value, place)),
        context.apart(context.where()));
    return Cells.of(storage, !declared.constant());
  }

  private static void flatten(
      Type type, int offset, Expression initialiser, List<Part> parts, Context context) {
    if (!(initialiser instanceof Expression.Braces braces) || type.depth() == 0) {
      parts.add(new Part(type, offset, context.compile(initialiser), initialiser.place()));
      return;
    }
    long needed =
        type instanceof Type.Array array
            ? array.index().count()
            : ((Type.Struct) type).fields().size();
    if (braces.elements().size() != needed) {
      throw context.error(
          braces.place(), needed + " values are needed, not " + braces.elements().size() + ",");
    }
    int at = offset;
    for (int i = 0; i < needed; i++) {
      Type part =
          type instanceof Type.Array array
              ? array.element()
              : ((Type.Struct) type).fields().get(i).type();
      flatten(part, at, braces.elements().get(i), parts, context);
      at += part.size();
    }
  }

  private static Code initialise(Storage storage, List<Part> parts, Context context) {
    List<Code> steps = new ArrayList<>();
    for (Part part : parts) {
      Cells target = Cells.of(storage, true).part(part.type(), part.offset());
      steps.add(
          Assignments.effect(Assignments.assign(target, part.value(), part.place(), context)));
    }
    return Code.sequence(steps);
  }

  /** Computes the initial values now. An error in them is one of the input, not of a run. */
  private static void settle(Storage storage, List<Part> parts, Context context) {
    boolean mayFail = context.shared().mayFail;
    context.evaluate(initialise(storage, parts, context));
    context.shared().mayFail = mayFail;
    storage.holdsOnly(initialValues(storage, context.memory()));
  }

  private static Interval initialValues(Storage storage, Memory memory) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int address = storage.address();
        address < storage.address() + storage.type().size();
        address++) {
      int value = memory.type(address).isData() ? memory.initial(address) : 0;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return new Interval(low, high);
  }

  private static Code clear(Storage storage, Memory memory) {
    storage.mayHold(initialValues(storage, memory));
    int end = storage.address() + storage.type().size();
    return machine -> {
      for (int address = storage.address(); address < end; address++) {
        machine.load(address, ((Type.Range) memory.type(address)).fallback());
      }
      return 0;
    };
  }
}
