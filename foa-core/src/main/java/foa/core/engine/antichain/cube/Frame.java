package foa.core.engine.antichain.cube;

import foa.core.formula.Variable;
import org.jspecify.annotations.Nullable;

/** Where the variables of a rule get their handles: an atom's arguments, and the binders above. */
final class Frame {
  static final Frame TOP = new Frame(new int[0], 0);

  private final int[] arguments;
  private final int offset;
  private final @Nullable Frame outer;
  private final @Nullable Variable variable;
  private final int handle;

  Frame(int[] arguments, int offset) {
    this(arguments, offset, null, null, Store.NONE);
  }

  private Frame(
      int[] arguments, int offset, @Nullable Frame outer, @Nullable Variable variable, int handle) {
    this.arguments = arguments;
    this.offset = offset;
    this.outer = outer;
    this.variable = variable;
    this.handle = handle;
  }

  Frame bind(Variable bound, int value) {
    return new Frame(arguments, offset, this, bound, value);
  }

  int argument(int index) {
    return arguments[offset + index];
  }

  /** The handle of a bound variable, or {@link Store#NONE}. */
  int lookUp(Variable wanted) {
    for (Frame frame = this; frame != null; frame = frame.outer) {
      if (wanted.equals(frame.variable)) {
        return frame.handle;
      }
    }
    return Store.NONE;
  }
}
