package foa.api;

import foa.core.question.Answer;
import foa.core.question.Trace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The answer to one question. */
public final class Result {
  private final Answer answer;
  private final List<String> warnings;

  Result(Answer answer, List<String> warnings) {
    this.answer = answer;
    this.warnings = List.copyOf(warnings);
  }

  /** The verdict. */
  public Verdict verdict() {
    return Verdict.valueOf(answer.verdict().name());
  }

  /** Whether the answer is yes: empty, included, equivalent, accepted, satisfied or safe. */
  public boolean holds() {
    return answer.verdict().status() == 0;
  }

  /** The counterexample or witness. It has been replayed on the models. */
  public Optional<Word> word() {
    return Optional.ofNullable(answer.word()).map(Word::from);
  }

  /** Why the verdict is unknown, unsupported or an error. */
  public Optional<String> reason() {
    return Optional.of(answer.message()).filter(message -> !message.isEmpty());
  }

  /** The UPPAAL query that this answers. */
  public Optional<String> query() {
    return Optional.ofNullable(answer.details().get("query")).map(Object::toString);
  }

  /** Sentences for people: how the word's run ends, assumptions, and suggestions. */
  public List<String> notes() {
    Trace trace = answer.trace();
    return trace == null
        ? answer.notes()
        : Stream.concat(trace.conclusion().stream(), answer.notes().stream()).toList();
  }

  /** What seemed doubtful in the models. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return answer.verdict().text() + reason().map(reason -> ": " + reason).orElse("");
  }
}
