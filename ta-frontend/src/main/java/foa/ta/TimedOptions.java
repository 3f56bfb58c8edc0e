package foa.ta;

import foa.core.input.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of the timed front end.
 *
 * @param strictTime whether the times of visible events increase from above 0
 * @param closed whether an edge without a partner is blocked, rather than open to the environment
 * @param hidden channels, or elements such as {@code c[0]}, that are silent on both sides
 * @param project whether to hide every event for which the right model has no edge
 * @param accepting a state formula that replaces the accepting locations of every model
 * @param leftAccepting the same for the left model alone; it wins over {@code accepting}
 * @param rightAccepting the same for the right model alone
 * @param queries queries given as text
 * @param queryFile a {@code .q} file; with neither it nor a query, the model's own are verified
 */
public record TimedOptions(
    boolean strictTime,
    boolean closed,
    List<String> hidden,
    boolean project,
    @Nullable String accepting,
    @Nullable String leftAccepting,
    @Nullable String rightAccepting,
    List<String> queries,
    @Nullable SourceFile queryFile) {
  /** No option is set. */
  public static final TimedOptions DEFAULT =
      new TimedOptions(false, false, List.of(), false, null, null, null, List.of(), null);

  /** Copies the lists. */
  public TimedOptions {
    hidden = List.copyOf(hidden);
    queries = List.copyOf(queries);
  }
}
