package foa.core.engine.antichain.data;

import java.util.Arrays;

/** A square matrix of bits that can grow, and undo the bits that were set. */
final class BitMatrix {
  private int[] words = new int[0];
  private int stride;
  private int rows;
  private int[] trail = new int[64];
  private int changes;

  /** The number of words in a row of a stored matrix. */
  static int stride(int size) {
    return (size + 31) >>> 5;
  }

  /** A bit of a stored matrix that starts at {@code offset}. */
  static boolean get(int[] stored, int offset, int size, int row, int column) {
    return (stored[offset + row * stride(size) + (column >>> 5)] >>> column & 1) != 0;
  }

  void clear() {
    Arrays.fill(words, 0, rows * stride, 0);
    rows = 0;
    changes = 0;
  }

  void load(int[] stored, int offset, int size) {
    clear();
    reserve(size);
    for (int row = 0; row < size; row++) {
      System.arraycopy(stored, offset + row * stride(size), words, row * stride, stride(size));
    }
  }

  void reserve(int size) {
    // One spare word in each row lets a copy read past a row's last bit.
    if (stride(size) >= stride) {
      int wider = stride(size) + 2;
      int[] larger = new int[wider * wider * 32];
      for (int row = 0; row < rows; row++) {
        System.arraycopy(words, row * stride, larger, row * wider, stride);
      }
      words = larger;
      stride = wider;
    }
    rows = Math.max(rows, size);
  }

  boolean get(int row, int column) {
    return (words[row * stride + (column >>> 5)] >>> column & 1) != 0;
  }

  void set(int row, int column) {
    if (!get(row, column)) {
      if (changes == trail.length) {
        trail = Arrays.copyOf(trail, 2 * changes);
      }
      trail[changes++] = row;
      trail[changes++] = column;
      words[row * stride + (column >>> 5)] |= 1 << column;
    }
  }

  int mark() {
    return changes;
  }

  void undo(int mark) {
    while (changes > mark) {
      int column = trail[--changes];
      words[trail[--changes] * stride + (column >>> 5)] &= ~(1 << column);
    }
  }

  /** Stores the rows and columns listed, copying each run of neighbours a word at a time. */
  void project(int[] kept, int[] stored, int offset) {
    int width = stride(kept.length);
    for (int start = 0, end = 1; start < kept.length; start = end++) {
      while (end < kept.length && (end & 31) != 0 && kept[end] == kept[end - 1] + 1) {
        end++;
      }
      long mask = (1L << (end - start)) - 1;
      int word = kept[start] >>> 5;
      int shift = kept[start] & 31;
      for (int row = 0; row < kept.length; row++) {
        int from = kept[row] * stride + word;
        long pair = (words[from] & 0xFFFFFFFFL) | (long) words[from + 1] << 32;
        stored[offset + row * width + (start >>> 5)] |= (int) (pair >>> shift & mask) << start;
      }
    }
  }
}
