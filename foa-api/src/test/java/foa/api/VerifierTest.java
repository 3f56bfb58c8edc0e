package foa.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Expr X = Expr.variable("x", Sort.INT);
  private static final Expr LAST = Expr.variable("last", Sort.INT);
  private static final Path EXAMPLES = Path.of("../examples");

  private final Verifier verifier = Verifier.create().withTimeLimit(Duration.ofSeconds(60));

  private static Model example(String name) {
    return Model.load(EXAMPLES.resolve(name));
  }

  private static Model risingFromZero() {
    AutomatonBuilder builder = new AutomatonBuilder("rising").event("a", X);
    AutomatonBuilder.State after = builder.state("after", true, LAST);
    return builder
        .rule(after, "a", Expr.and(X.gt(LAST), after.at(X)))
        .build(after.at(Expr.number(0)));
  }

  @Test
  void aCounterexampleIsAcceptedByTheLeftModelAlone() {
    Model left = example("register/queue-learned.xml");
    Model right = example("register/queue.xml");
    Result result = verifier.include(left, right);
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_INCLUDED);
    assertThat(result.notes()).isNotEmpty();
    assertThat(verifier.accepts(left, result.word().orElseThrow()).holds()).isTrue();
    assertThat(verifier.accepts(right, result.word().orElseThrow()).verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void builtAndLoadedModelsCombine() {
    Model rising = example("alternating/rising.foada");
    Model positive = example("alternating/positive.foada");
    assertThat(verifier.equiv(risingFromZero(), rising.intersect(positive)).verdict())
        .isEqualTo(Verdict.EQUIVALENT);
    assertThat(verifier.empty(risingFromZero().intersect(positive.complement())).verdict())
        .isEqualTo(Verdict.EMPTY);
    assertThat(
            verifier
                .accepts(rising.union(positive), Word.of(Letter.of("a", "2"), Letter.of("a", "1")))
                .holds())
        .isTrue();
    assertThat(verifier.include(rising, risingFromZero()).holds()).isFalse();
  }

  @Test
  void aQuantifierBindsItsVariable() {
    AutomatonBuilder builder = new AutomatonBuilder("even").event("a", X);
    AutomatonBuilder.State state = builder.state("p", true);
    Model even =
        builder
            .rule(state, "a", Expr.and(state.at(), Expr.exists(LAST, X.eq(LAST.times(2)))))
            .build(state.at());
    assertThat(verifier.accepts(even, Word.of(Letter.of("a", "4"))).holds()).isTrue();
    assertThat(verifier.accepts(even, Word.of(Letter.of("a", "5"))).holds()).isFalse();
  }

  @Test
  void theBuilderRefusesMisuse() {
    AutomatonBuilder builder = new AutomatonBuilder("m").event("a", X);
    AutomatonBuilder.State state = builder.state("p", true);
    assertThatThrownBy(() -> builder.rule(state, "b", Expr.TRUE))
        .hasMessageContaining("not declared");
    assertThatThrownBy(() -> builder.rule(state, "a", LAST.gt(X)))
        .hasMessageContaining("last is not in scope");
    assertThatThrownBy(() -> builder.rule(state, "a", X))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Expr.not(state.at())).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new AutomatonBuilder("n").build(state.at()))
        .hasMessageContaining("another builder");
    builder.build(state.at());
    assertThatThrownBy(() -> builder.rule(state, "a", Expr.TRUE))
        .hasMessageContaining("built already");
  }

  @Test
  void badInputIsAModelException() {
    assertThatThrownBy(() -> Model.parse("m.foada", "(pred (p)\n", ReadOptions.defaults()))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("m.foada:1:1: ");
    assertThatThrownBy(
            () ->
                Model.load(EXAMPLES.resolve("register/queue.xml"), ReadOptions.defaults().closed()))
        .hasMessageContaining("--closed does not apply");
    Model queue = example("register/queue.xml");
    for (Model other :
        List.of(
            example("alternating/rising.foada"),
            example("alternating/rising.foada").complement())) {
      assertThatThrownBy(() -> verifier.include(queue, other))
          .isInstanceOf(ModelException.class)
          .hasMessageContaining("different formalisms");
    }
  }

  @Test
  void theTimeLimitGivesUnknown() {
    // The shortest word has a billion letters.
    AutomatonBuilder builder = new AutomatonBuilder("far").event("a");
    AutomatonBuilder.State count = builder.state("count", false, LAST);
    Model far =
        builder
            .rule(
                count,
                "a",
                Expr.or(LAST.eq(Expr.number(1_000_000_000)), count.at(LAST.plus(Expr.number(1)))))
            .build(count.at(Expr.number(0)));
    Result result = verifier.withTimeLimit(Duration.ofMillis(300)).empty(far);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.reason()).isPresent();
  }

  @Test
  void everyAnswerOfTheCoreHasAVerdictHere() {
    assertThat(Stream.of(Verdict.values()).map(Verdict::name))
        .containsAll(
            Stream.of(foa.core.question.Verdict.values())
                .map(Enum::name)
                .filter(name -> !name.equals("OK"))
                .toList());
  }
}
