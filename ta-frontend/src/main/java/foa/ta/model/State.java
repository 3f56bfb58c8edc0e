package foa.ta.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A discrete state, packed: the location of each process and the value of each variable. */
public final class State {
  /** Where a run ends once it has met an acceptance condition on clocks. */
  public static final State ACCEPTED = new State(new long[0]);

  /** Where a run ends in a model error. */
  public static final State FAILED = new State(new long[0]);

  final long[] words;

  State(long[] words) {
    this.words = words;
  }

  /** Whether this is one of the two ends, which have no locations. */
  public boolean isEnd() {
    return words.length == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof State that && !isEnd() && Arrays.equals(words, that.words));
  }

  @Override
  public int hashCode() {
    return (int) (fingerprint() >>> Integer.SIZE);
  }

  /** A hash of 64 bits. Each step of it can be undone, so it tells all short states apart. */
  public long fingerprint() {
    long hash = 0;
    for (long word : words) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    return hash;
  }

  /** Whether no other state of the network has this fingerprint, the two ends aside. */
  public boolean isShort() {
    return words.length == 1;
  }
}
