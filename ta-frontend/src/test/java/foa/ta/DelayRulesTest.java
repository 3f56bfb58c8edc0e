package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.holds;
import static foa.ta.Checks.process;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** UPPAAL's rules on states, delay and queries. */
class DelayRulesTest {
  @Test
  void runsStartInTheInitialLocationWithClocksAtZero() {
    holds(
        "clock x, y; int v = 7; process P() { state a, b; urgent b; init b; } system P;",
        "A[] P.b && x == 0 && y == 0 && v == 7");
  }

  @Test
  void aStateThatBreaksAnInvariantDoesNotExist() {
    holds(
        single("int v;", "a, b { v < 1 }", "a -> b { assign v = 1; }"), "!E<> P.b", "A[] deadlock");
    holds(
        single("clock x;", "a, b { x <= 2 }", "a -> b { guard x > 2; }"),
        "!E<> P.b",
        "A[] deadlock");
    Checks checks = new Checks();
    assertThat(checks.empty(single("int v;", "a { v > 0 }", "")).verdict())
        .isEqualTo(Verdict.EMPTY);
    assertThat(checks.warnings).singleElement().asString().contains("no run at all");
  }

  @Test
  void aDelayMovesAllClocksAndKeepsAllInvariants() {
    String model =
        "clock x, y;"
            + process("P", "a { x <= 5 }", "")
            + process("Q", "a { y < 3 }", "")
            + "system P, Q;";
    holds(model, "A[] x == y && x < 3", "E<> x > 2 && x < 3");
  }

  @Test
  void noTimePassesInUrgentOrCommittedLocations() {
    for (String kind : List.of("urgent", "commit")) {
      holds(
          single("clock x;", "a, b, c; " + kind + " b", "a -> b { assign x = 0; }, b -> c {}"),
          "A[] P.b imply x == 0",
          "E<> P.c && x > 0");
    }
  }

  @Test
  void othersMayMoveWhileAProcessIsInAnUrgentLocation() {
    holds(
        process("P", "a; urgent a", "") + process("Q", "a, b", "a -> b {}") + "system P, Q;",
        "E<> Q.b");
  }

  @Test
  void anUrgentSynchronisationStopsTimeButNeedNotComeNext() {
    String sender =
        "clock x; urgent chan u;" + process("P", "a, b, c", "a -> b { sync u!; }, a -> c {}");
    holds(
        sender + process("Q", "a, b", "a -> b { sync u?; }") + "system P, Q;",
        "A[] P.a imply x == 0",
        "E<> P.c && x > 0");
    holds(
        sender + process("Q", "a, b", "a -> b { guard false; sync u?; }") + "system P, Q;",
        "E<> P.a && x > 0");
    holds(
        sender + process("Q", "a, b { false }", "a -> b { sync u?; }") + "system P, Q;",
        "A[] P.a imply x == 0",
        "!E<> P.b");
  }

  @Test
  void urgencyNeedsAWholeSynchronisation() {
    holds(
        single("clock x; urgent chan u;", "a", "a -> a { sync u!; }, a -> a { sync u?; }"),
        "E<> x > 0");
    holds(edge("clock x; urgent broadcast chan u;", "sync u!;"), "A[] P.a imply x == 0");
    holds(edge("clock x; urgent broadcast chan u;", "sync u?;"), "E<> x > 0");
  }

  @Test
  void aClockGuardOnAnUrgentChannelIsWarnedOfAndStopsTimeWhereItHolds() {
    String model = edge("clock x; urgent broadcast chan u;", "guard x >= 2 && x <= 3; sync u!;");
    holds(model, "A[] P.a imply x <= 2", "E<> P.a && x == 2", "E<> P.b");
    Checks checks = new Checks();
    checks.info(model);
    assertThat(checks.warnings)
        .singleElement()
        .asString()
        .contains("clock guard on an urgent channel");
  }

  @Test
  void lowerBoundsInInvariantsMustHoldOnEntry() {
    holds(single("clock x;", "a { x <= 1 }, b { x >= 2 }", "a -> b {}"), "!E<> P.b");
    holds(single("clock x;", "a, b { x >= 2 }", "a -> b {}"), "E<> P.b", "A[] P.b imply x >= 2");
  }

  @Test
  void queriesCoverTheFirstStateAndALastDelay() {
    holds(
        single("clock x;", "a { x <= 4 }", ""),
        "E<> P.a",
        "E<> x == 4",
        "!A[] x < 4",
        "!E<> x > 4");
    holds(single("clock x;", "a { x <= 0 }", "a -> a {}"), "E<> P.a", "A[] not deadlock");
  }

  @Test
  void queriesSeeWholeStepsAndCommittedStates() {
    String model =
        "int v; chan c;"
            + process(
                "P",
                "a, b, c1; commit b",
                "a -> b { sync c!; assign v = 1; }, b -> c1 { assign v = 3; }")
            + process("Q", "a, b", "a -> b { sync c?; assign v = 2; }")
            + "system P, Q;";
    holds(model, "!E<> v == 1", "E<> v == 2", "A[] P.a == Q.a");
  }

  @Test
  void queriesCombineClockBoundsFreelyAndCountLocations() {
    holds(
        single("clock x;", "a { x <= 4 }", ""),
        "A[] x < 2 || x >= 2",
        "!A[] x < 2 || x > 2",
        "E<> !(x <= 3) && x != 4");
    holds(
        "typedef int[1,3] t;"
            + process("P(const t i)", "a, b", "a -> b { guard i != 2; }")
            + "system P;",
        "E<> (sum (i : t) P(i).b) == 2",
        "A[] P(1).b + P(2).b + P(3).b <= 2");
  }

  @Test
  void deadlockMeansNoActionNowOrLater() {
    holds(
        single("clock x;", "a", "a -> a { guard x >= 2 && x <= 3; }"),
        "A[] deadlock imply x > 3",
        "A[] x > 3 imply deadlock",
        "E<> deadlock");
    holds(single("clock x;", "a { x < 2 }", "a -> a { guard x >= 2; }"), "A[] deadlock");
    holds(single("clock x;", "a; urgent a", "a -> a { guard x >= 1; }"), "A[] deadlock");
    holds(
        single(
            "clock x, y;",
            "a { x <= 4 }, b",
            "a -> b { assign y = 0; }, b -> b { guard y >= 2 && x <= 5; }"),
        "A[] P.b && deadlock imply x - y > 3 || x > 5",
        "A[] P.b && x - y > 3 imply deadlock");
  }

  @Test
  void deadlockIsNotInventedByExtrapolation() {
    holds(
        single("clock x, y;", "a { x <= 5 }", "a -> a { guard y >= 5; assign x = 0, y = 0; }"),
        "A[] not deadlock");
  }
}
