package foa.core.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.input.Limit;
import foa.core.input.SourceFile;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SExpressionReaderTest {
  private static SExpression single(String text) {
    return SExpressionReader.single(SourceFile.of("f", text), Budget.unlimited());
  }

  @Test
  void streamsFormsAndTopLevelComments() {
    SExpressionReader reader =
        new SExpressionReader(
            "f",
            new StringReader("; one\r\n(a ; inner\n |b c| \"d\"\"e\")\n x"),
            Budget.unlimited());
    assertThat(reader.nextOrComment().text()).isEqualTo(" one");
    SExpression list = reader.nextOrComment();
    assertThat(list.items()).extracting(SExpression::text).containsExactly("a", "b c", "d\"e");
    assertThat(list.items().get(1).place()).hasToString("f:3:2");
    assertThat(reader.next().is("x")).isTrue();
    assertThat(reader.next()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "", "and", "-1", "a b", "x || y", "back\\slash\\", "\u00e9", ";("})
  void readsBackAQuotedName(String name) {
    assertThat(TermReader.newName(single(TermReader.quote(name)))).isEqualTo(name);
  }

  @Test
  void locatesUnbalancedText() {
    assertThatThrownBy(() -> single("\n (a (b)")).hasMessage("f:2:2: this '(' is never closed");
    assertThatThrownBy(() -> single("(a))")).hasMessage("f:1:4: this ')' closes nothing");
    assertThatThrownBy(() -> single("(|a)")).hasMessage("f:1:2: this '|' is never closed");
  }

  @Test
  void limitsNesting() {
    int most = Limit.NESTING.most();
    assertThat(single("(".repeat(most) + ")".repeat(most)).isList()).isTrue();
    assertThatThrownBy(() -> single("(".repeat(most + 1)))
        .hasMessageContaining(Limit.NESTING.exceeded());
  }
}
