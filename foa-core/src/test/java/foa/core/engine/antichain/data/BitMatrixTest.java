package foa.core.engine.antichain.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitMatrixTest {
  @Test
  void projectionAndUndoAgreeWithAPlainTable() {
    Random random = new Random(5);
    BitMatrix matrix = new BitMatrix();
    for (int round = 0; round < 100; round++) {
      int size = 1 + random.nextInt(140);
      boolean[][] plain = new boolean[size][size];
      matrix.clear();
      for (int row = 0; row < size; row++) {
        matrix.reserve(row + 1);
        for (int column = 0; column <= row; column++) {
          if (random.nextBoolean()) {
            matrix.set(column, row);
            plain[column][row] = true;
          }
        }
      }
      int mark = matrix.mark();
      random.ints(20, 0, size).forEach(row -> matrix.set(row, random.nextInt(size)));
      matrix.undo(mark);
      List<Integer> order =
          new ArrayList<>(
              IntStream.range(0, size).filter(i -> random.nextInt(20) > 0).boxed().toList());
      Collections.rotate(order, random.nextInt(size));
      int[] kept = order.stream().mapToInt(Integer::intValue).toArray();
      int[] stored = new int[3 + kept.length * BitMatrix.stride(kept.length)];
      matrix.project(kept, stored, 3);
      matrix.load(stored, 3, kept.length);
      assertThat(IntStream.range(0, kept.length * kept.length))
          .allMatch(
              at ->
                  matrix.get(at / kept.length, at % kept.length)
                      == plain[kept[at / kept.length]][kept[at % kept.length]]);
    }
  }
}
