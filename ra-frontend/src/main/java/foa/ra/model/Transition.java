package foa.ra.model;

import foa.core.input.Place;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A transition between two positions in the list of locations.
 *
 * @param symbol a position in the list of symbols
 * @param guard of an output, it reads no parameter
 * @param output what is emitted; null if the transition reads an input
 * @param unseen the parameters whose values must not have occurred in the word so far
 * @param assignments by register; they are simultaneous
 * @param label the transition in the file's own words
 */
public record Transition(
    int source,
    int symbol,
    int target,
    Guard guard,
    @Nullable Output output,
    List<Integer> unseen,
    Map<Integer, Operand> assignments,
    String label,
    Place place) {
  /**
   * The values of an output.
   *
   * @param values for each parameter where it comes from; a parameter stands for a fresh value
   * @param match holds for the letters that show these values
   */
  public record Output(List<Operand> values, Guard match) {}

  /** All that a letter must satisfy, but for {@link #unseen}. */
  public Guard condition() {
    return output == null ? guard : Guard.all(List.of(guard, output.match()));
  }

  /**
   * The same for the transitions that compete in a location: those on one input, or all outputs.
   */
  public int contest() {
    return output == null ? symbol : -1;
  }

  /** This output transition, with no letter that matches it. */
  public Transition withImpossibleOutput() {
    Output none = new Output(Objects.requireNonNull(output).values(), Guard.FALSE);
    return new Transition(source, symbol, target, guard, none, unseen, assignments, label, place);
  }
}
