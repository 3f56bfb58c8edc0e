package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for each model among the examples, and so for each format. */
class ExamplesTest {
  private static final String FOREIGN = "gr\u00f6\u00dfe \u20ac";

  @TempDir Path folder;

  static List<Path> models() throws IOException {
    return Run.models();
  }

  /** The text with a comment that is not ASCII, in the syntax of its format. */
  private static String commented(String extension, String text) {
    return text
        + switch (extension) {
          case "xml" -> "<!-- " + FOREIGN + " -->\n";
          case "foada", "ada" -> "; " + FOREIGN + "\n";
          case "pa" -> "(* " + FOREIGN + " *)\n";
          default -> "// " + FOREIGN + "\n";
        };
  }

  private String meaning(String name, byte[] bytes) throws IOException {
    Files.write(folder.resolve(name), bytes);
    Run drawing = Run.in(folder, "translate", name, "--to", "dot");
    Run info = Run.in(folder, "info", name);
    assertThat(drawing.status() + info.status()).as(drawing.err()).isZero();
    return (drawing.out() + info.out().replaceAll("warnings: .*", "")).replace(name, "FILE");
  }

  @ParameterizedTest
  @MethodSource("models")
  void isReadAlikeHoweverItIsSaved(Path model) throws IOException {
    String extension = model.toString().replaceFirst(".*\\.", "");
    String name = "m." + extension;
    String clean = meaning(name, Files.readAllBytes(model));
    String text = commented(extension, Files.readString(model));
    String windows = text.replace("\n", "\r\n");
    Charset legacy = Charset.forName("windows-1252");
    String declared = text.replaceFirst("(?i)encoding=\"utf-8\"", "encoding=\"ISO-8859-15\"");
    List<byte[]> variants =
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16LE),
            text.replace('\n', '\r').strip().getBytes(StandardCharsets.UTF_8),
            windows.getBytes(legacy),
            declared.getBytes(Charset.forName("ISO-8859-15")));
    for (byte[] variant : variants) {
      assertThat(meaning(name, variant)).isEqualTo(clean);
    }
    assertThat(meaning("My Model." + extension.toUpperCase(Locale.ROOT), variants.get(0)))
        .isEqualTo(clean);
  }

  /** Programs are left out: their automata have no words of their own to ask for. */
  static Stream<Path> automata() throws IOException {
    return Run.models().stream().filter(model -> !model.toString().endsWith(".c"));
  }

  @ParameterizedTest
  @MethodSource("automata")
  void itsEncodingAndComplementAreWrittenAndReadBack(Path path) throws IOException {
    String model = path.toString();
    Run written = Run.in(folder, "translate", model, "-o", "m.foada");
    assertThat(written.verdict()).isEqualTo("ok");
    assertThat(Run.in(folder, "info", "m.foada").verdict()).isEqualTo("ok");
    assertThat(Run.in(folder, "translate", model, "--to", "dot", "--encoded").out())
        .startsWith("digraph");
    Run complemented = Run.in(folder, "complement", model, "-o", "not.foada");
    if (written.err().contains("silent")) {
      assertThat(complemented.err()).contains("silent");
      assertThat(complemented.status()).isEqualTo(2);
      return;
    }
    assertThat(Run.in(folder, "intersect", model, model, "-o", "and.foada").verdict())
        .isEqualTo("ok");
    assertThat(Run.in(folder, "union", model, model, "-o", "or.foada").verdict()).isEqualTo("ok");
    // Words of the model, of its complement and of its encoding must be judged alike by all.
    int words = 0;
    for (String source : List.of(model, "not.foada")) {
      JsonNode answer = Run.in(folder, "empty", source, "--json", "--timeout", "2").json();
      if (answer.has("word")) {
        words++;
        int expected = source.equals(model) ? 0 : 1;
        for (String same : List.of(model, "m.foada", "and.foada", "or.foada")) {
          assertThat(Run.in(folder, "accepts", same, answer.toString()).status())
              .as("%s on %s", same, answer)
              .isEqualTo(expected);
        }
        assertThat(Run.in(folder, "accepts", "not.foada", answer.toString()).status())
            .isEqualTo(1 - expected);
      }
    }
    assertThat(words).isPositive();
  }
}
