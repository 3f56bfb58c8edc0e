package foa.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
  private static final String TEXT = "; caf\u00e9 \u20ac\n(pred (gr\u00f6\u00dfe))\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private SourceFile read(byte[] bytes) throws IOException {
    return SourceFile.read(Files.write(folder.resolve("my model.FOADA"), bytes), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String name) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", ending)).getBytes(Charset.forName(name));
        assertThat(read(bytes).text()).isEqualTo(TEXT);
      }
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsUnmarkedUtf16ThatStartsWithALongForeignComment() throws IOException {
    String text = "; " + "\u6a21\u578b".repeat(300) + "\n(pred (p))\n";
    assertThat(read(text.getBytes(StandardCharsets.UTF_16LE)).text()).isEqualTo(text);
    assertThat(read(text.getBytes(StandardCharsets.UTF_16BE)).text()).isEqualTo(text);
  }

  @Test
  void readsALegacyCodePageAndSaysSo() throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName("windows-1252"))).text()).isEqualTo(TEXT);
    assertThat(warnings).singleElement().asString().contains("my model.FOADA:1:6", "Windows-1252");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1,\u00e9", "windows-1251,\u0416", "Shift_JIS,\u8868", "GBK,\u6a21"})
  void followsADeclaredEncoding(String name, String letter) throws IOException {
    String text = "<?xml version='1.0' encoding='" + name + "'?><a>" + letter + "</a>";
    assertThat(read(text.getBytes(Charset.forName(name))).text()).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsUtf8UnderAStaleDeclaration() throws IOException {
    String text = "<?xml version='1.0' encoding='ISO-8859-1'?><a>gr\u00f6\u00dfe</a>";
    assertThat(read(text.getBytes(StandardCharsets.UTF_8)).text()).isEqualTo(text);
    assertThat(warnings).singleElement().asString().contains("ISO-8859-1", "UTF-8");
  }

  @Test
  void namesAnUnknownEncoding() {
    assertThatThrownBy(
            () -> read("<?xml version='1.0' encoding='x-y'?><a/>".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("unknown encoding 'x-y'");
  }

  @Test
  void refusesBlankBinaryAndMissingFilesByName() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    for (byte[] bytes : List.of(noise, new byte[100], new byte[] {'P', 'K', 3, 4, 0, 0, 8})) {
      assertThatThrownBy(() -> read(bytes))
          .hasMessageContaining("my model")
          .hasMessageContaining("binary");
    }
    for (String blank : List.of("", " \r\n\t", "\uFEFF")) {
      assertThatThrownBy(() -> read(blank.getBytes(StandardCharsets.UTF_8)))
          .hasMessageEndingWith("my model.FOADA: the file is blank");
    }
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> SourceFile.read(folder.resolve("gone"), warnings::add))
        .hasMessageEndingWith("gone: no such file");
    assertThatThrownBy(() -> SourceFile.read(folder, warnings::add)).hasMessageContaining("folder");
  }

  @Test
  void refusesAnOversizedFile() {
    assertThatThrownBy(() -> read(new byte[Limit.FILE_SIZE.most() + 1]))
        .hasMessageContaining(Limit.FILE_SIZE.exceeded());
  }

  @Test
  void givesTheExtensionInLowerCase() throws IOException {
    assertThat(read(new byte[] {'x'}).extension()).isEqualTo("foada");
    assertThat(SourceFile.of("a.b/model", "").extension()).isEmpty();
  }

  @Test
  void anErrorShowsItsLine() {
    InputException error = SourceFile.of("m", "one\r\n\ttwo three\n").at(9).error("wrong");
    assertThat(error).hasMessage("m:2:6: wrong");
    assertThat(error.excerpt()).isEqualTo(" two three\n     ^");
  }
}
