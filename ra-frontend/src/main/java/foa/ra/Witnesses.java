package foa.ra;

import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.ra.encoding.Encoder;
import foa.ra.encoding.Letters;
import foa.ra.model.Action;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Semantics;
import foa.ra.witness.Exchange;
import foa.ra.witness.SmallValues;
import java.util.ArrayList;
import java.util.List;

/** Asks the core for a word of one model that a second, if given, rejects, and replays it. */
final class Witnesses {
  private final List<RegisterAutomaton> models;
  private final List<Semantics> semantics = new ArrayList<>();

  Witnesses(List<RegisterAutomaton> models, Budget budget) {
    this.models = models;
    for (RegisterAutomaton model : models) {
      semantics.add(new Semantics(model, budget));
    }
  }

  /** Tries the encodings in turn, until one answers {@code none} or {@code some}. */
  Answer find(
      String problem,
      List<Encoder.Encoded> encodings,
      Checker checker,
      Verdict none,
      Verdict some) {
    Result.Effort effort = Result.Effort.NONE;
    for (Encoder.Encoded encoded : encodings) {
      // Emptiness of an incomplete encoding proves nothing, so it must not enter a proof.
      if (!encoded.complete() && checker.isReplaying()) {
        break;
      }
      String name = encoded.complete() ? problem : problem + ", among some of the words";
      Result result = checker.check(new Checker.Problem(name, encoded.automaton()));
      effort = effort.plus(result.effort());
      if (result instanceof Result.Unknown unknown) {
        return Answer.unknown(unknown).withEffort(effort);
      } else if (result instanceof Result.NonEmpty found) {
        List<Action> word = encoded.letters().actions(found.word());
        if (isWitness(word)) {
          boolean shortest = found.shortest() && encoded.complete();
          return witnessed(Answer.of(some, effort), word, encoded.letters(), shortest);
        } else if (encoded.faithful()) {
          throw new IllegalStateException("the word " + word + " fails its replay");
        }
      } else if (encoded.complete()) {
        return Answer.of(none, effort);
      }
    }
    return Answer.of(Verdict.UNKNOWN, effort)
        .withMessage(models.get(models.size() - 1).file() + ": " + Encoder.INEXACT);
  }

  private boolean isWitness(List<Action> word) {
    return semantics.get(0).read(word).accepted()
        && (semantics.size() == 1 || !semantics.get(1).read(word).accepted());
  }

  private Answer witnessed(Answer answer, List<Action> found, Letters letters, boolean shortest) {
    List<Action> word = SmallValues.of(found, models, this::isWitness);
    return answer
        .withWord(letters.text(word))
        .withTrace(Exchange.of(word, lanes(word)))
        .withDetail("shortest", shortest);
  }

  /** How each model reads a word. */
  List<Exchange.Lane> lanes(List<Action> word) {
    List<String> names = models.stream().map(Witnesses::shortName).toList();
    if (names.size() == 2 && names.get(0).equals(names.get(1))) {
      names = List.of(models.get(0).file(), models.get(1).file());
    }
    if (names.size() == 2 && names.get(0).equals(names.get(1))) {
      names = List.of(names.get(0) + " (accepting)", names.get(1) + " (rejecting)");
    }
    List<Exchange.Lane> lanes = new ArrayList<>();
    for (Semantics side : semantics) {
      lanes.add(new Exchange.Lane(names.get(lanes.size()), side, side.read(word)));
    }
    return lanes;
  }

  /** The name of a model's file without its folder. */
  static String shortName(RegisterAutomaton model) {
    String file = model.file();
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }
}
