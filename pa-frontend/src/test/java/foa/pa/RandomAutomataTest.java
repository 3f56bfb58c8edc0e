package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.engine.auto.Engines;
import foa.core.input.SourceFile;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.pa.predicate.model.Formula;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.predicate.model.Run;
import foa.pa.predicate.model.ThreadWord;
import foa.pa.predicate.syntax.PaReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the engines on random small predicate automata, against an exhaustive search. */
class RandomAutomataTest {
  private static final int SAMPLES = Integer.getInteger("foa.automata", 12);
  private static final int MOST_THREADS = 3;

  private static String automaton(Random random) {
    int[] arities = {random.nextInt(2), random.nextInt(3), random.nextInt(3)};
    StringBuilder text =
        new StringBuilder(
            "start: ("
                + formula(random, arities, 0, 2)
                + ") /\\ (exists v0. p0("
                + (arities[0] == 0 ? "" : "v0")
                + ")).\n");
    text.append(random.nextInt(3) == 0 ? "final: p1, p2.\n" : "final: p1.\n");
    for (int predicate = 0; predicate < 3; predicate++) {
      for (String letter : List.of("a", "b")) {
        int arity = arities[predicate];
        if (random.nextInt(6) > 0) {
          String names =
              IntStream.range(0, arity).mapToObj(i -> "v" + i).collect(Collectors.joining(", "));
          text.append(
              "p%s(%s) --( %s : v%s )-> %s.\n"
                  .formatted(
                      predicate, names, letter, arity, formula(random, arities, arity + 1, 2)));
        }
      }
    }
    return text.toString();
  }

  private static String formula(Random random, int[] arities, int scope, int depth) {
    int kind = scope == 0 ? 9 : random.nextInt(depth <= 0 ? 4 : 10);
    if (kind < 3) {
      return "p"
          + kind
          + random
              .ints(arities[kind], 0, scope)
              .mapToObj(i -> "v" + i)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    if (kind == 3) {
      return "v" + random.nextInt(scope) + (random.nextBoolean() ? " = v" : " != v") + (scope - 1);
    }
    if (kind == 9) {
      return (random.nextBoolean() ? "(forall v" : "(exists v")
          + scope
          + ". "
          + formula(random, arities, scope + 1, depth - 1)
          + ")";
    }
    return "("
        + formula(random, arities, scope, depth - 1)
        + (kind < 7 ? " /\\ " : " \\/ ")
        + formula(random, arities, scope, depth - 1)
        + ")";
  }

  /** A fact is a predicate followed by its threads. */
  private static boolean holds(
      Formula formula, List<Integer> slots, Set<List<Integer>> facts, int n) {
    if (formula instanceof Formula.Call call) {
      return facts.contains(
          Stream.concat(Stream.of(call.predicate()), call.slots().stream().map(slots::get))
              .toList());
    }
    if (formula instanceof Formula.Same same) {
      return slots.get(same.left()).equals(slots.get(same.right())) == same.equal();
    }
    if (formula instanceof Formula.Connective connective) {
      boolean all = connective.conjunction();
      return connective.operands().stream().allMatch(it -> holds(it, slots, facts, n) == all)
          == all;
    }
    Formula.Binder binder = (Formula.Binder) formula;
    boolean all = binder.universal();
    return IntStream.rangeClosed(1, n)
            .allMatch(it -> holds(binder.body(), with(slots, it), facts, n) == all)
        == all;
  }

  private static List<Integer> with(List<Integer> list, int last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  /**
   * The facts that accept a word: the empty one, or a letter before one that {@code later} accept.
   */
  private static Set<List<Integer>> accepting(
      PredicateAutomaton model, String letter, int thread, Set<List<Integer>> later, int n) {
    Set<List<Integer>> facts = new HashSet<>();
    for (int index = 0; index < model.predicates().size(); index++) {
      PredicateAutomaton.Definition predicate = model.predicates().get(index);
      Stream<List<Integer>> all = Stream.of(List.of(index));
      for (int i = 0; i < predicate.arity(); i++) {
        all = all.flatMap(fact -> IntStream.rangeClosed(1, n).mapToObj(it -> with(fact, it)));
      }
      Formula rule = predicate.rule(model.letters().indexOf(letter));
      all.filter(
              fact ->
                  later == null
                      ? predicate.accepting()
                      : holds(rule, with(fact.subList(1, fact.size()), thread), later, n))
          .forEach(facts::add);
    }
    return facts;
  }

  /** Whether the left accepts a word over n threads that the right rejects. */
  private static boolean differs(PredicateAutomaton left, PredicateAutomaton right, int n) {
    List<List<Set<List<Integer>>>> found = new ArrayList<>();
    found.add(List.of(accepting(left, "", 0, null, n), accepting(right, "", 0, null, n)));
    Set<List<Set<List<Integer>>>> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      List<Set<List<Integer>>> state = found.get(i);
      if (holds(left.start(), List.of(), state.get(0), n)
          && !holds(right.start(), List.of(), state.get(1), n)) {
        return true;
      }
      for (String letter : List.of("a", "b")) {
        for (int thread = 1; thread <= n; thread++) {
          List<Set<List<Integer>>> next =
              List.of(
                  accepting(left, letter, thread, state.get(0), n),
                  accepting(right, letter, thread, state.get(1), n));
          if (seen.add(next)) {
            found.add(next);
          }
        }
      }
    }
    return false;
  }

  private static PredicateAutomaton read(String text) {
    return PaReader.read(SourceFile.of("t.pa", text), warning -> {}, Budget.unlimited());
  }

  /** Words are replayed by the front end, and proofs are checked without a time limit. */
  private static Verdict answer(
      String engine, PredicateAutomaton left, PredicateAutomaton right, OptionalInt threads) {
    boolean mustEnd = engine.equals("antichain") && threads.isPresent();
    Engine limited =
        new Engine() {
          @Override
          public String name() {
            return engine;
          }

          @Override
          public Result check(Automaton automaton, Budget unused) {
            try (Budget brief = Budget.of(Duration.ofMillis(mustEnd ? 60_000 : 200))) {
              return Engines.named(engine).check(automaton, brief);
            }
          }
        };
    Budget budget = Budget.unlimited();
    PredicateFrontEnd front =
        new PredicateFrontEnd(new PredicateOptions(threads, false), warning -> {}, budget);
    Checker checker = new AuditingChecker(limited, budget);
    Verdict verdict =
        (right == null ? front.empty(left, checker) : front.include(left, right, checker))
            .verdict();
    assertThat(mustEnd && verdict == Verdict.UNKNOWN).as("a finite search ends").isFalse();
    return verdict;
  }

  @ParameterizedTest
  @ValueSource(strings = {"antichain", "impact", "horn", "auto"})
  void enginesAgreeWithAnExhaustiveSearch(String engine) {
    PredicateAutomaton nothing = read("start: exists i. i != i. final: none.");
    int samples = engine.equals("antichain") ? 5 * SAMPLES : SAMPLES;
    int decided = 0;
    for (int seed = 0; seed < samples; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      String leftText = automaton(random);
      String rightText = seed % 2 == 0 ? null : automaton(random);
      PredicateAutomaton left = read(leftText);
      PredicateAutomaton right = rightText == null ? null : read(rightText);
      List<Boolean> words =
          IntStream.rangeClosed(1, MOST_THREADS)
              .mapToObj(n -> differs(left, right == null ? nothing : right, n))
              .toList();
      int n = 1 + random.nextInt(MOST_THREADS);
      String sample = "seed %s, %s threads:%n%s%n%s".formatted(seed, n, leftText, rightText);
      Verdict fixed = answer(engine, left, right, OptionalInt.of(n));
      if (fixed != Verdict.UNKNOWN) {
        decided++;
        assertThat(fixed.status() == 1).as(sample).isEqualTo(words.get(n - 1));
      }
      if (answer(engine, left, right, OptionalInt.empty()).status() == 0) {
        assertThat(words).as(sample).containsOnly(false);
      }
    }
    assertThat(decided).isPositive();
  }

  @Test
  void writingAndReadingKeepsLanguagesAndComplements() {
    PredicateFrontEnd front =
        new PredicateFrontEnd(PredicateOptions.DEFAULT, warning -> {}, Budget.unlimited());
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      PredicateAutomaton model = read(automaton(random));
      PredicateAutomaton copy = read(front.toPa(model));
      PredicateAutomaton complement = read(front.toPa(front.complement(model)));
      for (int length = 0; length < 5 && !model.letters().isEmpty(); length++) {
        int n = 1 + random.nextInt(MOST_THREADS);
        ThreadWord word =
            new ThreadWord(
                random
                    .ints(length, 0, model.letters().size())
                    .mapToObj(
                        it -> new ThreadWord.Action(model.letters().get(it), 1 + random.nextInt(n)))
                    .toList(),
                n);
        boolean accepted = new Run(model, word, Budget.unlimited()).accepts();
        assertThat(new Run(copy, word, Budget.unlimited()).accepts())
            .as("seed %s", seed)
            .isEqualTo(accepted);
        assertThat(new Run(complement, word, Budget.unlimited()).accepts())
            .as("seed %s", seed)
            .isNotEqualTo(accepted);
      }
    }
  }
}
