package foa.core.engine.antichain.cube;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.engine.antichain.thread.ThreadDomain;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The index and the bipartite matching against a scan that tries every injection. */
class CubeIndexTest {
  private final Random random = new Random(11);
  private final List<Head> heads =
      IntStream.range(0, 70)
          .mapToObj(
              i ->
                  new Head(
                      new TablePredicate("q" + i, Collections.nCopies(i % 3, Sort.INT), false), i))
          .toList();
  private final Domain domain =
      new ThreadDomain(
          new Automaton(List.of(), Terms.TRUE),
          new Universe.Threads(OptionalInt.empty()),
          Budget.unlimited());

  private Cube cube(int atoms, int predicates) {
    Set<List<Integer>> chosen = new HashSet<>();
    for (int i = 0; i < atoms; i++) {
      int head = random.nextInt(predicates);
      chosen.add(
          IntStream.concat(IntStream.of(head), random.ints(heads.get(head).arity(), 0, 4))
              .boxed()
              .toList());
    }
    List<List<Integer>> sorted =
        chosen.stream().sorted(Comparator.comparing(atom -> atom.get(0))).toList();
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] arguments =
        sorted.stream()
            .flatMap(atom -> atom.stream().skip(1))
            .mapToInt(thread -> numbers.computeIfAbsent(thread, unseen -> numbers.size()))
            .toArray();
    return new Cube(
        sorted.stream().map(atom -> heads.get(atom.get(0))).toArray(Head[]::new),
        0,
        arguments,
        numbers.size(),
        new int[0]);
  }

  private static boolean embeds(Cube kept, Cube cube, List<Term> images) {
    List<Term> threads = IntStream.range(0, cube.values()).mapToObj(Terms::number).toList();
    if (images.size() == kept.values()) {
      return cube.atoms(threads).containsAll(kept.atoms(images));
    }
    return threads.stream()
        .anyMatch(
            thread ->
                !images.contains(thread)
                    && embeds(
                        kept, cube, Stream.concat(images.stream(), Stream.of(thread)).toList()));
  }

  @Test
  void coversExactlyWhatSomeInjectionCovers() {
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 60; round++) {
      int predicates = round % 3 == 0 ? heads.size() : 5;
      CubeIndex index = new CubeIndex(domain);
      for (int i = 0; i < 25; i++) {
        index.replaceCovered(new Node(cube(3 + random.nextInt(4), predicates), null, null, 0), 0);
      }
      index.remove(index.nodes().get(0));
      List<Node> kept = index.nodes();
      assertThat(kept).hasSize(index.size());
      for (int i = 0; i < 20; i++) {
        Cube cube = cube(2 + random.nextInt(8), predicates);
        boolean covered = kept.stream().anyMatch(node -> embeds(node.cube(), cube, List.of()));
        assertThat(index.cover(cube) != null).isEqualTo(covered);
        assertThat(index.coversSome(cube))
            .isEqualTo(
                kept.stream()
                    .anyMatch(
                        node ->
                            Arrays.equals(node.cube().heads(), cube.heads())
                                && embeds(cube, node.cube(), List.of())));
        outcomes.add(covered);
      }
    }
    assertThat(outcomes).hasSize(2);
  }
}
