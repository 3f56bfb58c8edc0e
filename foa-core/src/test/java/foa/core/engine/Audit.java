package foa.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Letter;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.format.AlternatingFrontEnd;
import foa.core.formula.Numeral;
import foa.core.input.SourceFile;
import foa.core.question.Checker;
import foa.core.question.FrontEnd;
import java.time.Duration;
import java.util.StringJoiner;

/** Runs engines with their evidence confirmed. */
public final class Audit {
  private Audit() {}

  /** The automaton of a text in the format {@code .foada}. */
  public static Automaton read(String text) {
    AlternatingFrontEnd front = new AlternatingFrontEnd(warning -> {}, Budget.unlimited());
    return front.encode(front.read(SourceFile.of("test.foada", text), FrontEnd.Side.ONLY));
  }

  /** The engine's result, for an automaton that it is expected to be done with. */
  public static Result check(String engine, Automaton automaton) {
    return check(engine, automaton, Duration.ofMinutes(2));
  }

  /** The limit is on the search alone. */
  public static Result check(String name, Automaton automaton, Duration limit) {
    Result result;
    try (Budget budget = Budget.of(limit)) {
      result = Engines.named(name).check(automaton, budget);
    }
    Engine done =
        new Engine() {
          @Override
          public String name() {
            return name;
          }

          @Override
          public Result check(Automaton same, Budget budget) {
            return result;
          }
        };
    try (Budget budget = Budget.of(Duration.ofSeconds(Integer.getInteger("audit", 60)))) {
      Result audited =
          new AuditingChecker(done, budget).check(new Checker.Problem("it is empty", automaton));
      assertThat(audited).isSameAs(result);
    }
    return result;
  }

  /** The events and data of the word that a result must hold. */
  public static String word(Result result) {
    assertThat(result).isInstanceOf(Result.NonEmpty.class);
    StringJoiner text = new StringJoiner(" ");
    for (Letter letter : ((Result.NonEmpty) result).word().letters()) {
      text.add(
          letter.event().name()
              + letter.data().stream().map(d -> d instanceof Numeral n ? n.value() : d).toList());
    }
    return text.toString();
  }
}
