package foa.run;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Notices a heap so full that the collector takes nearly all the time, which may go on for hours.
 */
final class HeapWatch {
  private static final long WINDOW_MILLIS = 3_000;

  private long windowStart = System.nanoTime() / 1_000_000;
  private long collectingBefore = collectingMillis();

  boolean isExhausted() {
    long now = System.nanoTime() / 1_000_000;
    if (now - windowStart < WINDOW_MILLIS) {
      return false;
    }
    long collecting = collectingMillis();
    boolean stalled = collecting - collectingBefore > 0.9 * (now - windowStart);
    windowStart = now;
    collectingBefore = collecting;
    Runtime runtime = Runtime.getRuntime();
    return stalled && runtime.totalMemory() - runtime.freeMemory() > 0.85 * runtime.maxMemory();
  }

  private static long collectingMillis() {
    long total = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      total += Math.max(0, collector.getCollectionTime());
    }
    return total;
  }
}
