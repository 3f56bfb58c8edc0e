package foa.bench.harness;

import foa.bench.task.Tool;
import java.util.Locale;

/**
 * One run of one tool.
 *
 * @param size a number, or for the paper's table a file name
 * @param megabytes the peak resident memory, or 0 where it cannot be measured
 */
public record Measurement(
    String family, String size, Tool tool, Outcome outcome, double seconds, long megabytes) {
  /** How a run ended. */
  public enum Outcome {
    RIGHT,
    WRONG,
    /** The tool gave up, or crashed. */
    NO_ANSWER,
    OUT_OF_TIME,
    OUT_OF_MEMORY;

    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
