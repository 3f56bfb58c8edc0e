package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.example;
import static foa.ta.Checks.process;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.engine.auto.Engines;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.membership.Membership;
import foa.core.question.Answer;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the language of a model is, under each option. */
class LanguageTest {
  private static void language(Checks checks, String model, String... words) {
    for (String word : words) {
      boolean rejected = word.startsWith("!");
      assertThat(checks.accepts(model, word.substring(rejected ? 1 : 0)).verdict())
          .as(word)
          .isEqualTo(rejected ? Verdict.REJECTED : Verdict.ACCEPTED);
    }
  }

  @Test
  void anEdgeWithoutAPartnerFiresAloneUnlessClosed() {
    String model = single("chan c, d;", "a, b", "a -> b { sync c!; }, b -> a { sync d?; }");
    language(new Checks(), model, "", "c@0 d@1/3", "!d@0", "!e@0", "!c@2 d@1", "!c@-1");
    language(new Checks().closed(), model, "", "!c@0");
  }

  @Test
  void arraysAreOpenElementByElement() {
    String sender =
        "chan c[2]; int i;" + process("P", "a", "a -> a { sync c[0]!; }, a -> a { sync c[1]!; }");
    language(
        new Checks(),
        sender + process("Q", "a, b", "b -> b { sync c[0]?; }") + "system P, Q;",
        "!c[0]@0",
        "c[1]@0");
    language(
        new Checks(),
        sender + process("Q", "a, b", "b -> b { sync c[i]?; }") + "system P, Q;",
        "!c[0]@0",
        "!c[1]@0");
  }

  @Test
  void anOpenBroadcastMovesEveryEnabledReceiverAndNeedsOne() {
    String model =
        "broadcast chan c; clock x;"
            + process("P", "a, b", "a -> b { guard x < 2; sync c?; }")
            + process("Q", "a, b", "a -> b { guard x < 1; sync c?; }")
            + "system P, Q;";
    language(new Checks().accepting("P.b && Q.a"), model, "c@1", "!c@1/2");
    language(new Checks(), model, "!c@2", "!c@0 c@0");
  }

  @Test
  void anOpenUrgentChannelDoesNotStopTime() {
    language(new Checks(), edge("urgent chan u;", "sync u!;"), "u@5");
    language(new Checks(), edge("urgent broadcast chan u;", "sync u!;"), "u@5");
    language(new Checks().closed(), edge("urgent broadcast chan u;", "sync u!;"), "!u@5", "u@0");
  }

  @Test
  void markedLocationsDecideAcceptance() {
    String marked =
        example("deadline.xml")
            .replace("idle</name>", "idle</name><label kind=\"comments\"> accepting </label>");
    language(new Checks(), marked, "", "!request@0", "request@0 reply@2");
    language(new Checks().accepting("Deadline.waiting"), marked, "!", "request@0");
    assertThat(new Checks().include(example("deadline.xml"), marked).trace().conclusion())
        .contains("Deadline is in waiting: this location is not accepting (line 11).");
  }

  @Test
  void aFinalFormulaMayTestClocksAfterALastDelay() {
    String model = single("chan c; clock x;", "a, b { x <= 3 }", "a -> b { sync c!; }");
    language(new Checks().accepting("P.b && x > 1 && x < 2"), model, "c@0", "c@3/2", "!c@2");
    assertThat(new Checks().accepting("P.b && x > 3").empty(model).verdict())
        .isEqualTo(Verdict.EMPTY);
    assertThat(
            new Checks().accepting("P.b && x < 1", "P.b && x == 2").include(model, model).verdict())
        .isEqualTo(Verdict.INCLUDED);
    assertThat(new Checks().accepting("P.b", "P.b && x == 2").include(model, model).verdict())
        .isEqualTo(Verdict.NOT_INCLUDED);
  }

  @Test
  void strictTimeBindsVisibleEventsOnly() {
    String twice =
        single("chan c;", "a, b, d; urgent b", "a -> b { sync c!; }, b -> d { sync c!; }");
    assertThat(new Checks().accepting("P.d").empty(twice).verdict()).isEqualTo(Verdict.NONEMPTY);
    assertThat(new Checks().accepting("P.d").strict().empty(twice).verdict())
        .isEqualTo(Verdict.EMPTY);
    String silent = single("chan c;", "a, b, d; urgent b", "a -> b { sync c!; }, b -> d {}");
    assertThat(new Checks().accepting("P.d").strict().empty(silent).verdict())
        .isEqualTo(Verdict.NONEMPTY);
    language(new Checks().strict(), silent, "!c@0", "c@1");
  }

  @Test
  void hidingAndProjectionMakeEventsSilent() {
    String system =
        single(
            "chan c[2], d;",
            "a, b, e",
            "a -> b { sync c[0]!; }, b -> e { sync c[1]!; }, e -> a { sync d!; }");
    String specification =
        single("chan c[2], d;", "a, b", "a -> b { sync c[0]!; }, b -> a { sync d!; }");
    Answer plain = new Checks().include(system, specification);
    assertThat(Checks.word(plain)).isEqualTo("c[0]@0 c[1]@0");
    assertThat(plain.notes()).singleElement().asString().contains("c[1]", "--project");
    assertThat(new Checks().project().include(system, specification).verdict())
        .isEqualTo(Verdict.INCLUDED);
    assertThat(new Checks().hide("c[1]").include(system, specification).verdict())
        .isEqualTo(Verdict.INCLUDED);
    language(new Checks().hide("c"), system, "d@1 d@1", "!c[0]@0");
    assertThatThrownBy(() -> new Checks().hide("z").empty(system))
        .hasMessageContaining("no channel 'z'");
  }

  @Test
  void anErrorOnEitherSideEndsAnInclusion() {
    String sound = single("chan c;", "a", "a -> a { sync c!; }");
    String overflowing = single("chan c; int[0,2] n;", "a", "a -> a { sync c!; assign n++; }");
    for (Answer answer :
        List.of(
            new Checks().include(overflowing, sound),
            new Checks().include(sound, overflowing),
            new Checks().include(edge("chan c;", "sync c!;"), overflowing),
            new Checks().accepts(overflowing, "c@0 c@0 c@0"))) {
      assertThat(answer.verdict()).isEqualTo(Verdict.ERROR);
      assertThat(answer.message()).contains("the value 3 for n");
      assertThat(answer.trace().steps()).hasSize(3);
    }
  }

  @Test
  void intersectionLetsEachSideTakeItsSilentStepsAlone() {
    Budget budget = Budget.unlimited();
    TimedFrontEnd front = new Checks().accepting("P.d").frontEnd(budget);
    String model =
        single("chan c; clock x;", "a, b, d", "a -> b { guard x == %d; }, b -> d { sync c!; }");
    TimedModel left = front.read(Checks.file(model.formatted(1)), FrontEnd.Side.LEFT);
    List<Automaton> both =
        front.encode(left, front.read(Checks.file(model.formatted(2)), FrontEnd.Side.RIGHT));
    Result result = Engines.named("auto").check(both.get(0).intersect(both.get(1)), budget);
    assertThat(TextWord.of(((Result.NonEmpty) result).word()).letters())
        .containsExactly(new TextWord.Entry("c", List.of("2")));
    assertThatThrownBy(() -> front.complement(left)).hasMessageContaining("silent steps");
  }

  @Test
  void aTranslationWarnsOfTheFailingStepsThatItLeavesOut() {
    Checks checks = new Checks();
    TimedFrontEnd front = checks.frontEnd(Budget.unlimited());
    String counter = single("chan c; int[0,2] n;", "a", "a -> a { sync c!; assign n++; }");
    Automaton automaton = front.encode(front.read(Checks.file(counter), FrontEnd.Side.ONLY));
    assertThat(automaton.predicates(9, Budget.unlimited()).orElseThrow())
        .extracting(Predicate::name)
        .contains("P.a", "P.a n=1", "P.a n=2");
    assertThat(checks.warnings)
        .singleElement()
        .asString()
        .contains("left out", "the value 3 for n");
  }

  /** The paper prints a rule that tests guards at the previous time z, and resets clocks to z. */
  @Test
  void guardsAndResetsUseTheTimeOfTheLetterAndNotTheOneBefore() {
    Event request = new Event("request", List.of(Sort.REAL));
    Event reply = new Event("reply", List.of(Sort.REAL));
    Term stamp = Terms.argument(0, Sort.REAL);
    Term previous = Terms.argument(1, Sort.REAL);
    Term time = Universe.Timed.TIME;
    TablePredicate idle = new TablePredicate("idle", List.of(Sort.REAL, Sort.REAL), true);
    TablePredicate waiting = new TablePredicate("waiting", List.of(Sort.REAL, Sort.REAL), true);
    idle.add(request, Terms.atom(waiting, previous, time));
    waiting.add(
        reply,
        Terms.and(
            Terms.le(Terms.subtract(previous, stamp), Terms.number(2)),
            Terms.atom(idle, stamp, time)));
    Automaton printed =
        new Automaton(
            List.of(request, reply),
            List.of(),
            Terms.atom(idle, Terms.ZERO, Terms.ZERO),
            new Universe.Timed(false));
    Budget budget = Budget.unlimited();
    TimedFrontEnd front = new Checks().frontEnd(budget);
    Automaton ours =
        front.encode(front.read(Checks.file(example("deadline.xml")), FrontEnd.Side.ONLY));
    for (int[] times : new int[][] {{0, 5}, {5, 6}}) {
      Word word =
          new Word(
              List.of(
                  new Letter(request, List.of(Terms.number(times[0]))),
                  new Letter(reply, List.of(Terms.number(times[1])))));
      boolean inTime = times[1] - times[0] <= 2;
      assertThat(Membership.accepts(ours, word, budget)).isEqualTo(inTime);
      assertThat(Membership.accepts(printed, word, budget)).isEqualTo(!inTime);
    }
  }
}
