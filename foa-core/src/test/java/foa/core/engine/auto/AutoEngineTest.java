package foa.core.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.Result;
import foa.core.formula.Sort;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.Checker;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class AutoEngineTest {
  private static final Event EVENT = new Event("a", List.of(Sort.INT));
  private static final Variable VALUE = Terms.argument(0, Sort.INT);

  /** Counts up from 0 in steps of the given size, and may stop at the goal. */
  private static Automaton counter(long step, long goal) {
    TablePredicate count = new TablePredicate("count", List.of(Sort.INT), false);
    count.add(
        EVENT,
        Terms.or(
            Terms.eq(VALUE, Terms.number(goal)),
            Terms.atom(count, Terms.add(VALUE, Terms.number(step)))));
    return new Automaton(List.of(EVENT), Terms.atom(count, Terms.ZERO));
  }

  private static Result check(Automaton automaton, Budget budget) {
    return new AuditingChecker(new AutoEngine(), budget)
        .check(new Checker.Problem("it is empty", automaton));
  }

  @Test
  void equalitiesStayWithAntichain() {
    Result result = check(counter(0, 1), Budget.unlimited());
    assertThat(result).isInstanceOf(Result.Empty.class);
    assertThat(result.effort().engine()).isEqualTo("antichain");
  }

  @Test
  void arithmeticGoesToTheSolversAndTheLoserStops() throws InterruptedException {
    assertThat(check(counter(1, 3), Budget.unlimited())).isInstanceOf(Result.NonEmpty.class);
    Result result = check(counter(1, -1), Budget.unlimited());
    assertThat(result).isInstanceOf(Result.Empty.class);
    assertThat(result.effort().engine()).isIn("horn", "impact");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (List.of("foa-horn", "foa-impact").contains(thread.getName())) {
        thread.join(60_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }

  @Test
  void aTimeLimitGivesUnknown() {
    try (Budget budget = Budget.of(Duration.ofMillis(500))) {
      assertThat(check(counter(1, 1_000_000_000), budget))
          .isInstanceOfSatisfying(
              Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("time limit"));
    }
  }

  @Test
  void impactJoinsASearchThatDoesNotEnd() {
    // For each number of threads there is no word, but a cube does not know all the threads.
    Variable one = Terms.fresh("i", Sort.INT);
    TablePredicate waits = new TablePredicate("waits", List.of(Sort.INT), false);
    waits.add(EVENT, Terms.ne(VALUE, Universe.Threads.THREAD));
    Automaton automaton =
        new Automaton(
            List.of(EVENT),
            List.of(Universe.Threads.COUNT),
            Universe.Threads.quantify(true, one, Terms.atom(waits, one)),
            new Universe.Threads(OptionalInt.empty()));
    try (Budget budget = Budget.of(Duration.ofMinutes(2))) {
      Result result = check(automaton, budget);
      assertThat(result).isInstanceOf(Result.Empty.class);
      assertThat(result.effort().engine()).isEqualTo("impact");
    }
  }
}
