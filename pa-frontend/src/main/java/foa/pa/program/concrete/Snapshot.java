package foa.pa.program.concrete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of the shared variables, and the threads. These are sorted, so that snapshots are
 * equal if threads of one routine have only changed places.
 */
final class Snapshot {
  /** A thread. Its number tells it from the others along one run, and is no part of the state. */
  static final class Strand {
    final int routine;
    final int node;
    final long[] locals;
    final int number;

    Strand(int routine, int node, long[] locals, int number) {
      this.routine = routine;
      this.node = node;
      this.locals = locals;
      this.number = number;
    }
  }

  private static final Comparator<Strand> ORDER =
      Comparator.<Strand>comparingInt(strand -> strand.routine)
          .thenComparingInt(strand -> strand.node)
          .thenComparing((one, other) -> Arrays.compare(one.locals, other.locals));

  final long[] shared;
  final Strand[] strands;
  private final int hash;

  Snapshot(long[] shared, List<Strand> strands) {
    this.shared = shared;
    this.strands = strands.toArray(new Strand[0]);
    Arrays.sort(this.strands, ORDER);
    long mixed = mix(0, shared);
    for (Strand strand : this.strands) {
      mixed = mix(mix(mix(mixed, strand.routine), strand.node), strand.locals);
    }
    hash = Long.hashCode(mixed);
  }

  private static long mix(long hash, long value) {
    return Long.rotateLeft((hash + value + 1) * 0x9E3779B97F4A7C15L, 29);
  }

  private static long mix(long hash, long[] values) {
    long mixed = hash;
    for (long value : values) {
      mixed = mix(mixed, value);
    }
    return mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot that
        && hash == that.hash
        && Arrays.equals(shared, that.shared)
        && Arrays.equals(strands, that.strands, ORDER);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
