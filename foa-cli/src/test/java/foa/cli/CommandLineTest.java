package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import foa.cli.syntax.Command;
import foa.cli.syntax.Flag;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandLineTest {
  private static final String RISING = Run.example("alternating/rising.foada");
  private static final String POSITIVE = Run.example("alternating/positive.foada");
  private static final String DISTINCT = Run.example("alternating/distinct.foada");

  @TempDir Path folder;

  @Test
  void printsTheVerdictAndExitsWithItsStatus() {
    assertThat(Run.of("equiv", RISING, RISING)).isEqualTo(new Run(0, "equivalent\n", ""));
    assertThat(Run.of("accepts", RISING, "a(2) a(1)")).isEqualTo(new Run(1, "rejected\n", ""));
    assertThat(Run.of("--timeout", "60", "accepts", RISING, ""))
        .isEqualTo(new Run(0, "accepted\n", ""));
  }

  @Test
  void jsonHoldsTheWordTheEngineAndTheEffort() throws IOException {
    Run run = Run.of("include", RISING, POSITIVE, "--json", "--engine", "antichain");
    JsonNode answer = run.json();
    assertThat(run.status()).isEqualTo(1);
    assertThat(answer.get("verdict").asText()).isEqualTo("not-included");
    assertThat(answer.at("/word/0/event").asText()).isEqualTo("a");
    assertThat(Integer.parseInt(answer.at("/word/0/data/0").textValue())).isNotPositive();
    assertThat(answer.get("engine").asText()).isEqualTo("antichain");
    assertThat(answer.at("/stats/millis").isNumber() && answer.at("/stats/states").isNumber())
        .isTrue();
  }

  @Test
  void equivSaysWhichSideAcceptsTheWord() throws IOException {
    assertThat(Run.of("equiv", RISING, DISTINCT, "--json").json().get("side").asText())
        .isEqualTo("right");
    assertThat(Run.of("equiv", DISTINCT, RISING, "--json").json().get("side").asText())
        .isEqualTo("left");
  }

  @Test
  void anInclusionThatNeverEndsDoesNotHideAWordOfTheOther() throws IOException {
    Files.writeString(folder.resolve("left.foada"), ProcessIT.ENDLESS);
    Files.writeString(
        folder.resolve("right.foada"), "(pred (p)) (event (a)) (initial p) (final (p))");
    Run run =
        Run.in(
            folder,
            "equiv",
            "left.foada",
            "right.foada",
            "--engine",
            "impact",
            "--json",
            "--timeout",
            "60");
    assertThat(run.json().get("side").asText()).isEqualTo("right");
    assertThat(run.json().get("word")).isEmpty();
  }

  @Test
  void silentStepsOfCombinedModelsAreIndependent() throws IOException {
    String lock = Run.example("timed/lock.xml");
    Run.in(folder, "intersect", lock, Run.example("timed/exclusion.xml"), "-o", "both.foada");
    assertThat(Run.in(folder, "accepts", "both.foada", "tau(0) tau(0) enter(2)").verdict())
        .isEqualTo("accepted");
    String twice = "tau(0) tau(0) tau(0) enter(2) tau(2) enter(4)";
    assertThat(Run.in(folder, "accepts", "both.foada", twice).verdict()).isEqualTo("rejected");
    Run.in(folder, "union", lock, Run.example("timed/exclusion.xml"), "-o", "either.foada");
    assertThat(Run.in(folder, "accepts", "either.foada", twice).verdict()).isEqualTo("accepted");
  }

  @Test
  void severalQueriesGiveOneLineEachAndTheWorstStatus() {
    Map<String, Integer> statuses = Map.of("A[] true", 3, "A[] false", 1, "E<> nothing", 2);
    statuses.forEach(
        (query, status) -> {
          Run run =
              Run.of(
                  "verify",
                  Run.example("timed/lock.xml"),
                  "--json",
                  "--query",
                  "A<> true",
                  "--query",
                  query,
                  "--query",
                  "E<> true");
          assertThat(run.out().lines()).hasSize(3);
          assertThat(run.status()).isEqualTo(status);
        });
  }

  @Test
  void acceptsReadsEachFormOfAWordThatIsPrinted() throws IOException {
    String text = Run.of("include", DISTINCT, RISING).out();
    Run json = Run.of("include", DISTINCT, RISING, "--json");
    Files.writeString(folder.resolve("answer.txt"), text);
    Files.writeString(folder.resolve("answer"), json.out(), StandardCharsets.UTF_16);
    String line = text.lines().toList().get(1);
    for (String word :
        List.of(
            text,
            line,
            line.substring("word: ".length()),
            json.out(),
            json.json().get("word").toString(),
            "answer.txt",
            "answer")) {
      assertThat(Run.in(folder, "accepts", DISTINCT, word).verdict())
          .as(word)
          .isEqualTo("accepted");
      assertThat(Run.in(folder, "accepts", RISING, word).verdict()).as(word).isEqualTo("rejected");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a(1 # the word:1:4: expected ',' or ')'",
        "a(1, 2) # takes 1 values, not 2",
        "a(1/2) # no value of sort Int",
        "{\"verdict\": \"empty\"} # holds no word",
        "{\"word\": [3]} # the word:1:11: expected a letter",
        "{\"word\": [ # malformed JSON",
        "gone.json # gone.json: no such file"
      })
  void refusesAMalformedWord(String word, String message) {
    assertRefused(Run.of("accepts", RISING, word), message);
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void anErrorShowsItsLineAndIsJsonWhenAsked() throws IOException {
    Path file = Files.writeString(folder.resolve("m.foada"), "(pred (p))\n(initial q)");
    assertThat(Run.of("empty", file.toString()))
        .isEqualTo(new Run(2, "", file + ":2:10: unknown name 'q'\n(initial q)\n         ^\n"));
    assertThat(Run.of("empty", file.toString(), "--json").json().get("message").asText())
        .isEqualTo(file + ":2:10: unknown name 'q'");
    assertThat(Run.of("emty", "--json").json().get("verdict").asText()).isEqualTo("error");
  }

  @Test
  void refusesBadUsageAndSuggestsWhatWasMeant() throws IOException {
    assertRefused(Run.of(), "a command is missing");
    assertRefused(Run.of("inlcude", RISING, RISING), "did you mean include?");
    assertRefused(Run.of("empty", RISING, "--jsno"), "did you mean --json?");
    assertRefused(Run.of("empty", RISING, "--check"), "did you mean --check-proof?");
    assertRefused(Run.of("include", RISING), "RIGHT");
    assertRefused(Run.of("empty", RISING, RISING), "unexpected argument");
    assertRefused(Run.of("info", RISING, "--proof", "p"), "--proof does not go with info");
    assertRefused(Run.of("empty", RISING, "--timeout", "-1"), "--timeout");
    assertRefused(Run.of("empty", RISING, "--timeout", "NaN"), "--timeout takes a number");
    assertRefused(Run.of("empty", RISING, "--engine", "fast"), "auto, impact, antichain, horn");
    assertRefused(Run.of("empty", RISING, "--final", "after"), "--final does not apply");
    assertRefused(Run.of("verify", RISING), "try empty or include");
    assertRefused(
        Run.of("include", RISING, Run.example("register/queue.xml")), "different formalisms");
    assertRefused(
        Run.of("info", Files.writeString(folder.resolve("a.txt"), "hello").toString()),
        "a.txt:1:1: unknown format");
  }

  @ParameterizedTest
  @EnumSource
  void eachHelpHasAnExample(Command command) {
    Run run = Run.of(command.text(), "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Example:\n  foa " + command.text());
    assertThat(Run.of("--help").out()).contains("  " + command.text());
    assertThat(Run.of("completion").out()).contains("_picocli_foa_" + command.text());
  }

  @Test
  void theReferenceNamesEveryCommandAndFlag() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/commands.md"));
    assertThat(Command.values())
        .allSatisfy(command -> assertThat(page).contains("foa " + command.text()));
    assertThat(Flag.values()).allSatisfy(flag -> assertThat(page).contains("`" + flag.text()));
  }

  @Test
  void aProofOfAnEquivalenceIsCheckedAndFitsNoOtherModels() {
    assertThat(Run.in(folder, "equiv", RISING, RISING, "--proof", "p.smt2").verdict())
        .isEqualTo("equivalent");
    assertThat(Run.in(folder, "equiv", RISING, RISING, "--check-proof", "p.smt2").verdict())
        .isEqualTo("equivalent");
    assertThat(Run.in(folder, "equiv", RISING, DISTINCT, "--check-proof", "p.smt2").status())
        .isEqualTo(2);
    assertRefused(Run.in(folder, "empty", RISING, "--check-proof", "p.smt2"), "holds no proof");
    assertRefused(Run.in(folder, "empty", RISING, "--check-proof", "gone.smt2"), "gone.smt2");
  }

  @Test
  void writesNoProofOfANegativeAnswer() {
    Run run = Run.in(folder, "equiv", RISING, DISTINCT, "--proof", "p.smt2");
    assertThat(run.err()).contains("p.smt2 is not written");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    Path model = Files.copy(Path.of(RISING), folder.resolve("m.foada"));
    Files.createSymbolicLink(folder.resolve("soft"), model);
    Files.createLink(folder.resolve("hard"), model);
    Files.writeString(folder.resolve("p"), "proof");
    for (String name : List.of("m.foada", "./m.foada", "soft", "hard")) {
      assertRefused(Run.in(folder, "complement", "m.foada", "-o", name), "is an input");
      assertRefused(Run.in(folder, "include", RISING, "m.foada", "--proof", name), "is an input");
      assertRefused(Run.in(folder, "empty", "m.foada", "--report", name), "is an input");
    }
    assertRefused(
        Run.in(folder, "empty", "m.foada", "--check-proof", "p", "--report", "p"), "is an input");
    assertRefused(
        Run.in(folder, "empty", "m.foada", "--proof", "x", "--report", "./x"), "two outputs");
    assertRefused(
        Run.in(folder, "empty", "m.foada", "--report", "gone/r.html"), "folder does not exist");
    assertThat(model).hasSameBinaryContentAs(Path.of(RISING));
  }

  @Test
  void aFailedCommandLeavesItsOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("out"), "old");
    assertRefused(Run.in(folder, "translate", RISING, "--to", "pa", "-o", "out"), ".pa");
    assertThat(output).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
    assertThat(Run.in(folder, "translate", RISING, "-o", "out").out()).isEqualTo("ok\n");
    assertThat(output).hasContent(Run.of("translate", RISING).out());
  }

  @Test
  void writtenCombinationsHaveTheRightWords() {
    Run.in(folder, "intersect", RISING, POSITIVE, "-o", "both");
    Run.in(folder, "union", RISING, POSITIVE, "-o", "either");
    Run.in(folder, "complement", "both", "-o", "other");
    assertThat(
            Stream.of("both", "either", "other")
                .map(file -> Run.in(folder, "accepts", file, "a(0) a(1)").status()))
        .containsExactly(1, 0, 0);
    assertThat(
            Stream.of("both", "either", "other")
                .map(file -> Run.in(folder, "accepts", file, "a(1) a(2)").status()))
        .containsExactly(0, 0, 1);
  }
}
