package foa.ta.model;

import foa.ta.code.Condition;
import foa.ta.syntax.Template;
import java.util.List;

/** A location of one process, with the edges that leave it. */
public record Location(Template.Location syntax, Condition invariant, List<Edge> edges) {
  public boolean stopsTime() {
    return syntax.urgent() || syntax.committed();
  }
}
