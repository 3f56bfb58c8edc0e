package foa.core.membership;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MembershipTest {
  private static final Event A = new Event("a", List.of(Sort.INT));
  private static final Variable X = Terms.input(0, Sort.INT);
  private static final Variable Y = Terms.argument(0, Sort.INT);
  private static final Variable Z = Terms.fresh("z", Sort.INT);

  private static boolean accepts(Automaton automaton, Map<Variable, Term> parameters, int... data) {
    List<Letter> letters =
        Arrays.stream(data).mapToObj(x -> new Letter(A, List.of(Terms.number(x)))).toList();
    return Membership.accepts(automaton, new Word(letters, parameters), Budget.unlimited());
  }

  /** Accepts the words that hold its argument. */
  private static Predicate sees() {
    TablePredicate sees = new TablePredicate("sees", List.of(Sort.INT), false);
    sees.add(A, Terms.or(Terms.eq(X, Y), Terms.atom(sees, Y)));
    return sees;
  }

  @Test
  void readsVeryLongWords() {
    TablePredicate rising = new TablePredicate("rising", List.of(Sort.INT), true);
    rising.add(A, Terms.and(Terms.gt(X, Y), Terms.atom(rising, X)));
    Automaton automaton = new Automaton(List.of(A), Terms.atom(rising, Terms.number(-1)));
    int[] data = IntStream.range(0, 100_000).toArray();
    assertThat(accepts(automaton, Map.of(), data)).isTrue();
    data[data.length - 1] = 7;
    assertThat(accepts(automaton, Map.of(), data)).isFalse();
  }

  @Test
  void threadQuantifiersRangeOverTheThreads() {
    Variable n = Universe.Threads.COUNT;
    Term all = Universe.Threads.quantify(true, Z, Terms.atom(sees(), Z));
    Automaton automaton =
        new Automaton(List.of(A), List.of(n), all, new Universe.Threads(OptionalInt.empty()));
    assertThat(accepts(automaton, Map.of(n, Terms.number(2)), 2, 1)).isTrue();
    assertThat(accepts(automaton, Map.of(n, Terms.number(3)), 2, 1)).isFalse();
    assertThat(accepts(automaton, Map.of(n, Terms.number(1)), 2, 1)).isFalse();
    assertThat(accepts(automaton, Map.of(n, Terms.number(1_000_000_000)), 2, 1)).isFalse();
    assertThat(accepts(automaton, Map.of(), 2, 1)).isTrue();
  }

  @Test
  void decidesUnboundedQuantifiers() {
    Predicate sees = sees();
    Term neighbours =
        Terms.exists(
            List.of(Z),
            Terms.and(Terms.atom(sees, Z), Terms.atom(sees, Terms.add(Z, Terms.number(1)))));
    Automaton automaton = new Automaton(List.of(A), neighbours);
    assertThat(accepts(automaton, Map.of(), 5, 9, 4)).isTrue();
    assertThat(accepts(automaton, Map.of(), 5, 9, 3)).isFalse();
    assertThat(accepts(automaton.complement(), Map.of(), 5, 9, 3)).isTrue();
  }

  @Test
  void rejectsLettersOutsideTheAlphabet() {
    assertThat(accepts(new Automaton(List.of(), Terms.TRUE), Map.of(), 1)).isFalse();
  }
}
