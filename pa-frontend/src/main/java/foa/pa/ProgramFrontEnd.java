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
import foa.pa.predicate.syntax.PaWriter;
import foa.pa.program.analysis.Census;
import foa.pa.program.concrete.Contest;
import foa.pa.program.encoding.ControlAutomaton;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.lowering.CReader;
import foa.pa.program.model.Program;
import foa.pa.program.proof.Verifier;
import foa.pa.program.view.ProgramView;
import foa.pa.program.view.Replay;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Threaded C programs, verified for any number of threads. */
public final class ProgramFrontEnd implements FrontEnd<Program> {
  private static final List<String> ASSUMPTIONS =
      List.of(
          "sequential consistency", "unbounded integers", "operands evaluated from left to right");

  private final ProgramOptions options;
  private final Consumer<String> warnings;
  private final Budget budget;

  public ProgramFrontEnd(ProgramOptions options, Consumer<String> warnings, Budget budget) {
    this.options = options;
    this.warnings = warnings;
    this.budget = budget;
  }

  @Override
  public String formalism() {
    return "C program";
  }

  @Override
  public boolean recognises(SourceFile file) {
    return file.extension().equals("c") || file.extension().equals("i");
  }

  @Override
  public Program read(SourceFile file, Side side) {
    return CReader.read(file, options.defines(), warnings, budget);
  }

  @Override
  public Map<String, Object> info(Program model) {
    return ProgramView.info(new StepGraph(model, budget));
  }

  @Override
  public Drawing draw(Program model) {
    return ProgramView.draw(model, budget);
  }

  /** The automaton of the control flow's failing runs, read backwards. It knows nothing of data. */
  @Override
  public Automaton encode(Program model) {
    return new ControlAutomaton(new StepGraph(model, budget)).failures(options.threads());
  }

  /** A program's automaton, or its complement, as the text of a {@code .pa} file. */
  public String toPa(Automaton automaton) {
    return "(* A letter is a step of a C program's control flow, and a run is read from its end.\n"
        + "   Data plays no part here, so a word need not be a bug: foa verify decides that. *)\n"
        + PaWriter.write(automaton, budget);
  }

  @Override
  public List<Automaton> encode(Program left, Program right) {
    throw onlyVerify();
  }

  @Override
  public Answer empty(Program model, Checker checker) {
    throw onlyVerify();
  }

  @Override
  public Answer include(Program left, Program right, Checker checker) {
    throw onlyVerify();
  }

  @Override
  public Answer accepts(Program model, TextWord word) {
    throw onlyVerify();
  }

  private static InputException onlyVerify() {
    return new InputException(
        "a C program is checked with verify; translate --to pa gives its automaton");
  }

  @Override
  public List<Answer> verify(Program model, Checker checker) {
    StepGraph graph = new StepGraph(model, budget);
    int bound = options.threads().orElse(Census.MANY);
    try (Contest contest = new Contest(graph, checker)) {
      Verifier verifier = contest.verifier();
      Answer answer =
          graph.census().mostThreads() <= bound
              ? answer(contest.decide(), graph)
              : hunt(verifier, graph, bound, checker);
      return List.of(
          answer
              .withEffort(contest.effort())
              .withDetail("rounds", verifier.rounds())
              .withDetail("assumptions", ASSUMPTIONS)
              .withNote("Assumptions: " + String.join(", ", ASSUMPTIONS) + "."));
    }
  }

  /** Looks for a bug with ever more threads, so that a time limit still leaves a statement. */
  private Answer hunt(Verifier verifier, StepGraph graph, int bound, Checker checker) {
    if (checker.isReplaying()) {
      throw new InputException(
          "a search that --threads bounds proves nothing; leave it out with --check-proof");
    }
    int cleared = 0;
    String reason = "the program may start more";
    while (cleared < bound) {
      int threads = Math.min(bound, cleared + 1 + cleared / 4);
      Verifier.Outcome outcome = verifier.verify(OptionalInt.of(threads));
      if (outcome instanceof Verifier.Refuted) {
        return answer(outcome, graph);
      }
      if (outcome instanceof Verifier.Open open) {
        reason = open.reason();
        break;
      }
      cleared = threads;
    }
    Answer unknown = Answer.of(Verdict.UNKNOWN, Result.Effort.NONE);
    return cleared == 0
        ? unknown.withMessage(reason)
        : unknown
            .withMessage(
                "no bug exists in runs that start at most "
                    + cleared
                    + (cleared == 1 ? " thread" : " threads")
                    + ", but "
                    + reason)
            .withDetail("threads", cleared);
  }

  private Answer answer(Verifier.Outcome outcome, StepGraph graph) {
    if (outcome instanceof Verifier.Refuted found) {
      return Replay.of(found, graph, budget).addTo(Answer.of(Verdict.UNSAFE, Result.Effort.NONE));
    }
    if (outcome instanceof Verifier.Proved proof) {
      String facts =
          proof.facts().isEmpty()
              ? "The proof needs no assertion."
              : proof.facts().stream()
                  .collect(Collectors.joining("\n  ", "The assertions of the proof:\n  ", ""));
      return Answer.of(Verdict.SAFE, Result.Effort.NONE)
          .withNote("No run fails, with any number of threads.")
          .withNote(facts)
          .withDetail("assertions", proof.facts());
    }
    Answer unknown =
        Answer.of(Verdict.UNKNOWN, Result.Effort.NONE)
            .withMessage(((Verifier.Open) outcome).reason());
    return graph.census().mostThreads() == Census.MANY
        ? unknown.withNote("--threads N looks for a bug in the runs that start at most N threads.")
        : unknown;
  }
}
