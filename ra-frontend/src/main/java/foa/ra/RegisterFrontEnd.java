package foa.ra;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.ra.analysis.Warnings;
import foa.ra.encoding.Encoder;
import foa.ra.model.Action;
import foa.ra.model.RegisterAutomaton;
import foa.ra.syntax.ModelReader;
import foa.ra.witness.Exchange;
import foa.ra.witness.WordReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The front end for RALib XML, DEQ XML and finite-memory automata. */
public final class RegisterFrontEnd implements FrontEnd<RegisterAutomaton> {
  private final RegisterOptions options;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final Encoder encoder;

  /** Each warning is passed on once, however often its model is read or compared. */
  public RegisterFrontEnd(RegisterOptions options, Consumer<String> warnings, Budget budget) {
    Set<String> given = ConcurrentHashMap.newKeySet();
    this.options = options;
    this.warnings =
        warning -> {
          if (given.add(warning)) {
            warnings.accept(warning);
          }
        };
    this.budget = budget;
    this.encoder = new Encoder(budget);
  }

  @Override
  public String formalism() {
    return "register automaton";
  }

  @Override
  public boolean recognises(SourceFile file) {
    return ModelReader.recognises(file);
  }

  @Override
  public RegisterAutomaton read(SourceFile file, Side side) {
    RegisterAutomaton model = ModelReader.read(file, options.globalFreshness(), warnings, budget);
    if (!options.finals(side).isEmpty()) {
      model = model.accepting(options.finals(side));
    }
    if (options.firstMatch()) {
      model = model.withFirstMatch();
    }
    Warnings.about(model, warnings, budget);
    return model;
  }

  @Override
  public Map<String, Object> info(RegisterAutomaton model) {
    return Overview.info(model, budget);
  }

  @Override
  public Drawing draw(RegisterAutomaton model) {
    return Overview.draw(model, Witnesses.shortName(model));
  }

  @Override
  public Automaton encode(RegisterAutomaton model) {
    return encoder.exactly(List.of(model)).get(0);
  }

  @Override
  public List<Automaton> encode(RegisterAutomaton left, RegisterAutomaton right) {
    return encoder.exactly(pair(left, right));
  }

  @Override
  public Answer empty(RegisterAutomaton model, Checker checker) {
    Answer answer =
        new Witnesses(List.of(model), budget)
            .find(
                "the register automaton accepts no word",
                List.of(encoder.words(model)),
                checker,
                Verdict.EMPTY,
                Verdict.NONEMPTY);
    return model.locations().stream().allMatch(RegisterAutomaton.Location::accepting)
        ? answer.withNote("Every location accepts; name the ones to reach with --final.")
        : answer;
  }

  @Override
  public Answer include(RegisterAutomaton left, RegisterAutomaton right, Checker checker) {
    List<RegisterAutomaton> pair = pair(left, right);
    return new Witnesses(pair, budget)
        .find(
            "the second register automaton accepts every word of the first",
            encoder.difference(pair.get(0), pair.get(1)),
            checker,
            Verdict.INCLUDED,
            Verdict.NOT_INCLUDED);
  }

  @Override
  public Answer accepts(RegisterAutomaton model, TextWord word) {
    List<Action> actions = WordReader.read(word, model, warnings);
    List<Exchange.Lane> lanes = new Witnesses(List.of(model), budget).lanes(actions);
    Verdict verdict = lanes.get(0).outcome().accepted() ? Verdict.ACCEPTED : Verdict.REJECTED;
    return Answer.of(verdict, Result.Effort.NONE).withTrace(Exchange.of(actions, lanes));
  }

  private List<RegisterAutomaton> pair(RegisterAutomaton left, RegisterAutomaton right) {
    RegisterAutomaton first = left.typedLike(right);
    RegisterAutomaton second = right.typedLike(left);
    Warnings.aboutSymbols(first, second, warnings);
    Warnings.aboutSymbols(second, first, warnings);
    return List.of(first, second);
  }
}
