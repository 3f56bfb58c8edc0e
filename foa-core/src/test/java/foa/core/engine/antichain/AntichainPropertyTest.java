package foa.core.engine.antichain;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Letter;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.Result;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.membership.Membership;
import foa.core.question.Checker;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each answer's evidence is audited, and each "empty" is compared with all short words. */
class AntichainPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 24);
  private static final int PATIENCE = Integer.getInteger("patience", 120_000);
  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final List<Term> TIMES =
      IntStream.range(0, 7).mapToObj(i -> Terms.number(Rational.of(i, 2))).toList();
  private static final List<Term> DATA = IntStream.range(-1, 4).mapToObj(Terms::number).toList();

  @Test
  void deterministicTimedRightSidesAreDecided() {
    decides(
        TIMES,
        (random, seed) ->
            random
                .timed("left", 2, false, seed % 2 == 0)
                .minus(random.timed("right", 2, true, seed % 2 == 0)));
  }

  @Test
  void oneClockRightSidesAreDecided() {
    decides(
        TIMES,
        (random, seed) ->
            random
                .timed("left", 1 + seed % 2, false, false)
                .minus(random.timed("right", 1, false, false)));
  }

  @Test
  void aTimedAutomatonIsIncludedInItsCopy() {
    for (int seed = FIRST; seed < FIRST + SEEDS / 4; seed++) {
      Automaton one = new RandomAutomata(seed).timed("q", 2, false, false);
      assertThat(check(one.minus(new RandomAutomata(seed).timed("q", 2, false, false)), PATIENCE))
          .as("seed " + seed)
          .isInstanceOf(Result.Empty.class);
    }
  }

  @Test
  void deterministicRegisterRightSidesAreDecided() {
    decides(
        DATA,
        (random, seed) -> {
          Sort sort = seed % 3 == 0 ? Sort.REAL : Sort.INT;
          return random
              .data("left", sort, seed % 2 == 0, false)
              .minus(random.data("right", sort, seed % 2 == 0, true));
        });
  }

  @Test
  void aRegisterAutomatonIsIncludedInItsCopy() {
    for (int seed = FIRST; seed < FIRST + SEEDS / 2; seed++) {
      Automaton one = new RandomAutomata(seed).data("q", Sort.INT, seed % 2 == 0, false);
      assertThat(
              check(
                  one.minus(new RandomAutomata(seed).data("q", Sort.INT, seed % 2 == 0, false)),
                  PATIENCE))
          .as("seed " + seed)
          .isInstanceOf(Result.Empty.class);
    }
  }

  @Test
  void unaryThreadAutomataAreDecided() {
    decides(
        DATA,
        (random, seed) ->
            random
                .threads("left", 1, false, OptionalInt.empty())
                .minus(random.threads("right", 1, false, OptionalInt.empty())));
  }

  @Test
  void aFixedNumberOfThreadsIsDecided() {
    decides(
        DATA,
        (random, seed) -> {
          OptionalInt fixed = OptionalInt.of(1 + seed % 3);
          return random
              .threads("left", 2, true, fixed)
              .minus(random.threads("right", 2, true, fixed));
        });
  }

  @Test
  void quantifiersOverAnyNumberOfThreadsGiveNoWrongAnswer() {
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      RandomAutomata random = new RandomAutomata(seed);
      Automaton automaton =
          random
              .threads("left", 2, true, OptionalInt.empty())
              .minus(random.threads("right", 2, true, OptionalInt.empty()));
      if (check(automaton, 300) instanceof Result.Empty) {
        assertThat(acceptsAShortWord(automaton, DATA, List.of())).as("seed " + seed).isFalse();
      }
    }
  }

  private static void decides(
      List<Term> data, BiFunction<RandomAutomata, Integer, Automaton> make) {
    Set<Class<?>> answers = new HashSet<>();
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      Automaton automaton = make.apply(new RandomAutomata(seed * 7919L), seed);
      Result result = check(automaton, PATIENCE);
      assertThat(result).as("seed " + seed).isNotInstanceOf(Result.Unknown.class);
      if (result instanceof Result.Empty) {
        assertThat(acceptsAShortWord(automaton, data, List.of())).as("seed " + seed).isFalse();
      }
      answers.add(result.getClass());
    }
    assertThat(answers).hasSize(2);
  }

  private static Result check(Automaton automaton, long millis) {
    try (Budget budget = Budget.of(Duration.ofMillis(millis))) {
      return new AuditingChecker(new AntichainEngine(), budget)
          .check(new Checker.Problem("it is empty", automaton));
    }
  }

  private static boolean acceptsAShortWord(
      Automaton automaton, List<Term> data, List<Letter> prefix) {
    for (int threads = 1; threads <= (automaton.parameters().isEmpty() ? 1 : 3); threads++) {
      Map<Variable, Term> parameters =
          automaton.parameters().isEmpty()
              ? Map.of()
              : Map.of(Universe.Threads.COUNT, Terms.number(threads));
      if (Membership.accepts(automaton, new Word(prefix, parameters), Budget.unlimited())) {
        return true;
      }
    }
    return prefix.size() < 3
        && automaton.alphabet().stream()
            .anyMatch(
                event ->
                    data.stream()
                        .anyMatch(
                            datum ->
                                acceptsAShortWord(
                                    automaton,
                                    data,
                                    Stream.concat(
                                            prefix.stream(),
                                            Stream.of(new Letter(event, List.of(datum))))
                                        .toList())));
  }
}
