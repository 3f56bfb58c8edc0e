package foa.run;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Notices a heap so full that the collector takes nearly all the time, which may go on for hours.
 */
final class HeapWatch {
  private static final long WINDOW_MILLIS = 3_000;

  /** One long collection of a large heap is no stall. */
  private static final int COLLECTIONS = 5;

  private long windowStart;
  private long millisBefore;
  private long countBefore;

  HeapWatch() {
    restart();
  }

  private void restart() {
    windowStart = System.nanoTime();
    millisBefore = total(true);
    countBefore = total(false);
  }

  boolean isExhausted() {
    long window = (System.nanoTime() - windowStart) / 1_000_000;
    if (window < WINDOW_MILLIS) {
      return false;
    }
    if (total(true) - millisBefore < 0.9 * window) {
      restart();
      return false;
    }
    // Only the old generation need be full, and it has two thirds of the heap.
    Runtime runtime = Runtime.getRuntime();
    return total(false) - countBefore >= COLLECTIONS
        && runtime.totalMemory() - runtime.freeMemory() > 0.6 * runtime.maxMemory();
  }

  /** The time or the number of all collections so far. */
  private static long total(boolean millis) {
    long total = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      total += Math.max(0, millis ? collector.getCollectionTime() : collector.getCollectionCount());
    }
    return total;
  }
}
