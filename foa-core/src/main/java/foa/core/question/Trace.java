package foa.core.question;

import foa.core.formula.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A replayed run in the model's own terms, for the terminal and for the report.
 *
 * @param lanes the processes, the two sides, or the threads
 * @param start every location, clock, register or variable by name, before the first step
 * @param conclusion sentences on how the run ends, such as the guard that stops the specification
 * @param source for a program, the lines of its file; otherwise empty
 */
public record Trace(
    Kind kind,
    List<String> lanes,
    Map<String, String> start,
    List<Step> steps,
    List<String> conclusion,
    List<String> source) {
  /** How the run is best drawn. */
  public enum Kind {
    /** Steps have times, and lanes are processes. */
    TIMELINE,
    /** Steps are inputs and outputs, and lanes are the models that read them. */
    EXCHANGE,
    /** Lanes are threads. */
    SCHEDULE
  }

  /** What sort of step it is. */
  public enum Role {
    EVENT,
    SILENT,
    INPUT,
    OUTPUT
  }

  /**
   * What one lane does in a step.
   *
   * @param lane an index into the lanes
   * @param label the edge or statement
   * @param line its line in the file, or 0
   * @param stuck whether the lane cannot take the step, or fails in it; the label then says why
   */
  public record Move(int lane, String from, String to, String label, int line, boolean stuck) {}

  /**
   * One step.
   *
   * @param event the letter with its data, such as {@code IPut(3)}; may be empty if silent
   * @param time the absolute time, on a timeline
   * @param changes the entries of the state that this step sets
   * @param clocks the value of each clock just after this step
   */
  public record Step(
      String event,
      Role role,
      @Nullable Rational time,
      List<Move> moves,
      Map<String, String> changes,
      Map<String, String> clocks) {}
}
