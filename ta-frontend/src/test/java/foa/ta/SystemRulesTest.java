package foa.ta;

import static foa.ta.Checks.edge;
import static foa.ta.Checks.holds;
import static foa.ta.Checks.process;
import static foa.ta.Checks.refused;
import static foa.ta.Checks.single;
import static org.assertj.core.api.Assertions.assertThat;

import foa.core.question.Answer;
import foa.core.question.Verdict;
import org.junit.jupiter.api.Test;

/** UPPAAL's rules on instantiation, names and files. */
class SystemRulesTest {
  private static String xml(String declarations, String location, String labels, String system) {
    return """
        <nta><declaration>%s</declaration>
        <template><name>P</name>
        <location id="i"><name>a</name>%s</location><location id="j"/><init ref="i"/>
        <transition><source ref="i"/><target ref="j"/>
        %s</transition></template>
        <system>%s</system></nta>
        """
        .formatted(declarations, location, labels, system);
  }

  private static String guarded(String declarations, String guard) {
    return xml(declarations, "", "<label kind=\"guard\">" + guard + "</label>", "system P;");
  }

  @Test
  void freeParametersGiveOneProcessForEachCombination() {
    String model =
        process("P(const int[1,2] i, bool p)", "a, b", "a -> b { guard i == 2 && p; }")
            + "system P;";
    assertThat(new Checks().info(model)).containsEntry("processes", 4);
    holds(model, "E<> P(2, 1).b", "A[] P(1, 1).a && P(2, 0).a");
    refused(process("P(int &i)", "a", "") + "system P;", "needs an argument for 'i'");
    refused(process("P(const int i)", "a", "") + "system P;", "needs an argument for 'i'");
  }

  @Test
  void onlyTheSystemLineRunsAndInstantiationsChain() {
    holds(
        "int v;"
            + process("P(int &w, const int k)", "a, b", "a -> b { assign w += k; }")
            + "Idle = P(v, 100); Q(const int i, const int j) = P(v, i * j); R(const int[1,2] i) = Q(i, 3); system R;",
        "E<> v == 9 && R(2).k == 6",
        "A[] v <= 9");
  }

  @Test
  void referencesAliasAndValuesAreCopies() {
    holds(
        "int d[2]; clock x; chan c[2];"
            + process(
                "P(int &r, int v, clock &y, chan &s)",
                "a, b",
                "a -> b { guard y > 1; sync s!; assign v++, r = v, y = 0; }")
            + process("Q", "a, b", "a -> b { sync c[1]?; }")
            + "A = P(d[1], 4, x, c[1]); system A, Q;",
        "E<> d[1] == 5 && A.v == 5 && Q.b && x == 0",
        "A[] d[0] == 0");
    refused("int v;" + process("P(int w)", "a", "") + "A = P(v); system A;", "has no &");
    refused(process("P(int &w)", "a", "") + "A = P(1); system A;", "for a reference");
  }

  @Test
  void aChannelKeepsItsKindThroughAParameter() {
    holds(
        "clock x; urgent broadcast chan u;"
            + process("P(broadcast chan &c)", "a, b", "a -> b { sync c!; }")
            + "A = P(u); system A;",
        "A[] A.a imply x == 0");
  }

  @Test
  void templatesDoNotSeeTheSystemBlock() {
    refused(
        xml("", "", "<label kind=\"guard\">v == 0</label>", "int v; system P;"),
        "unknown name 'v' in a guard of template P");
    holds(xml("", "", "", "int v = 3; system P;"), "A[] v == 3");
  }

  @Test
  void localNamesShadowGlobalsAndShareASpaceWithLocations() {
    holds(
        "int v = 1, w = 1; process P(int[5,5] w) { int v = 2; state a, b; init a; trans a -> b { assign v += w; }; } system P;",
        "E<> P(5).v == 7",
        "A[] v == 1 && w == 1");
    refused(
        "process P() { int a; state a; init a; } system P;",
        "names both a location and a declaration");
    refused("process P(int[0,1] v) { int v; state a; init a; } system P;", "'v' is declared twice");
    holds(guarded("", "true"), "E<> !P.a");
  }

  @Test
  void whatIsOutsideTimedAutomataIsRefusedByName() {
    refused(
        xml("clock x;", "<label kind=\"invariant\">x' == 0</label>", "", "system P;"),
        "a stopwatch or clock rate in an invariant of template P");
    refused(edge("double d;", ""), "the type double");
    refused(edge("clock x;", "guard x < 1.5;"), "the double 1.5");
    refused(edge("hybrid clock h;", ""), "a hybrid clock");
    refused(edge("dynamic T();", ""), "a dynamic process");
    refused(edge("", "assign spawn T();"), "a dynamic process");
    refused(edge("import \"lib.so\" { int f(); };", ""), "an external function");
    refused(single("", "a { ; 2 }", ""), "an exponential rate");
    refused(single("", "a; branchpoint p", ""), "a branch point");
    refused(
        xml("", "<label kind=\"exponentialrate\">2</label>", "", "system P;"),
        "an exponential rate of template P");
    refused(
        xml("", "", "<label kind=\"probability\">2</label>", "system P;"), "a probability weight");
    refused(
        guarded("", "true").replace("<init", "<branchpoint id=\"k\"/><init"),
        "a branch point of template P");
  }

  @Test
  void layoutOutsideAnEdgeIsIgnored() {
    holds(
        guarded("", "true").replace("</template>", "<nail x=\"1\" y=\"2\"/></template>"),
        "E<> !P.a");
  }

  @Test
  void aFaultyLabelIsNamedWithItsLineAndColumn() {
    refused(
        guarded("clock x;", "x &lt;= 1 &amp;&amp; y &gt; 2"),
        "m.xml:5:42: unknown name 'y' in a guard of template P");
    refused(guarded("clock x;", "x &lt;= 1 &amp;&amp;\n  )"), "m.xml:6:3: unexpected ')'");
    refused(guarded("", "<![CDATA[1 < y]]>"), "m.xml:5:34: unknown name 'y'");
    refused(guarded("/* open", "true"), "this comment never ends");
    refused(guarded("", "true</label><label kind=\"guard\">false"), "a second label");
    refused(guarded("", "true").replace("ref=\"j\"", "ref=\"k\""), "unknown location 'k'");
    refused(guarded("", "true").replace("<init ref=\"i\"/>", ""), "missing the element <init>");
    refused(xml("", "", "", ""), "no system line");
  }

  @Test
  void theOldSyntaxHasCommasInGuardsAndReferencesWithoutAnAmpersand() {
    holds(
        """
        const N 2, M N + 1; int v := 1; clock x;
        process P(int w; const k, l) {
          state a { x <= M }, b, c; init a;
          trans a -> b { guard x >= N, w == 1; assign w := k + l; }, -> c { guard w == 0, x >= 0; };
        }
        A := P(v, 4, 5);
        system A;
        """,
        "E<> v == 9",
        "A[] A.b imply x >= 2",
        "!E<> A.c");
  }

  @Test
  void partsThatCannotChangeAVerdictAreAccepted() {
    String saved =
        xml(
                "int sum, état; int8_t small = INT8_MAX;",
                "<label kind=\"testcodeEnter\">a(</label>",
                "<nail x=\"1\" y=\"2\"/>",
                "system P; progress { sum; } gantt { G: P.a -> 1; }")
            .replace(
                "</nta>",
                "<queries><option key=\"k\" value=\"v\"/><query><formula>A[] small == 127 &amp;&amp; état == sum</formula><comment/>"
                    + "<result outcome=\"success\"><details>d</details></result></query><query><formula/></query></queries></nta>");
    assertThat(new Checks().verify(saved))
        .extracting(Answer::verdict)
        .containsExactly(Verdict.SATISFIED);
  }
}
