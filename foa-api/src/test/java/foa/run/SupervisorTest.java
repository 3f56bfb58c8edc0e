package foa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @Test
  void givesTheWorkALargeStack() {
    assertThat(Supervisor.run(Budget.unlimited(), () -> {}, () -> depth(2_000_000)))
        .isEqualTo(2_000_000);
  }

  @Test
  void leavesWorkBehindThatIgnoresItsTimeLimit() {
    CountDownLatch release = new CountDownLatch(1);
    AtomicInteger ticks = new AtomicInteger();
    try (Budget budget = Budget.of(Duration.ofMillis(10))) {
      assertThatThrownBy(
              () ->
                  Supervisor.run(
                      budget, ticks::incrementAndGet, () -> release.await(1, TimeUnit.MINUTES)))
          .isInstanceOf(GaveUp.class)
          .hasMessageContaining("time limit");
    }
    release.countDown();
    assertThat(ticks).hasPositiveValue();
  }

  @Test
  void aFullHeapIsAReasonToGiveUp() {
    assertThatThrownBy(
            () -> Supervisor.run(Budget.unlimited(), () -> {}, () -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(GaveUp.class)
        .hasMessageContaining("FOA_JAVA_OPTS=-Xmx");
  }
}
