package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.Automaton;
import foa.core.automaton.Letter;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.check.AuditingChecker;
import foa.core.engine.auto.Engines;
import foa.core.formula.Terms;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.membership.Membership;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import foa.core.question.Verdict;
import foa.pa.predicate.model.PredicateAutomaton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Threads are a finite set 1..N, in quantifiers and in complements alike. */
class ThreadSemanticsTest {
  private static final String EVERYONE_ONCE =
      "start: forall i. due(i). final: none. due(i) --(a:j)-> i = j \\/ due(i).";

  private final Budget budget = Budget.unlimited();
  private final Checker checker = new AuditingChecker(Engines.named("antichain"), budget);

  private PredicateFrontEnd front(int threads, boolean reverse) {
    OptionalInt fixed = threads == 0 ? OptionalInt.empty() : OptionalInt.of(threads);
    return new PredicateFrontEnd(new PredicateOptions(fixed, reverse), warning -> {}, budget);
  }

  private PredicateAutomaton read(String text) {
    return front(0, false).read(SourceFile.of("t.pa", text), FrontEnd.Side.ONLY);
  }

  private static TextWord word(Map<String, String> parameters, int... threads) {
    return new TextWord(
        Arrays.stream(threads).mapToObj(it -> new TextWord.Entry("a", List.of("" + it))).toList(),
        parameters);
  }

  @Test
  void aUniversalQuantifierCanBeDischarged() {
    // Over infinitely many threads no word would be accepted.
    Answer any = front(0, false).empty(read(EVERYONE_ONCE), checker);
    assertThat(any.verdict()).isEqualTo(Verdict.NONEMPTY);
    assertThat(any.details()).containsEntry("threads", 1);
    Answer three = front(3, false).empty(read(EVERYONE_ONCE), checker);
    assertThat(three.details()).containsEntry("threads", 3);
    assertThat(three.word().letters())
        .extracting(letter -> letter.data().get(0))
        .containsExactlyInAnyOrder("1", "2", "3");
  }

  @Test
  void anExistentialQuantifierFindsNoThreadBeyondN() {
    PredicateAutomaton two = read("start: exists i, j. i != j. final: none.");
    assertThat(front(1, false).empty(two, checker).verdict()).isEqualTo(Verdict.EMPTY);
    assertThat(front(0, false).empty(two, checker).details()).containsEntry("threads", 2);
  }

  @Test
  void aComplementHoldsOnlyWordsOverTheThreads() {
    Automaton complement =
        front(0, false).complement(read("start: p(). final: p. p() --(a:j)-> false."));
    for (int thread = 0; thread <= 3; thread++) {
      Letter letter = new Letter(complement.alphabet().get(0), List.of(Terms.number(thread)));
      Word word = new Word(List.of(letter), Map.of(Universe.Threads.COUNT, Terms.number(2)));
      assertThat(Membership.accepts(complement, word, budget))
          .isEqualTo(thread == 1 || thread == 2);
    }
  }

  @Test
  void inclusionComparesBothSidesAtOneNumberOfThreads() {
    PredicateAutomaton all = read("start: p(). final: p. p() --(a:j)-> p().");
    PredicateAutomaton someThread =
        read("start: q(). final: q. q() --(a:j)-> q() /\\ exists k. k = j.");
    assertThat(front(0, false).include(all, someThread, checker).verdict())
        .isEqualTo(Verdict.INCLUDED);
    PredicateAutomaton alone = read("start: forall i, j. i = j. final: none.");
    assertThat(front(1, false).include(all, alone, checker).verdict()).isEqualTo(Verdict.INCLUDED);
    assertThat(front(0, false).include(all, alone, checker).details()).containsEntry("threads", 2);
  }

  @Test
  void aLetterThatTheRightSideLacksIsACounterexample() {
    PredicateAutomaton left =
        read("start: p(). final: p. p() --(x = 1:j)-> p(). p() --(b:j)-> p().");
    PredicateAutomaton right = read("start: p(). final: p. p() --(x=1:j)-> p().");
    assertThat(front(0, false).include(right, left, checker).verdict()).isEqualTo(Verdict.INCLUDED);
    assertThat(front(0, false).include(left, right, checker).word().letters())
        .extracting(TextWord.Entry::event)
        .containsExactly("b");
  }

  @Test
  void reverseTurnsWordsRoundBothWays() {
    PredicateAutomaton model = read("start: p(). final: r. p() --(a:j)-> q(). q() --(b:j)-> r().");
    TextWord reversed = front(0, true).empty(model, checker).word();
    assertThat(reversed.letters()).extracting(TextWord.Entry::event).containsExactly("b", "a");
    assertThat(front(0, true).accepts(model, reversed).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(front(0, false).accepts(model, reversed).verdict()).isEqualTo(Verdict.REJECTED);
  }

  @Test
  void membershipUsesTheNumberOfThreadsThatIsGiven() {
    PredicateAutomaton model = read(EVERYONE_ONCE);
    assertThat(front(0, false).accepts(model, word(Map.of(), 2, 1)).details())
        .containsEntry("threads", 2);
    assertThat(front(0, false).accepts(model, word(Map.of("n", "999999999"), 2, 1)).verdict())
        .isEqualTo(Verdict.REJECTED);
    assertThat(front(1, false).accepts(model, word(Map.of(), 2, 1)).verdict())
        .isEqualTo(Verdict.REJECTED);
    assertThatThrownBy(() -> front(0, false).accepts(model, word(Map.of(), 0)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> front(3, false).accepts(model, word(Map.of("n", "2"), 1)))
        .hasMessageContaining("--threads is 3");
  }

  @Test
  void aRunShowsItsConfigurations() {
    Trace trace = front(2, false).empty(read(EVERYONE_ONCE), checker).trace();
    assertThat(trace.start()).containsEntry("configuration", "due(1) /\\ due(2)");
    assertThat(trace.steps().get(1).changes()).containsEntry("configuration", "true");
  }
}
