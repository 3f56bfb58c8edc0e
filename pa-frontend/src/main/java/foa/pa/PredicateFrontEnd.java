package foa.pa;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Drawing;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.pa.predicate.encoding.PredicateEncoder;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.predicate.model.Run;
import foa.pa.predicate.model.ThreadWord;
import foa.pa.predicate.syntax.PaReader;
import foa.pa.predicate.syntax.PaWriter;
import foa.pa.predicate.view.AutomatonView;
import foa.pa.predicate.view.WordView;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Predicate automata in Duet's {@code .pa} format, over a finite set of threads. */
public final class PredicateFrontEnd implements FrontEnd<PredicateAutomaton> {
  private final PredicateOptions options;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final WordView words;

  public PredicateFrontEnd(PredicateOptions options, Consumer<String> warnings, Budget budget) {
    this.options = options;
    this.warnings = warnings;
    this.budget = budget;
    this.words = new WordView(options.reverse());
  }

  @Override
  public String formalism() {
    return "predicate automaton";
  }

  @Override
  public boolean recognises(SourceFile file) {
    return file.extension().equals("pa") || PaReader.looksLikeOne(file);
  }

  @Override
  public PredicateAutomaton read(SourceFile file, Side side) {
    return PaReader.read(file, warnings, budget);
  }

  @Override
  public Map<String, Object> info(PredicateAutomaton model) {
    return AutomatonView.info(model);
  }

  @Override
  public Drawing draw(PredicateAutomaton model) {
    return AutomatonView.draw(model, budget);
  }

  @Override
  public Automaton encode(PredicateAutomaton model) {
    return new PredicateEncoder(options.threads(), budget).encode(model, "");
  }

  @Override
  public List<Automaton> encode(PredicateAutomaton left, PredicateAutomaton right) {
    PredicateEncoder encoder = new PredicateEncoder(options.threads(), budget);
    return List.of(encoder.encode(left, "left "), encoder.encode(right, "right "));
  }

  /** The model as the text of a {@code .pa} file. */
  public String toPa(PredicateAutomaton model) {
    return toPa(encode(model));
  }

  /** As {@code .pa}, an encoding of this front end, or a boolean combination of such. */
  public String toPa(Automaton automaton) {
    if (options.threads().isPresent()) {
      throw new InputException("a .pa file cannot fix the number of threads; leave --threads out");
    }
    return PaWriter.write(automaton, budget);
  }

  @Override
  public Answer empty(PredicateAutomaton model, Checker checker) {
    Result result =
        checker.check(new Checker.Problem("no word is accepted" + scope(), encode(model)));
    if (result instanceof Result.NonEmpty found) {
      return witness(Verdict.NONEMPTY, found, model, "The automaton accepts the word.");
    }
    return withoutWord(Verdict.EMPTY, result);
  }

  @Override
  public Answer include(PredicateAutomaton left, PredicateAutomaton right, Checker checker) {
    List<Automaton> both = encode(left, right);
    Result result =
        checker.check(
            new Checker.Problem(
                "each word of the left automaton is one of the right" + scope(),
                both.get(0).minus(both.get(1))));
    if (result instanceof Result.NonEmpty found) {
      if (new Run(right, PredicateEncoder.decode(found.word()), budget).accepts()) {
        throw new IllegalStateException("the right automaton accepts the counterexample");
      }
      return witness(
          Verdict.NOT_INCLUDED, found, left, "One automaton has this run, and the other has none.");
    }
    return withoutWord(Verdict.INCLUDED, result);
  }

  /** A word that states no number of threads is accepted if it is for some number. */
  @Override
  public Answer accepts(PredicateAutomaton model, TextWord word) {
    List<ThreadWord.Action> actions = words.actions(word);
    OptionalInt stated = WordView.threads(word);
    OptionalInt fixed = options.threads().isPresent() ? options.threads() : stated;
    if (stated.isPresent() && !stated.equals(fixed)) {
      throw new InputException(
          "the word is for "
              + stated.getAsInt()
              + " threads, but --threads is "
              + fixed.getAsInt());
    }
    int highest = actions.stream().mapToInt(ThreadWord.Action::thread).max().orElse(1);
    Answer rejected = Answer.of(Verdict.REJECTED, Result.Effort.NONE);
    if (highest > fixed.orElse(highest)) {
      return rejected.withNote("Thread " + highest + " is not among 1.." + fixed.getAsInt() + ".");
    }
    // More idle threads than slots make no difference; see Run.
    for (int n = fixed.orElse(highest); n <= fixed.orElse(highest + model.slots()); n++) {
      if (new Run(model, new ThreadWord(actions, n), budget).accepts()) {
        return Answer.of(Verdict.ACCEPTED, Result.Effort.NONE).withDetail("threads", n);
      }
    }
    return fixed.isPresent() ? rejected.withDetail("threads", fixed.getAsInt()) : rejected;
  }

  private Answer witness(
      Verdict verdict, Result.NonEmpty found, PredicateAutomaton model, String conclusion) {
    ThreadWord word = PredicateEncoder.decode(found.word());
    Run run = new Run(model, word, budget);
    boolean wellFormed =
        word.threads() == options.threads().orElse(Math.max(1, word.threads()))
            && word.actions().stream()
                .allMatch(it -> it.thread() >= 1 && it.thread() <= word.threads());
    if (!wellFormed || !run.accepts()) {
      throw new IllegalStateException("the automaton rejects the word that was found: " + word);
    }
    return words.show(Answer.of(verdict, found.effort()), word, run, List.of(conclusion));
  }

  private Answer withoutWord(Verdict verdict, Result result) {
    if (result instanceof Result.Unknown unknown) {
      return Answer.unknown(unknown);
    }
    Answer answer = Answer.of(verdict, result.effort()).withNote("This holds" + scope() + ".");
    return options.threads().isPresent()
        ? answer.withDetail("threads", options.threads().getAsInt())
        : answer;
  }

  private String scope() {
    return options.threads().isPresent()
        ? " where the number of threads is " + options.threads().getAsInt()
        : " for any number of threads";
  }
}
