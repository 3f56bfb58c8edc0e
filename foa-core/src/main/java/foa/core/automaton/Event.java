package foa.core.automaton;

import foa.core.formula.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of letter: a name, and the sorts of the data values that it carries. Words that users see
 * leave silent events out; to the core they are letters like any other.
 */
public record Event(String name, List<Sort> inputs, boolean silent) {
  /** Copies the list. */
  public Event {
    inputs = List.copyOf(inputs);
  }

  /** A visible event. */
  public Event(String name, List<Sort> inputs) {
    this(name, inputs, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Event that
            && name.equals(that.name)
            && silent == that.silent
            && inputs.equals(that.inputs));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
