package foa.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Definition;
import foa.core.automaton.RandomAlternating;
import foa.core.automaton.RandomAlternating.Kind;
import foa.core.budget.Budget;
import foa.core.engine.auto.Engines;
import foa.core.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All engines on the same automata, against each other and against all short event sequences. */
class EnginesPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);
  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final Duration PATIENCE = Duration.ofMillis(Integer.getInteger("patience", 500));
  private static final int SHORT = 4;

  static Automaton automaton(Kind kind, int seed) {
    RandomAlternating random = new RandomAlternating(kind, seed);
    Automaton left = random.automaton("p");
    return switch (seed % 4) {
      case 0 -> left;
      case 1 -> left.intersect(random.automaton("q"));
      default -> left.minus(random.automaton("q"));
    };
  }

  @ParameterizedTest
  @EnumSource
  void noEngineContradictsAnotherOrTheDefinition(Kind kind) {
    int answered = 0;
    try (Solver solver = Solver.open(Budget.unlimited())) {
      for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
        answered += compare(automaton(kind, seed), kind + " " + seed, solver);
      }
    }
    assertThat(answered).isPositive();
  }

  /** Returns how many engines gave an answer. */
  static int compare(Automaton automaton, String name, Solver solver) {
    List<Result> answers = new ArrayList<>();
    for (String engine : Engines.NAMES) {
      Result result = Audit.check(engine, automaton, PATIENCE);
      if (result instanceof Result.Unknown unknown) {
        assertThat(unknown.reason()).as(name).doesNotContain("confirm", "disagree", "failed");
      } else {
        answers.add(result);
      }
    }
    assertThat(answers.stream().map(Object::getClass).distinct()).as(name).hasSizeLessThan(2);
    int noneBelow = 0;
    for (Result result : answers) {
      if (!(result instanceof Result.NonEmpty found)) {
        noneBelow = SHORT;
      } else if (found.shortest()) {
        noneBelow = Math.max(noneBelow, Math.min(SHORT, found.word().letters().size()));
      }
    }
    assertThat(Definition.acceptsShorterThan(automaton, noneBelow, solver)).as(name).isFalse();
    return answers.size();
  }
}
