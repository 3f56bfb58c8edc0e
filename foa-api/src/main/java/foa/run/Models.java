package foa.run;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.format.AlternatingFrontEnd;
import foa.core.format.AlternatingModel;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.pa.PredicateFrontEnd;
import foa.pa.ProgramFrontEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One model or two, read by their front end, and the questions on them.
 *
 * @param <M> the front end's model
 */
public final class Models<M> {
  private final Formalism formalism;
  private final FrontEnd<M> frontEnd;

  /** Reads the models anew, so that another thread shares nothing with this front end. */
  private final Function<Budget, Models<?>> again;

  private final List<String> names = new ArrayList<>();
  private final List<M> models = new ArrayList<>();

  private Models(Formalism formalism, FrontEnd<M> frontEnd, Function<Budget, Models<?>> again) {
    this.again = again;
    this.formalism = formalism;
    this.frontEnd = frontEnd;
  }

  /** Reads one file, or a left and a right one of the same formalism. */
  public static Models<?> read(
      List<SourceFile> files, Options options, Consumer<String> warnings, Budget budget) {
    SourceFile first = files.get(0);
    Formalism formalism = Formalism.of(first);
    for (SourceFile file : files.subList(1, files.size())) {
      Formalism other = Formalism.of(file);
      if (other != formalism) {
        throw new InputException(
            "the files are of different formalisms: "
                + first.name()
                + " is "
                + formalism.described()
                + ", and "
                + file.name()
                + " is "
                + other.described());
      }
    }
    options.check(formalism, first.name() + ", " + formalism.described());
    return read(
        formalism,
        formalism.frontEnd(options, warnings, budget),
        files,
        other -> read(files, options, warning -> {}, other));
  }

  private static <M> Models<M> read(
      Formalism formalism,
      FrontEnd<M> frontEnd,
      List<SourceFile> files,
      Function<Budget, Models<?>> again) {
    Models<M> read = new Models<>(formalism, frontEnd, again);
    for (int i = 0; i < files.size(); i++) {
      FrontEnd.Side side =
          files.size() == 1
              ? FrontEnd.Side.ONLY
              : i == 0 ? FrontEnd.Side.LEFT : FrontEnd.Side.RIGHT;
      read.names.add(files.get(i).name());
      read.models.add(frontEnd.read(files.get(i), side));
    }
    return read;
  }

  /** Automata that come from no file. */
  public static Models<?> of(
      List<String> names, List<Automaton> automata, Consumer<String> warnings, Budget budget) {
    Models<AlternatingModel> made =
        new Models<>(
            Formalism.ALTERNATING,
            new AlternatingFrontEnd(warnings, budget),
            other -> of(names, automata, warning -> {}, other));
    made.names.addAll(names);
    for (int i = 0; i < names.size(); i++) {
      made.models.add(
          new AlternatingModel(names.get(i), automata.get(i), List.of(), Set.of(), false));
    }
    return made;
  }

  public Formalism formalism() {
    return formalism;
  }

  /** The formalism and what its front end says of the model. */
  public Answer info() {
    Answer answer =
        Answer.of(Verdict.OK, Result.Effort.NONE).withDetail("formalism", frontEnd.formalism());
    for (Map.Entry<String, Object> entry : frontEnd.info(models.get(0)).entrySet()) {
      answer = answer.withDetail(entry.getKey(), entry.getValue());
    }
    return answer;
  }

  public Drawing draw() {
    return frontEnd.draw(models.get(0));
  }

  public Automaton encode() {
    return frontEnd.encode(models.get(0));
  }

  public Automaton complement() {
    return frontEnd.complement(models.get(0));
  }

  /** The intersection or the union of the two models. */
  public Automaton combine(boolean intersection) {
    List<Automaton> both = frontEnd.encode(models.get(0), models.get(1));
    return intersection ? both.get(0).intersect(both.get(1)) : both.get(0).union(both.get(1));
  }

  /** An encoding of this front end, or a combination of such, as a {@code .pa} file. */
  public String toPa(Automaton automaton) {
    if (frontEnd instanceof PredicateFrontEnd predicates) {
      return predicates.toPa(automaton);
    }
    if (frontEnd instanceof ProgramFrontEnd programs) {
      return programs.toPa(automaton);
    }
    throw new InputException("only predicate automata and programs can be written as .pa");
  }

  public Answer empty(Checker checker) {
    return frontEnd.empty(models.get(0), checker);
  }

  public Answer accepts(TextWord word) {
    return frontEnd.accepts(models.get(0), word);
  }

  public List<Answer> verify(Checker checker) {
    return frontEnd.verify(models.get(0), checker);
  }

  public Answer include(Checker checker) {
    return frontEnd.include(models.get(0), models.get(1), checker);
  }

  /**
   * Two inclusions. A word found by the second settles what the first leaves open.
   *
   * @param scouting makes a further checker, for a search beside the first inclusion
   */
  public Answer equiv(Checker checker, Function<Budget, Checker> scouting) {
    Answer forth;
    Scout scout =
        new Scout(
            checker.budget(),
            budget ->
                checker.isReplaying()
                    ? Answer.of(Verdict.UNKNOWN, Result.Effort.NONE)
                    : again.apply(budget).back(scouting.apply(budget)));
    try (scout) {
      forth = include(new PrefixedChecker("left in right: ", checker));
    } catch (GaveUp gaveUp) {
      return different(scout.found().orElseThrow(() -> gaveUp), 1);
    }
    if (forth.verdict() == Verdict.NOT_INCLUDED) {
      return different(forth, 0);
    }
    Optional<Answer> scouted = scout.found();
    if (scouted.isPresent()) {
      return different(scouted.get(), 1);
    }
    if (forth.verdict() == Verdict.ERROR
        || (forth.verdict() != Verdict.INCLUDED && checker.budget().isStopped())) {
      return forth;
    }
    Answer back = back(checker);
    Result.Effort effort = forth.effort().plus(back.effort());
    if (back.verdict() == Verdict.NOT_INCLUDED) {
      return different(back.withEffort(effort), 1);
    }
    if (forth.verdict() != Verdict.INCLUDED) {
      return forth.withEffort(effort);
    }
    return back.verdict() == Verdict.INCLUDED
        ? back.withVerdict(Verdict.EQUIVALENT).withEffort(effort)
        : back.withEffort(effort).withNote(names.get(0) + " is included in " + names.get(1) + ".");
  }

  private Answer back(Checker checker) {
    return frontEnd.include(
        models.get(1), models.get(0), new PrefixedChecker("right in left: ", checker));
  }

  private Answer different(Answer answer, int accepting) {
    String side = accepting == 0 ? "left" : "right";
    return answer
        .withVerdict(Verdict.NOT_EQUIVALENT)
        .withDetail("side", side)
        .withNote("Only the " + side + " model, " + names.get(accepting) + ", accepts the word.");
  }
}
