package foa.cli.text;

import foa.core.question.Answer;
import foa.core.question.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** An answer for people: the verdict, the word, the run in the model's terms, and notes. */
public final class AnswerText {
  private AnswerText() {}

  /** The lines, of which the first starts with the verdict. */
  public static List<String> lines(Answer answer) {
    List<String> lines = new ArrayList<>();
    Object query = answer.details().get("query");
    lines.add(
        answer.verdict().text() + (query == null ? "" : ": " + value(query).replace('\n', ' ')));
    if (!answer.message().isEmpty()) {
      lines.add("reason: " + answer.message());
    }
    if (answer.verdict() == Verdict.UNKNOWN && answer.effort().states() > 0) {
      lines.add("states: " + answer.effort().states());
    }
    if (answer.verdict() == Verdict.OK) {
      answer.details().forEach((key, value) -> lines.add(key + ": " + value(value)));
    }
    if (answer.word() != null) {
      lines.add(WordSyntax.LABEL + WordSyntax.print(answer.word()));
    }
    if (answer.trace() != null) {
      lines.addAll(TraceText.lines(answer.trace()));
    }
    lines.addAll(answer.notes());
    return lines;
  }

  private static String value(Object value) {
    StringJoiner items = new StringJoiner(", ").setEmptyValue("none");
    if (value instanceof Collection<?> list) {
      list.forEach(item -> items.add(value(item)));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> items.add(key + "=" + value(item)));
    } else {
      return value.toString();
    }
    return items.toString();
  }
}
