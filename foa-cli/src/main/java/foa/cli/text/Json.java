package foa.cli.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes answers and plain values as JSON on one line. */
public final class Json {
  private Json() {}

  /** The keys of an answer, in order. */
  public static Map<String, Object> of(Answer answer, long millis) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("verdict", answer.verdict().text());
    if (!answer.message().isEmpty()) {
      keys.put(answer.verdict() == Verdict.ERROR ? "message" : "reason", answer.message());
    }
    TextWord word = answer.word();
    if (word != null) {
      keys.put(
          "word",
          word.letters().stream()
              .map(letter -> pair("event", letter.event(), "data", letter.data()))
              .toList());
      Map<String, String> parameters = new LinkedHashMap<>(word.parameters());
      if (answer.details().containsKey("threads")) {
        parameters.remove("n");
      }
      if (!parameters.isEmpty() && !answer.details().containsKey("before")) {
        keys.put("parameters", parameters);
      }
    }
    answer.details().forEach(keys::putIfAbsent);
    List<String> notes =
        new ArrayList<>(answer.trace() == null ? List.of() : answer.trace().conclusion());
    notes.addAll(answer.notes());
    if (!notes.isEmpty()) {
      keys.putIfAbsent("notes", notes);
    }
    if (answer.verdict() != Verdict.ERROR) {
      keys.put("engine", answer.effort().engine());
      keys.put("stats", pair("millis", millis, "states", answer.effort().states()));
    }
    return keys;
  }

  private static Map<String, Object> pair(String key, Object value, String otherKey, Object other) {
    Map<String, Object> pair = new LinkedHashMap<>();
    pair.put(key, value);
    pair.put(otherKey, other);
    return pair;
  }

  /** Writes strings, numbers, booleans, and collections and maps of such. */
  public static String text(Object value) {
    StringBuilder out = new StringBuilder();
    append(value, out);
    return out.toString();
  }

  private static void append(Object value, StringBuilder out) {
    String gap = "";
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        append(entry.getKey().toString(), out.append(gap));
        append(entry.getValue(), out.append(": "));
        gap = ", ";
      }
      out.append('}');
    } else if (value instanceof Collection<?> items) {
      out.append('[');
      for (Object item : items) {
        append(item, out.append(gap));
        gap = ", ";
      }
      out.append(']');
    } else if (value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      JsonStringEncoder.getInstance().quoteAsString(value.toString(), out.append('"'));
      out.append('"');
    }
  }
}
