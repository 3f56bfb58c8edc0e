package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class BatchTest {
  @TempDir Path folder;

  @BeforeEach
  void copyModel() throws IOException {
    Files.copy(
        Path.of(Run.example("alternating/rising.foada")),
        Files.createDirectory(folder.resolve("sub")).resolve("my model.foada"));
  }

  private Run batch(String text, String... flags) throws IOException {
    Files.writeString(folder.resolve("sub/checks"), text.replace("M", "'my model.foada'"));
    return Run.in(
        folder,
        Stream.concat(Stream.of("batch", "sub/checks"), Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void theExamplesHaveTheirVerdicts() {
    Run run = Run.of("batch", Run.example("checks.txt"), "--jobs", "2", "--timeout", "120");
    assertThat(run.out()).endsWith(" passed, 0 failed\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void aFailingCheckDoesNotStopTheRest() throws Exception {
    Run run =
        batch(
            """
            # a comment
            empty empty M
            nonempty empty "<gone>&"
            nonempty empty 'never closed
            perhaps empty M

            error empty gone
            nonempty empty M  # another
            """,
            "--jobs",
            "3",
            "--junit",
            "results.xml");
    assertThat(
            run.out()
                .lines()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.split(" ", -1)[0]))
        .containsExactly("FAIL", "ERROR", "ERROR", "ERROR", "pass", "pass", "2");
    assertThat(run.out())
        .contains(
            "expected empty, got nonempty",
            "checks:4:1: a quote",
            "checks:5:1: a line starts with");
    assertThat(run.status()).isEqualTo(2);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("results.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
        .containsExactly("6", "1", "3");
    assertThat(suite.getElementsByTagName("error").item(0).getTextContent()).contains("<gone>&");
  }

  @Test
  void shardsShareTheChecksOut() throws IOException {
    List<Integer> lines = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      for (String line :
          batch("ok info M\n".repeat(7), "--shard", shard + "/3", "--json")
              .out()
              .lines()
              .toList()) {
        lines.add(new ObjectMapper().readTree(line).get("line").asInt());
      }
    }
    assertThat(lines).containsExactly(1, 4, 7, 2, 5, 3, 6);
    assertThat(batch("ok info M", "--shard", "0/3").err()).contains("--shard takes");
    assertThat(batch("ok info M", "--shard", "2/2"))
        .isEqualTo(new Run(0, "0 passed, 0 failed\n", ""));
  }

  @Test
  void eachCheckHasItsOwnTimeLimit() throws IOException {
    Files.writeString(folder.resolve("sub/far.foada"), ProcessIT.ENDLESS);
    Run run = batch("nonempty empty far.foada\nok info M --timeout 60\n", "--timeout", "0.2");
    assertThat(run.out()).contains("OPEN ", "1 passed, 1 failed");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void overwritesNeitherTheListNorAModel() throws IOException {
    assertThat(batch("ok info M", "--junit", "sub/my model.foada").err()).contains("is an input");
    assertThat(batch("ok translate M -o checks").out()).contains("is an input");
  }
}
