package foa.api;

import foa.core.budget.Budget;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.question.Answer;
import foa.core.question.Checker;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Asks questions about models. It is immutable, and may be shared by threads. When the time or the
 * heap runs out, or the calling thread is interrupted, the verdict is {@link Verdict#UNKNOWN}.
 * Models that do not fit the question or each other are a {@link ModelException}.
 */
public final class Verifier {
  private final @Nullable Duration limit;
  private final Engine engine;

  private Verifier(@Nullable Duration limit, Engine engine) {
    this.limit = limit;
    this.engine = engine;
  }

  /** A verifier with the engine {@link Engine#AUTO} and no time limit. */
  public static Verifier create() {
    return new Verifier(null, Engine.AUTO);
  }

  /** A verifier that gives each call this much time. */
  public Verifier withTimeLimit(Duration time) {
    return new Verifier(time, engine);
  }

  /** A verifier that uses this engine. One that does not apply answers unknown. */
  public Verifier withEngine(Engine chosen) {
    return new Verifier(limit, chosen);
  }

  /** Whether the model accepts no word. */
  public Result empty(Model model) {
    return one(session -> model.alone(session, List.of()).empty(checker(session.budget())));
  }

  /** Whether the right model accepts every word of the left one. */
  public Result include(Model left, Model right) {
    return one(session -> left.beside(right, session).include(checker(session.budget())));
  }

  /** Whether two models accept the same words. */
  public Result equiv(Model left, Model right) {
    return one(
        session -> left.beside(right, session).equiv(checker(session.budget()), this::checker));
  }

  /** Whether the model accepts the word. */
  public Result accepts(Model model, Word word) {
    return one(session -> model.alone(session, List.of()).accepts(word.text()));
  }

  /**
   * Checks a C program's assertions, or a UPPAAL model against these queries or else its own. There
   * is one result for each query, or a single unknown if the time ends before they are read.
   */
  public List<Result> verify(Model model, String... queries) {
    return all(session -> model.alone(session, List.of(queries)).verify(checker(session.budget())));
  }

  private Checker checker(Budget budget) {
    return new SearchingChecker(Engines.named(engine.name().toLowerCase(Locale.ROOT)), budget);
  }

  private Result one(Function<Session, Answer> question) {
    return all(session -> List.of(question.apply(session))).get(0);
  }

  private List<Result> all(Function<Session, List<Answer>> question) {
    Session session = new Session(limit == null ? Budget.unlimited() : Budget.of(limit));
    List<Answer> answers =
        session.run(
            () -> question.apply(session),
            reason ->
                List.of(
                    Answer.of(foa.core.question.Verdict.UNKNOWN, foa.core.engine.Result.Effort.NONE)
                        .withMessage(reason)));
    return answers.stream().map(answer -> new Result(answer, session.warnings())).toList();
  }
}
