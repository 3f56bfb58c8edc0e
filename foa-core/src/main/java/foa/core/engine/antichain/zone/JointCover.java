package foa.core.engine.antichain.zone;

import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Covers a zone by several kept ones, each under its own renaming. It picks a region of what is
 * left, asks the index for a cube that holds it, and subtracts that cube. Every kept zone either
 * holds a region or misses it, so the answer is exact.
 */
final class JointCover {
  private JointCover() {}

  static boolean covers(
      Cube cube, CubeIndex index, Domain domain, Budget budget, BiConsumer<Node, int[]> sink) {
    int n = cube.values();
    Deque<int[]> left = new ArrayDeque<>();
    left.push(cube.constraint());
    while (!left.isEmpty()) {
      budget.check();
      int[] rest = left.pop();
      Cube sample = cube.with(region(rest, n));
      Node node = index.cover(sample);
      if (node == null) {
        return false;
      }
      int[] map = Objects.requireNonNull(domain.embed(node.cube(), sample));
      sink.accept(node, map);
      int[] kept = node.cube().constraint();
      int m = node.cube().values();
      for (int entry = 0; entry < kept.length; entry++) {
        int i = map[entry / m];
        int j = map[entry % m];
        if (kept[entry] < rest[i * n + j]) {
          left.push(Dbm.tightened(rest, n, j, i, Dbm.opposite(kept[entry])));
          rest = Dbm.tightened(rest, n, i, j, kept[entry]);
        }
      }
    }
    return true;
  }

  /** A part of the zone in which each difference is one integer, or between two neighbours. */
  private static int[] region(int[] zone, int n) {
    int[] region = zone.clone();
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        int below = region[j * n + i];
        int above = region[i * n + j];
        long floor =
            below != Dbm.UNBOUNDED ? -(below >> 1) : above != Dbm.UNBOUNDED ? (above >> 1) - 1 : 0;
        if (above != Dbm.bound(floor, false)) {
          Dbm.tighten(region, n, j, i, Dbm.bound(-floor, true));
          Dbm.tighten(region, n, i, j, Dbm.bound(floor + 1, true));
        }
      }
    }
    return region;
  }
}
