package foa.bench.micro;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The microbenchmarks measure what they claim to. */
class MicroTest {
  @Test
  void zonesAreIncludedInTheirCopies() {
    ZoneBenchmark zones = new ZoneBenchmark();
    zones.clocks = 4;
    zones.walk();
    assertThat(zones.inclusion()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"data", "threads"})
  void theSmallerCubeEmbeds(String values) {
    EmbeddingBenchmark cubes = new EmbeddingBenchmark();
    cubes.atoms = 4;
    cubes.values = values;
    cubes.walk();
    assertThat(cubes.embedding()).isTrue();
  }
}
