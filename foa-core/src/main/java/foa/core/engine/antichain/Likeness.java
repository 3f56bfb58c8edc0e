package foa.core.engine.antichain;

import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Head;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Guesses which atom of the complemented side mirrors the plain side best: the one that shares most
 * values with it, has its arity, and whose name ends most like its name. A bad guess costs time.
 */
final class Likeness {
  private final Map<Head, String> names = new HashMap<>();

  /** The positions among the dual atoms, the likeliest first. */
  List<Integer> order(Cube cube) {
    Head[] heads = cube.heads();
    int plain = heads.length - cube.duals();
    int position = cube.leading();
    int plainValues = 0;
    for (int i = 0; i < plain; i++) {
      position += heads[i].arity();
    }
    for (int i = 0; i < position; i++) {
      plainValues = Math.max(plainValues, cube.arguments()[i] + 1);
    }
    long[] scores = new long[cube.duals()];
    for (int dual = 0; dual < scores.length; dual++) {
      Head head = heads[plain + dual];
      long shared = 0;
      for (int i = 0; i < head.arity(); i++) {
        shared += cube.arguments()[position++] < plainValues ? 1 : 0;
      }
      long likeness = 0;
      for (int i = 0; i < plain; i++) {
        likeness =
            Math.max(
                likeness,
                2L * commonEnding(name(heads[i]), name(head))
                    + (heads[i].arity() == head.arity() ? 1 : 0));
      }
      scores[dual] = (shared << 32) + likeness;
    }
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingLong(dual -> -scores[dual]))
        .toList();
  }

  private String name(Head head) {
    return names.computeIfAbsent(head, unnamed -> unnamed.predicate().name());
  }

  private static int commonEnding(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
      length++;
    }
    return length;
  }
}
