package foa.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static String shown(boolean interactive, Map<String, String> environment) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    Terminal terminal = new Terminal(both, both, interactive, environment);
    Budget budget = Budget.unlimited();
    budget.progress(1_234, 56);
    terminal.progress(budget);
    terminal.result(List.of("empty", "name\u001B[2J"), 0);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aPipeGetsNeitherProgressNorColour() {
    assertThat(shown(false, Map.of("TERM", "xterm"))).isEqualTo("empty\nname?[2J\n");
  }

  @Test
  void aTerminalGetsProgressThatIsWipedBeforeTheAnswer() {
    assertThat(shown(true, Map.of("TERM", "xterm")))
        .matches(
            "\r[\\d.]+ s  1,234 states  56 in the queue  .* MB\r +\r\u001B\\[1;32mempty\u001B\\[0m\n.*\n");
  }

  @Test
  void noColorIsRespected() {
    assertThat(shown(true, Map.of("TERM", "xterm", "NO_COLOR", "1")))
        .contains("states")
        .doesNotContain("\u001B");
  }
}
