package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.holds;
import static foa.ta.Checks.process;
import static foa.ta.Checks.single;

import org.junit.jupiter.api.Test;

/** UPPAAL's rules on synchronisation and priorities. */
class ActionRulesTest {
  /** Processes P, Q and so on, each with one edge from a to b. */
  private static String network(String declarations, String system, String... labels) {
    StringBuilder model = new StringBuilder(declarations);
    for (int i = 0; i < labels.length; i++) {
      model.append(process(Character.toString('P' + i), "a, b", "a -> b { " + labels[i] + " }"));
    }
    return model + "system " + system + ";";
  }

  @Test
  void aHandshakeTakesExactlyTwoProcesses() {
    holds(single("chan c;", "a, b", "a -> b { sync c!; }, a -> b { sync c?; }"), "!E<> P.b");
    holds(
        network("chan c;", "P, Q, R", "sync c!;", "sync c?;", "sync c?;"),
        "A[] P.b == Q.b + R.b",
        "E<> Q.b",
        "E<> R.b");
  }

  @Test
  void guardsAndIndicesSeeTheStateBeforeTheStep() {
    holds(
        network("chan c; int v;", "P, Q", "sync c!; assign v = 1;", "guard v == 1; sync c?;"),
        "!E<> Q.b");
    holds(
        network(
            "chan c[2]; int v;", "P, Q", "sync c[v]!; assign v = 1;", "guard v == 0; sync c[v]?;"),
        "E<> Q.b");
  }

  @Test
  void anUpdateRunsFromLeftToRight() {
    holds(edge("int u, v;", "assign u = 2, v = u + 1, u = u * v;"), "E<> u == 6 && v == 3");
  }

  @Test
  void theSenderUpdatesFirst() {
    holds(
        network("chan c; int v;", "P, Q", "sync c?; assign v = v * 2;", "sync c!; assign v = 3;"),
        "E<> v == 6",
        "!E<> v == 3");
  }

  @Test
  void theInvariantsOfProcessesThatStayMustHoldAfterAStep() {
    holds(
        "int v;"
            + process("P", "a, b", "a -> b { assign v = 1; }")
            + process("Q", "a { v == 0 }", "")
            + "system P, Q;",
        "!E<> P.b");
    holds(
        "clock x;"
            + process("P", "a, b", "a -> b { assign x = 5; }")
            + process("Q", "a { x <= 4 }", "")
            + "system P, Q;",
        "!E<> P.b");
    holds(
        "int v;" + process("P", "a, b { v == 2 }", "a -> b { assign v = 1, v = 2; }") + "system P;",
        "E<> P.b");
  }

  @Test
  void aBroadcastNeedsNoReceiverAndMovesEveryEnabledOne() {
    holds(edge("broadcast chan c;", "sync c!;"), "E<> P.b");
    holds(
        network(
            "broadcast chan c;",
            "P, Q, R, S",
            "sync c!;",
            "sync c?;",
            "sync c?;",
            "guard false; sync c?;"),
        "A[] P.b == Q.b && Q.b == R.b && S.a",
        "E<> P.b");
    holds(
        "broadcast chan c; int v;"
            + process("P", "a, b", "a -> b { sync c!; }")
            + process(
                "Q", "a", "a -> a { sync c?; assign v += 1; }, a -> a { sync c?; assign v += 2; }")
            + "system P, Q;",
        "E<> v == 1",
        "E<> v == 2",
        "A[] P.b imply v == 1 || v == 2");
  }

  @Test
  void receiversUpdateInTheOrderOfTheSystemLine() {
    holds(
        network(
            "broadcast chan c; int v;",
            "R, P, Q",
            "sync c!; assign v = 1;",
            "sync c?; assign v = v * 10 + 2;",
            "sync c?; assign v = v * 10 + 3;"),
        "A[] v == 0 || v == 132",
        "E<> v == 132");
    holds(
        "broadcast chan c; int v;"
            + process("P", "a, b", "a -> b { sync c!; }")
            + process(
                "Q(const int[0,1] i, const int[1,2] j)",
                "a",
                "a -> a { sync c?; assign v = v * 10 + 2 * i + j; }")
            + "system P, Q;",
        "E<> v == 1234");
  }

  @Test
  void aReceiverCannotDropOutToSaveItsInvariant() {
    holds(
        "broadcast chan c;"
            + process("P", "a, b", "a -> b { sync c!; }")
            + process("Q", "a, b { false }", "a -> b { sync c?; }")
            + "system P, Q;",
        "!E<> P.b");
  }

  @Test
  void aReceiverStaysOutOnlyWhereItsClockGuardFails() {
    holds(
        network(
            "broadcast chan c; clock x, y;",
            "P, Q",
            "sync c!; assign y = 0;",
            "guard x >= 2 && x <= 3; sync c?;"),
        "A[] P.b && Q.a imply x - y < 2 || x - y > 3",
        "E<> P.b && Q.a && x - y > 3",
        "E<> P.b && Q.a && x - y < 2",
        "E<> Q.b");
  }

  @Test
  void aStepMustLeaveACommittedLocationIfThereIsOne() {
    String receiver = "chan c;" + process("P", "a, b; commit a", "a -> b { sync c?; }");
    holds(
        receiver
            + process("Q", "a, b", "a -> b { sync c!; }")
            + process("R", "a, b", "a -> b {}")
            + "system P, Q, R;",
        "A[] R.b imply P.b",
        "E<> P.b");
    holds(
        process("P(const int[0,1] i)", "a, b; commit a", "a -> b {}") + "system P;",
        "E<> P(0).b && P(1).a",
        "E<> P(0).a && P(1).b");
    holds(
        "broadcast chan c;"
            + process("P", "a, b; commit a", "a -> b { guard false; sync c?; }")
            + process("Q", "a, b", "a -> b { sync c!; }")
            + "system P, Q;",
        "!E<> Q.b");
  }

  @Test
  void selectIsAFreeChoiceThatShadowsVariables() {
    holds(
        network(
            "int i = 9, v; chan c[4];",
            "P, Q",
            "select i : int[1,3]; guard i != 2; sync c[i]!; assign v = i;",
            "select j : int[0,3]; sync c[j]?; assign v = 10 * v + j;"),
        "E<> v == 11",
        "E<> v == 33",
        "A[] i == 9 && (v == 0 || v == 11 || v == 33)");
  }

  @Test
  void channelsMatchByTheElementThatTheyName() {
    holds(
        network(
            "chan c[2][2]; int v = 1;",
            "P, Q, R",
            "sync c[v][1 - v]!;",
            "sync c[1][0]?;",
            "sync c[0][1]?;"),
        "E<> Q.b",
        "!E<> R.b");
    Checks.refused(
        edge("chan c[2]; int v;", "sync c[v++]!;"),
        "a side effect is not allowed in a synchronisation");
  }

  @Test
  void anActionIsBlockedOnlyAtTheClockValuesOfAHigherOne() {
    holds(
        network("clock x, y;", "P < Q", "assign y = 0;", "guard x >= 2 && x <= 3;"),
        "A[] P.b && Q.a imply x - y < 2 || x - y > 3",
        "E<> P.b && Q.a && x - y > 3",
        "E<> P.b && Q.a && x - y < 2");
    holds(
        process("P", "a, b", "a -> b {}")
            + process("Q", "a, b { false }", "a -> b {}")
            + "system P < Q;",
        "E<> P.b");
  }

  @Test
  void theRightSideOfAPriorityIsHigherAndDefaultCoversTheRest() {
    holds(
        network(
            "broadcast chan l, h[2], m; chan priority l < default < h;",
            "P, Q, R, S",
            "sync l!;",
            "",
            "sync h[1]!;",
            "sync m!;"),
        "A[] P.b imply Q.b && S.b",
        "A[] Q.b || S.b imply R.b",
        "E<> Q.b && S.a",
        "E<> S.b && Q.a",
        "E<> P.b");
    Checks.refused(edge("chan c; chan priority c; chan priority c;", ""), "only one declaration");
  }

  @Test
  void channelPrioritiesComeFirstAndAStepHasItsHighestProcess() {
    holds(
        network("broadcast chan h; chan priority default < h;", "P < Q", "sync h!;", ""),
        "A[] Q.b imply P.b");
    holds(network("chan c;", "P < Q < R", "sync c!;", "", "sync c?;"), "A[] Q.b imply P.b");
    holds(network("chan c;", "P < Q < R", "sync c?;", "", "sync c!;"), "A[] Q.b imply P.b");
    holds(
        process("P(const int[0,1] i)", "a, b", "a -> b {}")
            + process("Q", "a", "")
            + "system Q < P;",
        "E<> P(0).b && P(1).a");
  }
}
