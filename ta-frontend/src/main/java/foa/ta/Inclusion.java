package foa.ta;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.ta.code.Condition;
import foa.ta.encoding.Encoding;
import foa.ta.encoding.Silence;
import foa.ta.model.Instance;
import foa.ta.model.Language;
import foa.ta.run.Membership;
import foa.ta.run.Replay;
import foa.ta.run.Run;
import foa.ta.run.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Decides inclusion. A specification without silent steps is complemented as it is. One with them
 * is tried with more and more of its runs: emptiness at any stage proves inclusion, and a word
 * counts only once the exact membership test shows that the specification rejects it.
 */
final class Inclusion {
  private static final String NAME = "every word of the left model is one of the right";
  private static final String RIGHT = "right ";

  private final Language left;
  private final Language right;
  private final boolean marked;
  private final Encoding encoding;
  private final Checker checker;
  private Result.Effort effort = Result.Effort.NONE;
  private String reason = "";
  private boolean spurious;

  /** {@code marked} says whether the right side accepts by its marked locations. */
  Inclusion(Language left, Language right, boolean marked, Encoding encoding, Checker checker) {
    this.left = left;
    this.right = right;
    this.marked = marked;
    this.encoding = encoding;
    this.checker = checker;
  }

  /**
   * One try at a proof.
   *
   * @param manner what the right side is limited to; empty if it has all its runs
   * @param system the left side with the letters that the difference reads
   */
  private record Stage(String manner, Language system, Supplier<Automaton> difference) {}

  Answer decide() {
    try {
      for (Stage stage : stages()) {
        Optional<Answer> answer = isOver() ? Optional.empty() : attempt(stage);
        if (answer.isPresent()) {
          return answer.get();
        }
      }
      return right.hasSilentSteps() ? refute().orElseGet(this::unknown) : unknown();
    } catch (GaveUp stopped) {
      reason = stopped.reason();
      return unknown();
    }
  }

  private Answer unknown() {
    String cause =
        spurious
            ? "; the specification's silent steps accept each word that was tried as a counterexample"
            : "";
    return Answer.unknown(new Result.Unknown(reason + cause, effort));
  }

  private List<Stage> stages() {
    List<Stage> stages = new ArrayList<>();
    if (processNames(left).size() > 1 && processNames(right).containsAll(processNames(left))) {
      stages.add(
          mirrored(
              ", whose processes go where their namesakes go",
              left.detailed(),
              right.detailed(),
              List.of()));
    }
    List<Event> passes = new ArrayList<>(left.labelling().silentEvents());
    boolean shared = passes.removeAll(right.labelling().silentEvents());
    if (!right.hasSilentSteps()) {
      stages.add(mirrored("", left, right, passes));
      return stages;
    }
    if (shared) {
      stages.add(
          mirrored(
              ", whose processes copy the silent steps of their namesakes", left, right, passes));
    }
    stages.add(
        new Stage(
            ", whose silent steps fall on those of the left",
            left,
            chained(new Silence.Instant())));
    stages.add(
        new Stage(
            ", whose silent steps also fall on the moments when they are due",
            left,
            chained(new Silence.Paced())));
    stages.add(
        new Stage(", whose silent steps fall at any time", left, chained(new Silence.Unrolled())));
    return stages;
  }

  private static Set<String> processNames(Language language) {
    return language.network().processes().stream().map(Instance::name).collect(Collectors.toSet());
  }

  /** The right side answers each letter with one step, but for those that pass. */
  private Stage mirrored(
      String manner, Language system, Language specification, List<Event> passes) {
    return new Stage(
        manner,
        system,
        () ->
            encoding
                .stepwise(system, Encoding.Extras.ERRORS, "")
                .minus(
                    encoding.stepwise(
                        specification, new Encoding.Extras(false, false, passes), RIGHT)));
  }

  private Supplier<Automaton> chained(Silence silence) {
    boolean marksEnd =
        !silence.isInstant() && !right.semantics().acceptance().equals(Condition.Test.TRUE);
    List<Event> ticks = silence instanceof Silence.Paced ? List.of(Encoding.TICK) : List.of();
    List<Event> passes = new ArrayList<>(left.labelling().silentEvents());
    passes.addAll(ticks);
    return () ->
        encoding
            .stepwise(left, new Encoding.Extras(true, marksEnd, ticks), "")
            .minus(encoding.chained(right, silence, passes, RIGHT));
  }

  /** Whether the time is up, with the reason on record. */
  private boolean isOver() {
    if (reason.isEmpty()) {
      checker.budget().check();
    }
    return !reason.isEmpty() && checker.budget().isStopped();
  }

  /** The answer that one stage gives, if it gives one. */
  private Optional<Answer> attempt(Stage stage) {
    Result result = check(NAME + stage.manner(), stage.difference().get());
    if (result instanceof Result.Empty) {
      return Optional.of(included());
    }
    Optional<Answer> answer = confirm(result, stage.system());
    if (result instanceof Result.NonEmpty && answer.isEmpty() && stage.manner().isEmpty()) {
      throw new IllegalStateException("the right model accepts the counterexample");
    }
    return answer;
  }

  /**
   * Looks among ever longer words. Within a horizon emptiness proves nothing, so this never does.
   */
  private Optional<Answer> refute() {
    long unit = Math.max(left.clocks().largest(), right.clocks().largest()) + 1;
    for (int letters = 2; letters > 0 && !checker.isReplaying() && !isOver(); letters *= 2) {
      long time = Math.min(unit * (letters / 2), Integer.MAX_VALUE);
      Automaton difference = chained(new Silence.Within(time)).get();
      Result result =
          check(
              "no counterexample has at most " + letters + " steps and ends by time " + time,
              difference.intersect(encoding.horizon(difference.alphabet(), letters, time)));
      Optional<Answer> answer = confirm(result, left);
      if (answer.isPresent() || result instanceof Result.Unknown) {
        return answer;
      }
    }
    return Optional.empty();
  }

  private Result check(String name, Automaton automaton) {
    Result result = checker.check(new Checker.Problem(name, automaton));
    effort = effort.plus(result.effort());
    reason = result instanceof Result.Unknown unknown ? unknown.reason() : "";
    return result;
  }

  /** Inclusion holds; but the answer also says that the right side reaches no error. */
  private Answer included() {
    if (right.network().mayFail() || !marked) {
      Language failing = right.acceptingNothing(checker.budget());
      Result result =
          check(
              "the right model reaches no error",
              encoding.stepwise(failing, Encoding.Extras.ERRORS, RIGHT));
      if (result instanceof Result.Unknown) {
        return Answer.unknown(new Result.Unknown(reason, effort));
      }
      if (result instanceof Result.NonEmpty found) {
        Run run = Replay.of(failing, Encoding.cues(found), checker.budget());
        return Answers.error(run, run.error().orElseThrow(), effort);
      }
    }
    return Answer.of(Verdict.INCLUDED, effort);
  }

  private Optional<Answer> confirm(Result result, Language system) {
    if (!(result instanceof Result.NonEmpty found)) {
      return Optional.empty();
    }
    Run replayed = Replay.of(system, Encoding.cues(found), checker.budget());
    Run run = new Run(left, replayed.start(), replayed.steps());
    if (run.error().isPresent()) {
      return Optional.of(Answers.error(run, run.error().get(), effort));
    }
    Membership.Outcome outcome = Membership.of(right, run.word(), checker.budget());
    if (outcome.accepted()) {
      spurious = right.hasSilentSteps();
      return Optional.empty();
    }
    Run attempt = outcome.run();
    if (attempt != null && attempt.error().isPresent()) {
      return Optional.of(Answers.error(attempt, attempt.error().get(), effort));
    }
    Answer answer =
        Answer.of(Verdict.NOT_INCLUDED, effort)
            .withWord(Answers.word(run))
            .withTrace(Traces.counterexample(run, outcome, marked));
    return Optional.of(withSuggestion(answer, run.word()));
  }

  private Answer withSuggestion(Answer answer, List<Letter> word) {
    Set<Event> known = Set.copyOf(right.labelling().visibleEvents());
    return word.stream()
        .map(Letter::event)
        .filter(event -> !known.contains(event))
        .findFirst()
        .map(
            event ->
                answer.withNote(
                    "The specification has no edge for "
                        + event.name()
                        + "; --project hides all such events."))
        .orElse(answer);
  }
}
