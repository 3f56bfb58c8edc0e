package foa.core.question;

import foa.core.engine.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one question.
 *
 * @param message the reason of unknown and unsupported, or the located text of an error; else empty
 * @param word the counterexample or witness, already replayed
 * @param notes further sentences for the user: assumptions, a proof's assertions, suggestions
 * @param details further JSON keys, such as {@code query} or {@code threads}; values are strings,
 *     numbers, booleans, lists and maps
 */
public record Answer(
    Verdict verdict,
    String message,
    @Nullable TextWord word,
    @Nullable Trace trace,
    List<String> notes,
    Map<String, Object> details,
    Result.Effort effort) {
  public static Answer of(Verdict verdict, Result.Effort effort) {
    return new Answer(verdict, "", null, null, List.of(), Map.of(), effort);
  }

  public static Answer unknown(Result.Unknown unknown) {
    return of(Verdict.UNKNOWN, unknown.effort()).withMessage(unknown.reason());
  }

  public Answer withVerdict(Verdict other) {
    return new Answer(other, message, word, trace, notes, details, effort);
  }

  public Answer withMessage(String other) {
    return new Answer(verdict, other, word, trace, notes, details, effort);
  }

  public Answer withWord(TextWord other) {
    return new Answer(verdict, message, other, trace, notes, details, effort);
  }

  public Answer withTrace(Trace other) {
    return new Answer(verdict, message, word, other, notes, details, effort);
  }

  public Answer withEffort(Result.Effort other) {
    return new Answer(verdict, message, word, trace, notes, details, other);
  }

  public Answer withNote(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new Answer(verdict, message, word, trace, List.copyOf(more), details, effort);
  }

  public Answer withDetail(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.put(key, value);
    return new Answer(
        verdict, message, word, trace, notes, Collections.unmodifiableMap(more), effort);
  }
}
