package foa.ta.compile;

import foa.ta.code.Code;
import foa.ta.code.Interval;
import foa.ta.code.Site;
import foa.ta.code.Type;
import foa.ta.syntax.Operator;

/** The names that every model can use. */
final class Builtins {
  private Builtins() {}

  static Scope scope() {
    Scope scope = new Scope(null);
    type(scope, "int", Type.Range.INT);
    type(scope, "bool", Type.Range.BOOL);
    type(scope, "clock", new Type.Clock());
    type(scope, "chan", new Type.Channel(false, false));
    type(scope, "void", new Type.Nothing());
    for (int bits = Byte.SIZE; bits <= Integer.SIZE; bits *= 2) {
      int high = (int) ((1L << (bits - 1)) - 1);
      type(scope, "int" + bits + "_t", new Type.Range(-high - 1, high, "int"));
      scope.declare("INT" + bits + "_MIN", Meaning.Value.of(-high - 1));
      scope.declare("INT" + bits + "_MAX", Meaning.Value.of(high));
      if (bits < Integer.SIZE) {
        type(scope, "uint" + bits + "_t", new Type.Range(0, 2 * high + 1, "int"));
        scope.declare("UINT" + bits + "_MAX", Meaning.Value.of(2 * high + 1));
      }
    }
    scope.declare("abs", new Meaning.Builtin(Builtins::absolute));
    scope.declare("assert", new Meaning.Builtin(Builtins::assertion));
    return scope;
  }

  private static void type(Scope scope, String name, Type type) {
    scope.declare(name, new Meaning.Declared(type, false, false));
  }

  private static Meaning.Value absolute(Meaning.Value argument, Site site) {
    Code code =
        machine -> {
          int value = argument.code().run(machine);
          return value < 0 ? Arithmetic.apply(Operator.MINUS, 0, value, site) : value;
        };
    return new Meaning.Value(
        Type.Range.WIDE,
        code,
        depth ->
            new Interval(0, argument.estimate().interval(depth).magnitude())
                .within(Type.Range.WIDE));
  }

  private static Meaning.Value assertion(Meaning.Value argument, Site site) {
    Code code =
        machine -> {
          if (argument.code().run(machine) == 0) {
            throw site.error("an assertion fails");
          }
          return 0;
        };
    return new Meaning.Value(new Type.Nothing(), code, Interval.ALL);
  }
}
