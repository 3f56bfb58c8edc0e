package foa.core.engine.antichain;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.ClockBounds;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.Result;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.Checker;
import foa.core.question.TextWord;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AntichainEngineTest {
  private static final Variable TIME = Universe.Timed.TIME;
  private static final Variable STAMP = Terms.argument(0, Sort.REAL);
  private static final Event TICK = new Event("tick", List.of(Sort.REAL));
  private static final TablePredicate DONE = new TablePredicate("done", List.of(), true);

  private static Result check(Automaton automaton) {
    return new AuditingChecker(new AntichainEngine(), Budget.unlimited())
        .check(new Checker.Problem("it is empty", automaton));
  }

  private static List<String> data(Result result) {
    return TextWord.of(((Result.NonEmpty) result).word()).letters().stream()
        .map(letter -> letter.data().get(0))
        .toList();
  }

  /** Reads one letter for each guard, over the last datum and the new one, and then accepts. */
  private static Automaton chain(Sort sort, Universe universe, List<BinaryOperator<Term>> guards) {
    Event event = new Event("a", List.of(sort));
    Function<Term, Term> next = datum -> Terms.atom(DONE);
    for (int i = guards.size() - 1; i >= 0; i--) {
      TablePredicate state = new TablePredicate("q" + i, List.of(sort), false);
      state.add(
          event,
          Terms.and(
              guards.get(i).apply(Terms.argument(0, sort), Terms.input(0, sort)),
              next.apply(Terms.input(0, sort))));
      next = datum -> Terms.atom(state, datum);
    }
    return new Automaton(List.of(event), List.of(), next.apply(Terms.ZERO), universe);
  }

  private static BinaryOperator<Term> between(long low, long high) {
    return (last, now) ->
        Terms.and(
            Terms.gt(Terms.subtract(now, last), Terms.number(low)),
            Terms.lt(Terms.subtract(now, last), Terms.number(high)));
  }

  @Test
  void timesAreAsSimpleAsTheGuardsAllow() {
    assertThat(
            data(
                check(
                    chain(
                        Sort.REAL,
                        new Universe.Timed(false),
                        List.of(between(1, 2), between(0, 5))))))
        .containsExactly("3/2", "2");
    assertThat(data(check(chain(Sort.REAL, new Universe.Timed(false), List.of(between(1, 9))))))
        .containsExactly("2");
  }

  @Test
  void hugeTimesAreExactOrRefused() {
    long large = 1_000_000_000;
    List<BinaryOperator<Term>> guards = Collections.nCopies(4, between(large, large + 2));
    assertThat(data(check(chain(Sort.REAL, new Universe.Timed(false), guards))))
        .endsWith("4000000004");
    Result refused =
        check(chain(Sort.REAL, new Universe.Timed(false), List.of(between(1L << 32, 1L << 33))));
    assertThat(((Result.Unknown) refused).reason()).contains("does not apply", "4294967296");
  }

  @Test
  void thereAreNoThreeIntegersBetweenZeroAndThree() {
    BinaryOperator<Term> rising =
        (last, now) -> Terms.and(Terms.lt(last, now), Terms.lt(now, Terms.number(3)));
    assertThat(check(chain(Sort.INT, Universe.ALL, Collections.nCopies(3, rising))))
        .isInstanceOf(Result.Empty.class);
    assertThat(data(check(chain(Sort.INT, Universe.ALL, Collections.nCopies(2, rising)))))
        .containsExactly("1", "2");
    assertThat(check(chain(Sort.REAL, Universe.ALL, Collections.nCopies(3, rising))))
        .isInstanceOf(Result.NonEmpty.class);
  }

  @Test
  void arithmeticOnDataIsRefusedWithItsReason() {
    Result result = check(chain(Sort.INT, Universe.ALL, List.of(between(1, 5))));
    assertThat(((Result.Unknown) result).reason())
        .startsWith("antichain does not apply to arithmetic on data");
  }

  /** Has the rule "more than 2 after the start and less than 1 after it", in two steps. */
  private static final class Misleading extends Predicate {
    private final Term rule;

    Misleading(Term rule) {
      this.rule = rule;
    }

    @Override
    public String name() {
      return rule.toString();
    }

    @Override
    public List<Sort> sorts() {
      return List.of(Sort.REAL);
    }

    @Override
    public boolean isFinal() {
      return false;
    }

    @Override
    public Term rule(Event event) {
      return rule;
    }

    @Override
    public List<Event> events() {
      return List.of(TICK);
    }

    @Override
    public ClockBounds clockBounds() {
      return new ClockBounds(new int[] {ClockBounds.NONE}, new int[] {ClockBounds.NONE}, List.of());
    }
  }

  @Test
  void wrongClockBoundsCostNoVerdict() {
    Term clock = Terms.subtract(TIME, STAMP);
    Predicate second =
        new Misleading(Terms.and(Terms.lt(clock, Terms.number(1)), Terms.atom(DONE)));
    Predicate first =
        new Misleading(Terms.and(Terms.gt(clock, Terms.number(2)), Terms.atom(second, STAMP)));
    assertThat(
            check(
                new Automaton(
                    List.of(TICK),
                    List.of(),
                    Terms.atom(first, Terms.ZERO),
                    new Universe.Timed(false))))
        .isInstanceOf(Result.Empty.class);
  }

  @Test
  void aHuntOverThreadCountsNeverProves() {
    Event event = new Event("a", List.of(Sort.INT));
    Variable one = Terms.fresh("i", Sort.INT);
    Variable other = Terms.fresh("j", Sort.INT);
    TablePredicate alone = new TablePredicate("alone", List.of(Sort.INT), false);
    alone.add(event, Terms.ne(Terms.argument(0, Sort.INT), Universe.Threads.THREAD));
    // Every thread waits for a letter of another one, and the first letter must end all waiting.
    Term start =
        Universe.Threads.quantify(
            true,
            one,
            Terms.or(
                Terms.atom(alone, one),
                Universe.Threads.quantify(true, other, Terms.ne(one, other))));
    Automaton automaton =
        new Automaton(
            List.of(event),
            List.of(Universe.Threads.COUNT),
            start,
            new Universe.Threads(OptionalInt.empty()));
    try (Budget budget = Budget.of(Duration.ofSeconds(1))) {
      assertThat(new AntichainEngine().check(automaton, budget))
          .isInstanceOfSatisfying(
              Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("time limit"));
    }
  }
}
