package foa.ta;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Answer;
import foa.core.question.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Queries on random networks, against an explicit search. */
class VerifyPropertyTest {
  private static final int ROUNDS = Integer.getInteger("foa.rounds", 25);

  @Test
  void closedNetworksAgreeWithASearchInWholeTimeUnits() {
    compare(true);
  }

  @Test
  void strictBoundsPrioritiesAndDeadlocksAgreeWithASearchOfRegions() {
    compare(false);
  }

  private static void compare(boolean closed) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      RandomNetwork network = RandomNetwork.of(random, closed);
      ExplicitSearch search = new ExplicitSearch(network, closed ? 1 : ExplicitSearch.dense());
      Set<ExplicitSearch.Point> reachable = search.reachable();
      List<String> queries = new ArrayList<>();
      List<Verdict> expected = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        int process = random.nextInt(network.processes().size());
        int location = random.nextInt(RandomNetwork.LOCATIONS);
        int value = random.nextInt(RandomNetwork.VALUES);
        RandomNetwork.Bound bound = RandomNetwork.bound(random, closed, true);
        boolean timed = i % 2 == 0;
        boolean asksDeadlock = !closed && i >= 4;
        boolean stuck = random.nextBoolean();
        String goal =
            "P"
                + process
                + ".l"
                + location
                + " && v == "
                + value
                + (timed ? " && " + bound.text() : "")
                + (asksDeadlock ? (stuck ? " && deadlock" : " && !deadlock") : "");
        boolean found =
            reachable.stream()
                .anyMatch(
                    point ->
                        point.locations().get(process) == location
                            && point.variable() == value
                            && (!timed || bound.holds(point.clocks(), value, search.scale))
                            && (!asksDeadlock || search.isDeadlock(point) == stuck));
        boolean universal = random.nextBoolean();
        queries.add(universal ? "A[] not (" + goal + ")" : "E<> " + goal);
        expected.add(found == universal ? Verdict.VIOLATED : Verdict.SATISFIED);
        counts.merge(found ? Verdict.NONEMPTY : Verdict.EMPTY, 1, Integer::sum);
      }
      assertThat(new Checks().verify(network.text(), queries.toArray(String[]::new)))
          .as("seed %d: %s%n%s", seed, queries, network.text())
          .extracting(Answer::verdict)
          .isEqualTo(expected);
    }
    assertThat(counts.values()).hasSize(2).allMatch(count -> count > ROUNDS);
  }
}
