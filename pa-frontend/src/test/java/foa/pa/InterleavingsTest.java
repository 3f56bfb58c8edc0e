package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Verdict;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class InterleavingsTest {
  private static final int PROGRAMS = Integer.getInteger("foa.programs", 25);
  private static final int FIRST_SEED = Integer.getInteger("foa.seed", 0);

  @Test
  void verdictsAgreeWithAllInterleavings() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      RandomProgram program = new RandomProgram(new Random(new SplittableRandom(seed).nextLong()));
      Verdict expected = program.fails() ? Verdict.UNSAFE : Verdict.SAFE;
      assertThat(Programs.verify(program.text()).verdict())
          .as("seed %s:%n%s", seed, program.text())
          .isEqualTo(expected);
      counts.merge(expected, 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(2).allMatch(count -> count >= PROGRAMS / 5);
  }
}
