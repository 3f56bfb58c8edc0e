package foa.ra;

import static foa.ra.Models.deq;
import static foa.ra.Models.ralib;
import static org.assertj.core.api.Assertions.assertThat;

import foa.ra.model.RegisterAutomaton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  private final Models models = new Models();

  @ParameterizedTest
  @CsvSource({
    "int,p == r,p != r,false",
    "int,p == r,p == s,true",
    "int,p == 1,p == 2,false",
    "int,p != r && p != s,p == r || p == s,false",
    "int,p != r && p != r,p == r || p == s,true",
    "int,p > 3,p < 4,false",
    "double,p > 3,p < 4,true",
    "double,p < r && r <= s,p >= s,false",
    "double,p <= r,p >= r,true",
    "double,p <= r && p != r,p >= r,false",
    "int,true,false,false"
  })
  void overlappingGuards(String type, String one, String other, boolean overlap) {
    models.read(ralib("a:" + type, "", "r:real=0 s:real=0", "l a l;" + one, "l a l;" + other));
    assertThat(models.warnings)
        .hasSize(overlap ? 1 : 0)
        .allMatch(w -> w.matches("m:3:.*overlap.*line 2.*"));
  }

  @Test
  void distinctRegistersOverlapOnlyInOneOperation() {
    models.read(deq("s:12", "s a Read 1 s", "s a Read 2 s", "s a LFresh 1 s", "s b GFresh 1 s"));
    assertThat(models.warnings).isEmpty();
    models.read(deq("s:12", "s a GFresh 2 s", "s a Read 2 s", "s a LFresh 1 s"));
    assertThat(models.warnings).singleElement().asString().startsWith("m:4:");
  }

  @Test
  void anUnreachablePartIsReadAndReported() {
    models.read(ralib("i", "o", "", "s i t", "t o s", "u o v", "v i u"));
    assertThat(models.warnings)
        .singleElement()
        .asString()
        .contains("unreachable locations 'u', 'v'");
  }

  @Test
  void symbolsOfOneSideAreReportedOnce() {
    RegisterAutomaton left = models.read(ralib("a:int b", "", "", "s a s"));
    RegisterAutomaton right = models.read(ralib("a:uid b", "", "", "s a s"));
    models.frontEnd.encode(left, right);
    models.frontEnd.encode(right, left);
    assertThat(models.warnings).hasSize(2);
    assertThat(models.warnings.get(0)).contains("knows the symbol a(int)");
    assertThat(models.warnings.get(1)).contains("knows the symbol a(uid)");
  }
}
