package foa.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.engine.Result;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordSyntaxTest {
  @Test
  void aPrintedWordIsReadBack() {
    Random random = new Random(3);
    String letters = "ab (),=\"\\\n[]u0:\u00e9";
    Supplier<String> name =
        () ->
            random
                .ints(random.nextInt(5), 0, letters.length())
                .mapToObj(at -> "" + letters.charAt(at))
                .collect(Collectors.joining());
    for (int round = 0; round < 2_000; round++) {
      List<TextWord.Entry> entries =
          Stream.generate(
                  () ->
                      new TextWord.Entry(
                          name.get(), Stream.generate(name).limit(random.nextInt(3)).toList()))
              .limit(random.nextInt(4))
              .toList();
      TextWord word =
          new TextWord(entries, random.nextBoolean() ? Map.of() : Map.of(name.get(), "-3/2"));
      assertThat(WordSyntax.read(SourceFile.of("w", WordSyntax.print(word)))).isEqualTo(word);
      Answer answer = Answer.of(Verdict.NONEMPTY, Result.Effort.NONE).withWord(word);
      assertThat(JsonWord.read(SourceFile.of("w", Json.text(Json.of(answer, 0))))).isEqualTo(word);
    }
  }

  @Test
  void anAnswerWithoutAWordIsRefused() {
    assertThatThrownBy(() -> WordSyntax.read(SourceFile.of("w", "included\n")))
        .hasMessageContaining("holds no word");
  }
}
