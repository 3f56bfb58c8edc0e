package foa.ta.compile;

import foa.ta.code.Choice;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Estimate;
import foa.ta.code.Interval;
import foa.ta.code.Site;
import foa.ta.code.Type;
import foa.ta.model.Instance;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** What a name or an expression stands for. */
sealed interface Meaning
    permits Meaning.Value,
        Meaning.ClockSum,
        Meaning.Formula,
        Meaning.Declared,
        Meaning.Family,
        Meaning.Members,
        Meaning.Builtin,
        Cells,
        Routine {
  /** An integer, a boolean or a scalar; or nothing, for a call that is made for its effect. */
  record Value(Type type, Code code, Estimate estimate) implements Meaning {
    static Value of(int value) {
      return of(Type.Range.WIDE, value);
    }

    static Value of(Type type, int value) {
      return new Value(type, new Code.Constant(value), new Interval(value, value));
    }

    static Value truth(Code code) {
      return code instanceof Code.Constant constant
          ? of(Type.Range.BOOL, constant.value())
          : new Value(Type.Range.BOOL, code, Interval.TRUTH);
    }
  }

  /** {@code plus - minus + offset}. */
  record ClockSum(Choice plus, Choice minus, Value offset) implements Meaning {}

  /** A condition that depends on clocks. */
  record Formula(Condition condition) implements Meaning {}

  /** A type with the qualifiers that it passes on to variables. */
  record Declared(Type type, boolean constant, boolean meta) implements Meaning {}

  /** The processes that one name on the system line gives, by the values of their parameters. */
  record Family(Map<List<Integer>, Members> processes) implements Meaning {}

  /** A function of one integer that needs no declaration. */
  record Builtin(BiFunction<Value, Site, Value> function) implements Meaning {}

  /** What a query can name in a process. */
  record Members(Instance process, Scope locals) implements Meaning {}
}
