package foa.ta.model;

import foa.ta.clock.Constraint;
import foa.ta.code.Condition;
import foa.ta.code.Machine;
import foa.ta.syntax.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A location of one process, with the edges that leave it.
 *
 * @param fixed the invariant's value, if it depends on no variable
 */
public record Location(
    Template.Location syntax, Condition invariant, @Nullable Constraint fixed, List<Edge> edges) {
  /** The clock values that the invariant allows in the loaded state. */
  Constraint allowed(Machine machine) {
    return fixed != null ? fixed : invariant.evaluate(machine);
  }

  public boolean stopsTime() {
    return syntax.urgent() || syntax.committed();
  }
}
