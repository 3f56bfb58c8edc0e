package foa.ta.model;

import foa.ta.code.Choice;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.syntax.Template;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edge of one process.
 *
 * @param selects the cells that hold the selected values
 * @param resets the clocks that the update is certain to set
 */
public record Edge(
    int process,
    Template.Edge syntax,
    List<Storage> selects,
    Condition guard,
    @Nullable Synchronisation synchronisation,
    Code update,
    Set<Integer> resets) {
  /** The use of a channel. */
  public record Synchronisation(Choice channel, Type.Channel type, boolean sends) {}

  /** The channels that the edge can use, in ascending order. */
  public List<Integer> channels() {
    return synchronisation == null ? List.of() : synchronisation.channel.candidates();
  }

  public boolean canUse(int channel) {
    return Collections.binarySearch(channels(), channel) >= 0;
  }

  public boolean sends() {
    return synchronisation != null && synchronisation.sends;
  }

  public boolean receives() {
    return synchronisation != null && !synchronisation.sends;
  }

  public boolean isUrgent() {
    return synchronisation != null && synchronisation.type.urgent();
  }

  public boolean isBroadcast() {
    return synchronisation != null && synchronisation.type.broadcast();
  }
}
