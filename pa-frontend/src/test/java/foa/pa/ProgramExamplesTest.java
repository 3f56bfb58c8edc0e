package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "counting-5.c, SAFE", "counter.c, UNSAFE", "mutex.c, SAFE", "peterson.c, SAFE",
    "refcount.c, SAFE", "seats.c, UNSAFE", "seats-checked.c, SAFE", "ticket-lock.c, SAFE"
  })
  void examplesGetTheirVerdicts(String name, Verdict verdict) {
    assertThat(Programs.verify(Programs.example(name), ProgramOptions.DEFAULT).verdict())
        .isEqualTo(verdict);
  }
}
