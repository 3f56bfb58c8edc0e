package foa.core.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.RandomAlternating.Kind;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.membership.Membership;
import foa.core.solver.Solver;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BooleanOperationsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final Event A = new Event("a", List.of());
  private static final Event B = new Event("b", List.of());

  private static boolean accepts(Automaton automaton, Word word) {
    return Membership.accepts(automaton, word, Budget.unlimited());
  }

  private static Word word(Event... events) {
    return new Word(Arrays.stream(events).map(event -> new Letter(event, List.of())).toList());
  }

  private static Word data(Event event, Map<Variable, Term> parameters, int... data) {
    return new Word(
        Arrays.stream(data).mapToObj(x -> new Letter(event, List.of(Terms.number(x)))).toList(),
        parameters);
  }

  @ParameterizedTest
  @EnumSource
  void theyAgreeWithMembership(Kind kind) {
    Set<Boolean> answers = new HashSet<>();
    try (Solver solver = Solver.open(Budget.unlimited())) {
      for (int seed = 0; seed < SEEDS; seed++) {
        RandomAlternating random = new RandomAlternating(kind, seed);
        Automaton left = random.automaton("p");
        Automaton right = random.automaton("q");
        Automaton all =
            new Automaton(left.alphabet(), left.parameters(), Terms.TRUE, left.universe());
        for (int i = 0; i < (kind == Kind.QUANTIFIERS ? 3 : 20); i++) {
          Word word = random.word();
          boolean inLeft = Definition.accepts(left, word, solver);
          boolean inRight = Definition.accepts(right, word, solver);
          assertThat(
                  Stream.of(
                          left,
                          left.complement(),
                          left.intersect(right),
                          left.union(right),
                          left.minus(right))
                      .map(automaton -> accepts(automaton, word)))
              .as("seed %d, %s", seed, word)
              .containsExactly(
                  inLeft,
                  !inLeft && accepts(all, word),
                  inLeft && inRight,
                  inLeft || inRight,
                  inLeft && !inRight);
          answers.add(inLeft);
        }
      }
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void theDualOfAMissingRuleIsTrue() {
    TablePredicate onlyA = new TablePredicate("only-a", List.of(), true);
    onlyA.add(A, Terms.atom(onlyA));
    Automaton complement = new Automaton(List.of(A, B), Terms.atom(onlyA)).complement();
    assertThat(accepts(complement, word(A, B, A))).isTrue();
    assertThat(accepts(complement, word(A, A))).isFalse();
  }

  @Test
  void inclusionIsOverBothAlphabets() {
    Automaton onA = new Automaton(List.of(A), Terms.atom(loop("on-a", A)));
    Automaton onB = new Automaton(List.of(B), Terms.atom(loop("on-b", B)));
    assertThat(accepts(onB.minus(onA), word(B))).isTrue();
    assertThat(accepts(onB.minus(onA), word())).isFalse();
  }

  private static Predicate loop(String name, Event event) {
    TablePredicate loop = new TablePredicate(name, List.of(), true);
    loop.add(event, Terms.atom(loop));
    return loop;
  }

  @Test
  void aTimedComplementKeepsTimesInOrder() {
    Event tick = new Event("tick", List.of(Sort.REAL));
    Automaton all =
        new Automaton(List.of(tick), List.of(), Terms.FALSE, new Universe.Timed(false))
            .complement();
    assertThat(accepts(all, data(tick, Map.of(), 1, 1, 2))).isTrue();
    assertThat(accepts(all, data(tick, Map.of(), 2, 1))).isFalse();
    assertThat(accepts(all, data(tick, Map.of(), -1))).isFalse();
  }

  @Test
  void aThreadComplementKeepsThreadsInRange() {
    Event move = new Event("move", List.of(Sort.INT));
    Variable n = Universe.Threads.COUNT;
    Universe threads = new Universe.Threads(OptionalInt.empty());
    Automaton all = new Automaton(List.of(move), List.of(n), Terms.FALSE, threads).complement();
    assertThat(accepts(all, data(move, Map.of(n, Terms.number(2)), 2, 1))).isTrue();
    assertThat(accepts(all, data(move, Map.of(n, Terms.number(2)), 3))).isFalse();
    assertThat(accepts(all, data(move, Map.of(n, Terms.number(2)), 0))).isFalse();
  }
}
