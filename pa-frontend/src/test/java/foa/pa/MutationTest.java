package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import foa.pa.predicate.syntax.PaWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged examples are read and encoded, or refused with a place. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("foa.mutants", 1_500);
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\s+|.");

  @Test
  void programs() throws IOException {
    List<String> texts = examples(Programs.EXAMPLES);
    CSemanticsTest.holding()
        .forEach(line -> texts.add(line.replace("@", "\nint main(void) {") + "}"));
    fuzz(texts, new ProgramFrontEnd(ProgramOptions.DEFAULT, warning -> {}, Budget.unlimited()));
  }

  @Test
  void predicateAutomata() throws IOException {
    fuzz(
        examples(Programs.EXAMPLES.resolveSibling("predicate")),
        new PredicateFrontEnd(PredicateOptions.DEFAULT, warning -> {}, Budget.unlimited()));
  }

  private static List<String> examples(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return new ArrayList<>(
          files.sorted().map(file -> SourceFile.read(file, warning -> {}).text()).toList());
    }
  }

  private static <M> void fuzz(List<String> texts, FrontEnd<M> front) {
    List<List<String>> samples =
        texts.stream()
            .map(text -> TOKEN.matcher(text).results().map(match -> match.group()).toList())
            .toList();
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < MUTANTS; round++) {
      List<String> tokens = new ArrayList<>(samples.get(round % samples.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        List<String> donor =
            random.nextBoolean() ? tokens : samples.get(random.nextInt(samples.size()));
        String other = donor.get(random.nextInt(donor.size()));
        int at = random.nextInt(tokens.size());
        tokens.set(at, List.of("", other, other + " " + tokens.get(at)).get(random.nextInt(3)));
      }
      String text = String.join("", tokens);
      try {
        M model = front.read(SourceFile.of("mutant", text), FrontEnd.Side.ONLY);
        front.draw(model);
        PaWriter.write(front.encode(model), Budget.unlimited());
        read++;
      } catch (InputException refused) {
        assertThat(refused.getMessage()).as(text).matches("(?s)mutant:\\d+:\\d+: .+");
      } catch (RuntimeException fault) {
        throw new AssertionError(text, fault);
      }
    }
    assertThat(read).isBetween(MUTANTS / 20, MUTANTS - MUTANTS / 20);
  }
}
