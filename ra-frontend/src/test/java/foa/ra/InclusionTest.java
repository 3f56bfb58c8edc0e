package foa.ra;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.question.Answer;
import foa.core.question.Verdict;
import foa.ra.model.Action;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Semantics;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Inclusion of random nondeterministic pairs against brute force, in each format and with each
 * engine. The checker audits every proof and word. Larger runs: {@code -Dpairs=N -Dseed=S}.
 */
class InclusionTest {
  static Stream<Arguments> formatsAndEngines() {
    return Stream.of(RandomModels.values())
        .flatMap(format -> Engines.NAMES.stream().map(engine -> Arguments.of(format, engine)));
  }

  @ParameterizedTest
  @MethodSource("formatsAndEngines")
  void verdictsAgreeWithBruteForce(RandomModels format, String engine) {
    boolean solverFree = engine.equals("antichain");
    int pairs = Integer.getInteger("pairs", solverFree ? 30 : 4);
    Random random = new Random(Long.getLong("seed", 3) + engine.length());
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int round = 0; round < pairs || (seen.isEmpty() && round < 10 * pairs); round++) {
      RegisterOptions options = Models.options(random.nextInt(5) == 0, random.nextBoolean());
      List<String> texts = format.pair(random);
      Models models = new Models(options);
      RegisterAutomaton left = models.read(texts.get(0));
      RegisterAutomaton right = models.read(texts.get(1));
      Answer answer;
      try (Budget budget = Budget.of(Duration.ofMillis(solverFree ? 2000 : 500))) {
        answer =
            models.frontEnd.include(
                left, right, new AuditingChecker(Engines.named(engine), budget));
      }
      String context = options + "\n" + String.join("\n\n", texts);
      Optional<List<Action>> shortest = bruteForce(format, left, right);
      if (answer.verdict() == Verdict.INCLUDED) {
        assertThat(shortest).as(context).isEmpty();
      } else if (answer.verdict() == Verdict.NOT_INCLUDED) {
        assertThat(models.frontEnd.accepts(left, answer.word()).verdict())
            .as(context)
            .isEqualTo(Verdict.ACCEPTED);
        assertThat(models.frontEnd.accepts(right, answer.word()).verdict())
            .as(context)
            .isEqualTo(Verdict.REJECTED);
        if (shortest.isPresent() && answer.details().get("shortest").equals(true)) {
          assertThat(answer.word().letters())
              .as(context)
              .hasSizeLessThanOrEqualTo(shortest.get().size());
        }
      } else if (solverFree
          && !answer.message().contains("time limit")
          && !left.hasGlobalFreshness()
          && !right.hasGlobalFreshness()) {
        assertThat(shortest).as("%s\n%s", answer.message(), context).isEmpty();
      }
      if (answer.verdict() != Verdict.UNKNOWN) {
        seen.add(answer.verdict());
      }
    }
    assertThat(seen).hasSizeGreaterThanOrEqualTo(solverFree ? 2 : 1);
  }

  private static Optional<List<Action>> bruteForce(
      RandomModels format, RegisterAutomaton left, RegisterAutomaton right) {
    Semantics accepting = new Semantics(left, Budget.unlimited());
    Semantics rejecting = new Semantics(right, Budget.unlimited());
    return format.words(left).stream()
        .filter(word -> accepting.read(word).accepted() && !rejecting.read(word).accepted())
        .findFirst();
  }
}
