package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.fails;
import static foa.ta.Checks.holds;
import static foa.ta.Checks.process;
import static foa.ta.Checks.refused;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** UPPAAL's rules on data, functions and model errors. */
class DataRulesTest {
  /** Asserts facts both where they are folded and where the variables one and two hide them. */
  private static void facts(String... facts) {
    for (String fact : facts) {
      holds(single("const int one = 1, two = 2;", "a", ""), "A[] " + fact);
      holds(single("int one = 1, two = 2;", "a", ""), "A[] " + fact);
    }
  }

  @Test
  void rangesIncludeBothEndsAndConstantsHaveNone() {
    holds(
        edge(
            "int u, v; int[2,5] w = 2; const int BIG = 100000;",
            "assign u = 32767, v = -32768, w = BIG / 20000;"),
        "E<> u == 32767 && v == -32768 && w == 5");
    fails(
        edge("int v = 32767;", "assign v++;"),
        "the value 32768 for v is outside the range [-32768, 32767]");
    fails(
        edge("int[2,5] v = 2;", "assign v = 1;"),
        "outside the range [2, 5] in an update of template P");
    refused(edge("int[0,3] v = 4;", ""), "the value 4 for v is outside");
  }

  @Test
  void errorsEndTheCheckWhereverTheyOccur() {
    fails(
        edge("int d[2], i = 2;", "guard d[i] == 0;"),
        "the index 2 into d is outside the range [0, 1] in a guard");
    fails(edge("broadcast chan c[2]; int i = -1;", "sync c[i]!;"), "in a synchronisation");
    fails(
        single("int z = 1;", "a, b { 1 / z > 0 }", "a -> b { assign z = 0; }"),
        "division by zero in an invariant");
    fails(edge("int z;", "assign z = 1 % z;"), "division by zero");
    fails(edge("int z = -1;", "assign z = 1 << z;"), "negative count");
    fails(edge("clock x; int z = -1;", "assign x = z;"), "a clock is set to the negative value -1");
    fails(edge("void f(int[0,1] p) {}", "assign f(2);"), "the value 2 for p");
    fails(edge("int[0,1] f() { return 2; }", "guard f() > 0;"), "the value 2 for the result of f");
    fails(edge("int f() { if (false) return 1; }", "guard f() > 0;"), "ends without a value");
    fails(edge("int v = 30000;", "guard v * v * v > 0;"), "does not fit in 32 bits");
    fails(edge("int[0,1] d[2]; int e[2] = {0, 2};", "assign d = e;"), "the value 2 for d[1]");
    fails(edge("int v;", "assign assert(v > 0);"), "an assertion fails");
  }

  @Test
  void anErrorThatNoRunReachesIsNone() {
    holds(
        single(
            "clock x; int d[2];",
            "a { x <= 1 }, b",
            "a -> b { guard x > 1; assign d[2] = 1 / 0; }"),
        "A[] P.a");
    holds(
        single(
            "clock x; int d[2], i = 2;", "a { x <= 1 }, b", "a -> b { guard x > 1 && d[i] == 0; }"),
        "A[] P.a");
    holds(
        single(
            "clock x; int d[2], i = 2;",
            "a { x <= 1 }, b",
            "a -> b { guard x <= 1 || d[i] == 0; }"),
        "E<> P.b",
        "A[] true");
    holds(edge("chan c; int d[2], i = 2;", "guard d[i] == 0; sync c?;"), "A[] P.a");
    holds(single("int z;", "a, b, c", "a -> b {}, b -> c { guard 1 / z; }"), "E<> P.b");
  }

  @Test
  void divisionTruncatesAndLogicShortCircuits() {
    facts(
        "-7 / two == -3",
        "-7 % two == -1",
        "7 / -two == -3",
        "7 % -two == 1",
        "one * 30000 * 4 / 8 == 15000");
    facts("!(one == 0 && 1 / (one - 1))", "one || 1 / (one - 1)", "one == 0 imply 1 / (one - 1)");
  }

  @Test
  void booleansAndIntegersMix() {
    facts("!(two == true)", "two && true", "true + one == 2", "(two || 0) == 1");
    holds(edge("bool p; int v;", "assign p = 5, v = p;"), "E<> v == 1 && p == true");
  }

  @Test
  void aVariableStartsAtZeroOrElseAtItsLowerBound() {
    String model = single("int[-2,2] u; int[3,5] v; struct { bool p; int[-4,-1] w; } s;", "a", "");
    holds(model, "A[] u == 0 && v == 3 && !s.p && s.w == -4");
    Checks checks = new Checks();
    checks.info(model);
    assertThat(checks.warnings).hasSize(2).allMatch(warning -> warning.contains("lower bound"));
  }

  @Test
  void anArrayIsIndexedByTheValuesOfItsType() {
    String declarations =
        "typedef int[1,3] t; int d[t] = {4, 5, 6}, e[3] = {4, 5, 6}, f[int[-1,0]] = {7, 8};";
    holds(single(declarations, "a", ""), "A[] d[1] == 4 && d[3] == 6 && e[1] == 5 && f[-1] == 7");
    fails(edge(declarations, "guard d[0] == 0;"), "the index 0 into d is outside the range [1, 3]");
  }

  @Test
  void aClockCanBeSetToAnyNaturalNumber() {
    holds(
        edge("clock x, y; int v = 3;", "assign x = v + 2, y = 0;"),
        "A[] P.b imply x - y == 5",
        "E<> P.b && x == 5");
    holds(
        edge(
            "clock x[2], y; void set(clock &z) { z = 4; }",
            "select i : int[1,1]; assign y = 0, set(x[i]);"),
        "A[] P.b imply x[1] - y == 4");
    refused(edge("clock x;", "assign x += 1;"), "a clock can only be set with =");
    refused(edge("clock x, y;", "assign x = y;"), "not a clock");
  }

  @Test
  void aClockThatIsOnlySometimesSetStaysLive() {
    holds(
        single(
            "clock x; bool p; void f() { if (!p) return; x = 0; }",
            "a, b, c",
            "a -> b { guard x > 3; assign f(), p && (x = 0), p ? (x = 0) : 0; }, b -> c { guard x < 3; }"),
        "!E<> P.c",
        "E<> P.b");
  }

  @Test
  void boundsMayUseDifferencesVariablesAndImplications() {
    holds(
        single(
            "clock x, y;",
            "a, b, c",
            "a -> b { guard x > 0; assign y = 0; }, b -> c { guard x <= y; }"),
        "!E<> P.c");
    holds(
        single(
            "clock x; int n = 1;",
            "a { x <= 2 * n }",
            "a -> a { guard n < 3 && n * 2 == x; assign n++; }"),
        "E<> x == 6",
        "A[] x <= 6");
    holds(
        single(
            "clock x[2]; bool on[2] = {false, true};",
            "a { forall (i : int[0,1]) on[i] imply x[i] <= i + 1 }",
            ""),
        "E<> x[0] == 2",
        "A[] x[0] <= 2");
    refused(single("clock x;", "a { x < 1 || x > 2 }", ""), "can only be joined by 'and'");
    refused(edge("clock x, y;", "guard x + y < 2;"), "not a sum of clocks");
  }

  @Test
  void extrapolationIsSoundWithDifferences() {
    holds(
        single(
            "clock x, y, z;",
            "a, b { y <= 1 }, c, d",
            "a -> b { guard x <= 1; assign y = 0, z = 0; }, b -> b { guard y == 1; assign y = 0; }, b -> c {},"
                + "c -> d { guard x - z > 1; }"),
        "!E<> P.d",
        "E<> P.c && x - z == 1 && z > 7");
  }

  @Test
  void metaVariablesLastForOneStep() {
    holds(
        "meta int m; int u, v = 5; chan c;"
            + process("P", "a, b", "a -> b { sync c!; assign m = 7; }")
            + process(
                "Q", "a, b, c1", "a -> b { sync c?; assign u = m; }, b -> c1 { assign v = m; }")
            + "system P, Q;",
        "E<> u == 7 && v == 0",
        "!E<> v == 7");
  }

  @Test
  void scalarsAllowOnlyAssignmentAndEqualityWithinASet() {
    String declarations = "typedef scalar[3] s; s u, v; scalar[3] w; bool seen[s];";
    holds(
        edge(declarations, "select i : s; guard i != u; assign v = i, seen[i] = true;"),
        "A[] P.b imply u != v && seen[v]",
        "E<> P.b");
    refused(edge(declarations, "guard u < v;"), "not a scalar");
    refused(edge(declarations, "assign u = 1;"), "a scalar of the same set");
    refused(edge(declarations, "guard u == w;"), "a scalar of the same set");
  }

  @Test
  void functionsLoopAndTakeArraysByValueUnlessMarked() {
    String declarations =
        """
        int d[3] = {1, 2, 3}, e[3] = {1, 2, 3}, v;
        int spoil(int p[3], int &q[3]) {
          int total;
          for (i : int[0,2]) { total += p[i]; p[i] = 0; q[i] = 9; }
          while (total < 8) total++;
          do { total *= 2; } while (false);
          for (v = 0; v < 9; v++) { if (v == 1) continue; if (v == 3) break; total += 100; }
          return total;
        }
        """;
    holds(edge(declarations, "assign v = spoil(d, e);"), "E<> v == 216 && d[2] == 3 && e[2] == 9");
    refused(edge("int f(int n) { return f(n); }", ""), "recursion is not allowed");
    refused(
        edge("int v; bool f(int &p) { return p++; }", "guard f(v);"),
        "a side effect is not allowed in a guard");
  }

  @Test
  void callsDoNotDisturbEachOther() {
    String declarations =
        """
        typedef struct { int l; int r; } pair;
        int minus(int l, int r) { return l - r; }
        int fresh() { int n; return ++n; }
        pair make(int l, int r) { pair p = {l, r}; return p; }
        int cross(const pair &p, pair q) { return p.l * q.r; }
        const int K = minus(9, 2);
        int d[K];
        """;
    holds(
        single(declarations, "a", ""),
        "A[] minus(10, minus(5, 1)) == 6 && fresh() + fresh() == 2 && d[6] == 0",
        "A[] cross(make(2, 3), make(5, 7)) == 14 && make(1, 2) != make(2, 1) && make(1, 2) == make(1, 2)");
  }

  @Test
  void updateHooksRunAroundEachStep() {
    holds(
        edge("int v; before_update { v = 1 } after_update { v = v * 10 }", "assign v += 2;"),
        "E<> v == 30");
    refused(edge("void __ON_CONSTRUCT__() {}", ""), "the hook __ON_CONSTRUCT__ is not read");
  }

  @Test
  void assignmentsAreExpressions() {
    holds(
        edge(
            "int u, v, w, d[2]; bool p;",
            "assign u := v = 3, d[w++] = ++u, (p ? u : v) = 8, w = (u <? v) * 10 + (u >? v);"),
        "E<> u == 4 && v == 8 && d[0] == 4 && w == 48");
  }

  @Test
  void keywordsBindLikeTheirSymbols() {
    facts(
        "!(not two == one)",
        "!(one == 0 imply two == 0 imply false)",
        "!(one or one imply 0)",
        "one or 0 and 0",
        "(sum (i : int[0,2]) i + one) == 6",
        "!(0 || forall (i : int[0,1]) i == 0 || i == two)",
        "exists (i : int[0,2]) i > 0 && i == two",
        "one xor 0",
        "two ** 3 * two == 16",
        "(one | two & 3 ^ 1) == 3",
        "one << two + 1 == 8",
        "~one == -2",
        "abs(-two) == 2",
        "(one ? two : one ? 5 : 6) == 2");
  }
}
