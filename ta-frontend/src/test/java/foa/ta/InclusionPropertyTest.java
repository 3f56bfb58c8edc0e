package foa.ta;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.formula.Rational;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every engine on random nondeterministic automata, against all short words on a grid. */
class InclusionPropertyTest {
  private static final int ROUNDS = Integer.getInteger("foa.rounds", 8);
  private static final int LETTERS = 3;

  /** Letters of the brute force fall on thirds, and silent steps on a grid this much finer. */
  private static final int FINER = 4;

  /** The set of points that an automaton can be in, on a grid. */
  private record Subset(ExplicitSearch search, Set<ExplicitSearch.Point> points) {
    static Subset start(RandomNetwork automaton, int scale) {
      ExplicitSearch search = new ExplicitSearch(automaton, scale);
      return new Subset(search, Set.of()).closure(Stream.of(search.start()));
    }

    private Subset closure(Stream<ExplicitSearch.Point> reached) {
      int cap = (RandomNetwork.LARGEST + 1) * search.scale;
      Set<ExplicitSearch.Point> all = new HashSet<>();
      Deque<ExplicitSearch.Point> open = new ArrayDeque<>(reached.toList());
      while (!open.isEmpty()) {
        ExplicitSearch.Point point = open.pop();
        List<Integer> capped = point.clocks().stream().map(value -> Math.min(value, cap)).toList();
        if (all.add(new ExplicitSearch.Point(point.locations(), 0, capped))) {
          open.addAll(search.alone(point, ' '));
        }
      }
      return new Subset(search, all);
    }

    Subset waited(int ticks) {
      Subset later = this;
      for (int i = 0; i < ticks; i++) {
        later = closure(later.points.stream().flatMap(point -> search.delay(point, 1).stream()));
      }
      return later;
    }

    Subset read(char event) {
      return closure(points.stream().flatMap(point -> search.alone(point, event).stream()));
    }

    /** Every location but the last accepts, now or after silent steps. */
    boolean accepts() {
      Set<Subset> seen = new HashSet<>();
      for (Subset at = this; seen.add(at); at = at.waited(1)) {
        if (at.points.stream()
            .anyMatch(point -> point.locations().get(0) != RandomNetwork.LOCATIONS - 1)) {
          return true;
        }
      }
      return false;
    }
  }

  private static boolean hasShortCounterexample(
      RandomNetwork left, RandomNetwork right, int finer) {
    Set<List<Subset>> layer =
        Set.of(List.of(Subset.start(left, 3 * finer), Subset.start(right, 3 * finer)));
    for (int letters = 0; letters <= LETTERS; letters++) {
      if (layer.stream().anyMatch(pair -> pair.get(0).accepts() && !pair.get(1).accepts())) {
        return true;
      }
      Set<List<Subset>> next = new HashSet<>();
      Set<List<Subset>> waited = new HashSet<>();
      for (List<Subset> pair : letters < LETTERS ? layer : Set.<List<Subset>>of()) {
        for (List<Subset> at = pair;
            waited.add(at);
            at = List.of(at.get(0).waited(finer), at.get(1).waited(finer))) {
          next.add(List.of(at.get(0).read('c'), at.get(1).read('c')));
          next.add(List.of(at.get(0).read('d'), at.get(1).read('d')));
        }
      }
      layer = next;
    }
    return false;
  }

  private static boolean accepts(RandomNetwork automaton, TextWord word, int finer) {
    List<Rational> times =
        word.letters().stream()
            .map(letter -> Rational.parse(letter.data().get(0)).orElseThrow())
            .toList();
    int scale = finer;
    for (Rational time : times) {
      scale *= time.multiply(Rational.of(scale / finer)).denominator().intValueExact();
    }
    Subset at = Subset.start(automaton, scale);
    int now = 0;
    for (int i = 0; i < times.size(); i++) {
      int tick = times.get(i).multiply(Rational.of(scale)).numerator().intValueExact();
      at = at.waited(tick - now).read(word.letters().get(i).event().charAt(0));
      now = tick;
    }
    return at.accepts();
  }

  @ParameterizedTest
  @CsvSource({
    "antichain, false, 4",
    "impact, false, 1",
    "horn, false, 1",
    "auto, false, 2",
    "auto, true, 4"
  })
  void verdictsAgreeWithBruteForce(String engine, boolean silent, int weight) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    int finer = silent ? FINER : 1;
    for (int seed = 0; seed < weight * ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      int clocks = !silent && seed % 3 == 0 ? 2 : 1;
      RandomNetwork right = RandomNetwork.automaton(random, clocks, silent);
      RandomNetwork left =
          right.withAnEdgeOf(RandomNetwork.automaton(random, clocks, silent), random);
      String leftText = seed % 2 == 0 ? left.text() : left.text().replace("P0", "Q0");
      Answer answer =
          new Checks()
              .engine(engine)
              .within(1000)
              .accepting(seed % 2 == 0 ? "!P0.l2" : "!Q0.l2", "!P0.l2")
              .include(leftText, right.text());
      String description = "seed " + seed + "\n" + leftText + "\n" + right.text();
      counts.merge(answer.verdict(), 1, Integer::sum);
      if (answer.verdict() == Verdict.INCLUDED) {
        assertThat(hasShortCounterexample(left, right, finer)).as(description).isFalse();
      } else if (answer.verdict() == Verdict.NOT_INCLUDED) {
        assertThat(accepts(left, answer.word(), finer)).as(description).isTrue();
        assertThat(accepts(right, answer.word(), finer)).as(description).isFalse();
      } else {
        assertThat(answer.verdict()).as(description).isEqualTo(Verdict.UNKNOWN);
      }
    }

    assertThat(counts).containsKey(Verdict.NOT_INCLUDED);
    if (!engine.equals("horn")) {
      assertThat(counts).containsKey(Verdict.INCLUDED);
    }
  }
}
