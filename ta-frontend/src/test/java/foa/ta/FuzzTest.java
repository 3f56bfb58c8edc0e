package foa.ta;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.check.SearchingChecker;
import foa.core.engine.auto.Engines;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged copies of our examples give an answer or a located error, and nothing else. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("foa.rounds", 400);
  private static final Pattern TOKEN = Pattern.compile("\\w+|&\\w+;|\\S");
  private static final List<String> INSERTS =
      List.of(
          "0",
          "-1",
          "2147483647",
          "x",
          "id",
          "(",
          ")",
          "[0]",
          "[x]",
          ".x",
          "()",
          "{",
          "}",
          ";",
          ",",
          "?",
          ":",
          "!",
          "++",
          "=",
          "==",
          "/",
          "-",
          "clock",
          "chan",
          "const",
          "meta",
          "void",
          "struct { int f; }",
          "scalar[2]",
          "deadlock",
          "not",
          "imply",
          "{1, 2}",
          "&amp;",
          "&",
          "forall (k : int[0,1])",
          "sum (k : bool)",
          "return",
          "typedef",
          "'",
          "/*",
          "\u0000",
          "x - x",
          "present",
          "clear()",
          "abs");

  @ParameterizedTest
  @ValueSource(strings = {"crossing.xta", "lock.xml"})
  void everyOutcomeIsAnAnswerOrALocatedError(String name) {
    String original = Checks.example(name);
    List<MatchResult> tokens = TOKEN.matcher(original).results().toList();
    Random random = new Random(name.length());
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      MatchResult at = tokens.get(random.nextInt(tokens.size()));
      String put =
          random.nextBoolean()
              ? INSERTS.get(random.nextInt(INSERTS.size()))
              : tokens.get(random.nextInt(tokens.size())).group();
      String replacement = List.of("", put, put, at.group() + " " + put).get(random.nextInt(4));
      String damaged =
          original.substring(0, at.start()) + replacement + original.substring(at.end());
      read += survives(name, damaged) ? 1 : 0;
    }
    assertThat(read).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  private static boolean survives(String name, String text) {
    try (Budget budget = Budget.of(Duration.ofSeconds(1))) {
      TimedFrontEnd front = new Checks().queries("A[] not deadlock").frontEnd(budget);
      TimedModel model = front.read(SourceFile.of(name, text), FrontEnd.Side.ONLY);
      front.info(model);
      front.draw(model);
      assertThat(front.verify(model, new SearchingChecker(Engines.named("antichain"), budget)))
          .hasSize(1);
      return true;
    } catch (InputException error) {
      assertThat(error.getMessage()).as(text).matches("(?s)" + name + ":\\d+:\\d+: .+");
      return false;
    } catch (GaveUp slow) {
      return false;
    } catch (RuntimeException fault) {
      throw new AssertionError(text, fault);
    }
  }
}
