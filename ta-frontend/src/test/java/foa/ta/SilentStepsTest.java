package foa.ta;

import static foa.ta.Checks.example;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Verdict;
import org.junit.jupiter.api.Test;

/** Specifications with silent steps, one stage after the other. */
class SilentStepsTest {
  private static final String NAMES = "chan c, d; clock x;";

  /** Takes c, and d at a distance that a guard on x gives. */
  private static String pair(String guard) {
    return single(
        NAMES,
        "a, b, e",
        "a -> b { sync c!; assign x = 0; }, b -> e { guard " + guard + "; sync d!; }");
  }

  /** Takes c only at whole times. */
  private static final String TICKS =
      single(
          NAMES,
          "a { x <= 1 }",
          "a -> a { guard x == 1; assign x = 0; }, a -> a { guard x == 0; sync c!; }");

  private static Verdict include(String left, String right) {
    return new Checks().include(left, right).verdict();
  }

  @Test
  void aModelIsIncludedInItselfAndInARenamedCopy() {
    String lock = example("lock-fixed.xml");
    assertThat(include(lock, lock)).isEqualTo(Verdict.INCLUDED);
    assertThat(include(lock, lock.replace(">P<", ">Q<").replace("system P", "system Q")))
        .isEqualTo(Verdict.INCLUDED);
    assertThat(include(example("lock.xml"), lock)).isEqualTo(Verdict.NOT_INCLUDED);
  }

  @Test
  void processesThatSwapRolesAreStillComparedByTheirEvents() {
    String model =
        NAMES
            + Checks.process("P", "a, b", "a -> b { sync %s!; }")
            + Checks.process("Q", "a, b", "a -> b { sync %s!; }")
            + "system P, Q;";
    assertThat(include(model.formatted("c", "d"), model.formatted("d", "c")))
        .isEqualTo(Verdict.INCLUDED);
    assertThat(
            Checks.word(new Checks().include(model.formatted("c", "d"), model.formatted("c", "c"))))
        .isEqualTo("d@0");
  }

  @Test
  void silentStepsMayShareTheInstantOfAnEvent() {
    String right =
        single(
            NAMES,
            "a, p, q, b, e; urgent p, q",
            "a -> p {}, p -> q { sync c!; }, q -> b { assign x = 0; }, b -> e { guard x < 2; sync d!; }");
    assertThat(include(pair("x <= 1"), right)).isEqualTo(Verdict.INCLUDED);
    assertThat(Checks.word(new Checks().include(pair("x <= 2"), right))).isEqualTo("c@0 d@2");
  }

  @Test
  void silentStepsBetweenEventsAreEliminated() {
    String right =
        single(
            NAMES,
            "a, b, p, e",
            "a -> b { sync c!; assign x = 0; }, b -> p { guard x < 1; assign x = 0; }, p -> e { guard x <= 1; sync d!; }");
    assertThat(new Checks().engine("antichain").include(pair("x < 2"), right).verdict())
        .isEqualTo(Verdict.INCLUDED);
    assertThat(include(pair("x <= 2"), right)).isEqualTo(Verdict.NOT_INCLUDED);
  }

  @Test
  void aSilentTimeThatAClockRemembersIsQuantified() {
    String right =
        single(
            NAMES,
            "a, p, b, e",
            "a -> p { assign x = 0; }, p -> b { guard x > 0 && x < 1; sync c!; }, b -> e { guard x == 2; sync d!; }");
    String left = pair("x > 1 && x < 2").replace("{ sync c!", "{ guard x >= 1; sync c!");
    assertThat(include(left, right)).isEqualTo(Verdict.INCLUDED);
    assertThat(include(left.replace("x < 2", "x <= 2"), right)).isEqualTo(Verdict.NOT_INCLUDED);
  }

  @Test
  void silentStepsAfterTheLastEventCanLeadToAcceptance() {
    String right = single(NAMES, "a, b, e", "a -> b { sync c!; }, b -> e { guard x == 3; }");
    String left = single(NAMES, "a, e", "a -> e { guard x <= 3; sync c!; }");
    assertThat(new Checks().accepting("P.e").include(left, right).verdict())
        .isEqualTo(Verdict.INCLUDED);
    assertThat(new Checks().accepting("P.e").include(left.replace("<= 3", "< 4"), right).verdict())
        .isEqualTo(Verdict.NOT_INCLUDED);
  }

  @Test
  void aCounterexampleIsFoundBeyondWordsThatASilentCycleAccepts() {
    String left =
        single(
            NAMES,
            "a, b, e",
            "a -> b { guard x == 7; sync c!; }, b -> e { guard x > 7 && x < 8; sync c!; }");
    assertThat(Checks.word(new Checks().include(left, TICKS))).startsWith("c@7 c@");
  }

  @Test
  void aSilentCycleIsFollowedForAnyTimeAtTheMomentsWhenItIsDue() {
    String even = single(NAMES, "a", "a -> a { guard x == 2; sync c!; assign x = 0; }");
    assertThat(include(even, TICKS)).isEqualTo(Verdict.INCLUDED);
    String heartbeat =
        single(
            NAMES, "a { x <= 2 }", "a -> a { guard x >= 1; assign x = 0; }, a -> a { sync c!; }");
    assertThat(include(single(NAMES, "a", "a -> a { sync c!; }"), heartbeat))
        .isEqualTo(Verdict.INCLUDED);
  }

  @Test
  void aCounterexampleIsFoundWhereASilentCycleIsNeverDue() {
    String right =
        single(
            NAMES,
            "a { x < 2 }, b",
            "a -> a { guard x > 1; assign x = 0; }, a -> b { sync c!; assign x = 0; }, b -> b { guard x < 1; sync d!; }");
    String left = pair("x <= 1").replace("{ sync c!", "{ guard x == 9; sync c!");
    assertThat(Checks.word(new Checks().include(left, right))).isEqualTo("c@9 d@10");
  }

  @Test
  void whatNoStageSettlesIsUnknownAndNeverWrong() {
    String anyGap =
        single(NAMES, "a { x < 2 }", "a -> a { guard x > 1; assign x = 0; }, a -> a { sync c!; }");
    String left = single(NAMES, "a, b", "a -> b { sync c!; }");
    assertThat(new Checks().within(1500).include(left, anyGap).verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void membershipFollowsSilentCyclesAndEndsAfterTheWord() {
    assertThat(new Checks().accepts(TICKS, "c@0 c@40").trace().steps()).hasSize(42);
    assertThat(new Checks().accepts(TICKS, "c@81/2").verdict()).isEqualTo(Verdict.REJECTED);
    String drifting =
        single(
            "clock x, y;",
            "a { x <= 1 }, b",
            "a -> a { guard x == 1; assign x = 0; }, a -> b { guard %s; }");
    assertThat(
            new Checks().accepting("P.b").accepts(drifting.formatted("y - x == 9"), "").verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(
            new Checks()
                .accepting("P.b")
                .accepts(drifting.formatted("y - x > 8 && y - x < 9"), "")
                .verdict())
        .isEqualTo(Verdict.REJECTED);
  }
}
