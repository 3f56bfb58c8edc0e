package foa.ta.compile;

import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.code.Choice;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Machine;
import foa.ta.code.Memory;
import foa.ta.code.ModelError;
import foa.ta.code.Site;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where an expression stands, with the conversions that its users need.
 *
 * @param where ends each message, as in " in a guard of template P"
 * @param expansion how many instances the enclosing selects and quantifiers make of it
 * @param quantified whether a quantifier encloses it
 */
record Context(
    Compilation shared,
    Scope scope,
    String where,
    Effects effects,
    long expansion,
    boolean quantified) {
  Context(Compilation shared, Scope scope, String where) {
    this(shared, scope, where, new Effects(), 1, false);
  }

  /** The same with a new scope inside this one. */
  Context nested() {
    return new Context(shared, new Scope(scope), where, effects, expansion, quantified);
  }

  /** The same for code whose effects are collected apart. */
  Context apart(String otherWhere) {
    return new Context(shared, scope, otherWhere, new Effects(), expansion, quantified);
  }

  /** The same under a select or quantifier over a range. */
  Context times(Type.Range range, boolean quantifier, Place place) {
    Limit.EXPANSION.check(expansion * range.count(), place);
    return new Context(shared, scope, where, effects, expansion * range.count(), quantifier);
  }

  Memory memory() {
    return shared.memory;
  }

  InputException error(Place place, String what) {
    return place.error(what + where);
  }

  /** A place at which the compiled code checks something when it runs. */
  Site site(Place place) {
    shared.mayFail = true;
    return new Site(place, where);
  }

  void declare(String name, Meaning meaning, Place place) {
    if (!scope.declare(name, meaning)) {
      throw error(place, "'" + name + "' is declared twice");
    }
  }

  Meaning compile(Expression expression) {
    shared.budget.check();
    return Expressions.compile(expression, this);
  }

  /** Compiles code that may be passed over. */
  <T> T uncertainly(Supplier<T> compiler) {
    effects.uncertain++;
    T result = compiler.get();
    effects.uncertain--;
    return result;
  }

  /** An integer, a boolean or a scalar. */
  Meaning.Value value(Meaning meaning, Place place) {
    if (meaning instanceof Cells cells && cells.type() instanceof Type.Range range) {
      return cells.read(range, memory());
    }
    if (meaning instanceof Meaning.Value value && value.type() instanceof Type.Range) {
      return value;
    }
    throw mismatch("an integer or a boolean", meaning, place);
  }

  /** A value that may stand where the range is expected: scalars mix with nothing else. */
  Meaning.Value value(Meaning meaning, Type.Range expected, Place place) {
    Meaning.Value value = value(meaning, place);
    if (!Types.mix(expected, (Type.Range) value.type())) {
      throw mismatch(
          expected.isScalar() ? "a scalar of the same set" : "an integer or a boolean",
          meaning,
          place);
    }
    return value;
  }

  Meaning.Value integer(Meaning meaning, Place place) {
    return value(meaning, Type.Range.WIDE, place);
  }

  Meaning.Value integer(Expression expression) {
    return integer(compile(expression), expression.place());
  }

  /** Code for expressions that run for their effect; its value is that of the last. */
  Code sequence(List<Expression> expressions) {
    List<Code> parts = new ArrayList<>();
    for (Expression expression : expressions) {
      Meaning meaning = compile(expression);
      if (meaning instanceof Meaning.Value value) {
        parts.add(value.code());
      } else if (meaning instanceof Cells cells && cells.type().isData()) {
        parts.add(cells.address());
      } else {
        throw mismatch("an assignment or a call", meaning, expression.place());
      }
    }
    return Code.sequence(parts);
  }

  Condition condition(Meaning meaning, Place place) {
    if (meaning instanceof Meaning.Formula formula) {
      return formula.condition();
    }
    return new Condition.Test(integer(meaning, place).code(), true);
  }

  /** The clock or channel in some cells. */
  Choice choice(Cells cells, Place place) {
    Cells.Footprint footprint = cells.footprint();
    if (footprint == null) {
      throw error(
          place,
          "a clock or channel that is passed to a function or picked by ?: cannot be used like this");
    }
    return new Choice(cells.content(memory()), shared.candidates(footprint, place));
  }

  /** The value of an expression that must not depend on variables. */
  int constant(Expression expression) {
    Context inner = apart(where);
    Code code = inner.value(inner.compile(expression), expression.place()).code();
    if (!inner.effects.isConstant()) {
      throw error(expression.place(), "a constant is needed, but this depends on a variable");
    }
    return evaluate(code);
  }

  /** Runs code now, on the initial values. */
  int evaluate(Code code) {
    try {
      return code instanceof Code.Constant constant
          ? constant.value()
          : code.run(Machine.over(memory(), shared.budget));
    } catch (ModelError error) {
      throw error.located();
    }
  }

  InputException mismatch(String needed, Meaning found, Place place) {
    return error(place, needed + " is needed, not " + describe(found) + ",");
  }

  private static String describe(Meaning meaning) {
    if (meaning instanceof Meaning.Value value) {
      return Types.describe(value.type());
    }
    if (meaning instanceof Cells cells) {
      return Types.describe(cells.type());
    }
    if (meaning instanceof Meaning.ClockSum) {
      return "a clock's value";
    }
    if (meaning instanceof Meaning.Formula) {
      return "a condition on clocks";
    }
    return meaning instanceof Meaning.Declared
        ? "a type"
        : meaning instanceof Meaning.Family || meaning instanceof Meaning.Members
            ? "a process"
            : "a function";
  }
}
