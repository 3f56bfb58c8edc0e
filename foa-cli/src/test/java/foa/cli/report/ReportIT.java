package foa.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foa.cli.Run;
import foa.cli.syntax.ShellWords;
import foa.core.engine.Result;
import foa.core.formula.Rational;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import foa.core.question.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Opens reports in a browser. Each page and its screenshot stay in {@code target/reports}. */
class ReportIT {
  private static final String HOME = "\uE011";
  private static final String LEFT = "\uE012";
  private static final String RIGHT = "\uE014";
  private static final Path FOLDER = Path.of("target", "reports").toAbsolutePath();
  private static Browser browser;

  @BeforeEach
  void startBrowser() throws Exception {
    if (!Run.has("chromedriver")) {
      System.err.println(
          "The report is not tested in a browser: install chromium and chromium-driver.");
    }
    assumeTrue(Run.has("chromedriver"), "there is no chromedriver on the PATH");
    Files.createDirectories(FOLDER);
    browser = browser == null ? new Browser() : browser;
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  private static void show(String name) throws Exception {
    browser.open(FOLDER.resolve(name + ".html"));
    browser.screenshot(FOLDER.resolve(name + ".png"));
    assertThat(browser.console()).isEmpty();
    assertThat(browser.evaluate("performance.getEntriesByType('resource').length").asInt())
        .isZero();
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth").asBoolean())
        .isTrue();
  }

  private static void show(String name, String text, Trace trace) throws Exception {
    TextWord word =
        new TextWord(
            trace.steps().stream()
                .map(step -> new TextWord.Entry(step.event(), List.of("1")))
                .toList(),
            Map.of());
    Answer answer =
        Answer.of(Verdict.VIOLATED, Result.Effort.NONE)
            .withWord(word)
            .withTrace(trace)
            .withNote(text)
            .withDetail("query", text);
    Files.writeString(
        FOLDER.resolve(name + ".html"), Report.of(text, text, List.of(answer), List.of(text)));
    show(name);
  }

  /** A run in which step i sets {@code count} to i. Every name starts with the prefix. */
  private static Trace trace(Trace.Kind kind, int lanes, int length, String prefix) {
    Random random = new Random(5);
    List<String> names =
        IntStream.range(0, lanes).mapToObj(lane -> prefix + "Worker(" + lane + ")").toList();
    Map<String, String> state = new LinkedHashMap<>(Map.of(prefix + "count", "0"));
    names.forEach(name -> state.put(name, prefix + "idle"));
    Map<String, String> start = new LinkedHashMap<>(state);
    List<Trace.Step> steps = new ArrayList<>();
    for (int i = 1; i <= length; i++) {
      Map<String, String> changes = new LinkedHashMap<>(Map.of(prefix + "count", "" + i));
      List<Trace.Move> moves = new ArrayList<>();
      for (int lane :
          random.ints(0, lanes).distinct().limit(kind == Trace.Kind.SCHEDULE ? 1 : 2).toArray()) {
        String to = prefix + List.of("idle", "waiting", "critical_section").get(random.nextInt(3));
        moves.add(
            new Trace.Move(
                lane,
                state.get(names.get(lane)),
                to,
                prefix + "x <= 5",
                1 + i % 90,
                i == length && moves.isEmpty()));
        changes.put(names.get(lane), to);
      }
      state.putAll(changes);
      Rational time = kind == Trace.Kind.TIMELINE ? Rational.of(i / 2, 3) : null;
      steps.add(
          new Trace.Step(
              prefix + "go[" + i % 7 + "]",
              Trace.Role.values()[i % 4],
              time,
              moves,
              changes,
              Map.of(prefix + "x", prefix + "1/3")));
    }
    List<String> source =
        kind == Trace.Kind.SCHEDULE
            ? Collections.nCopies(90, "  " + prefix + "count = count + 1;")
            : List.of();
    return new Trace(
        kind, names, start, steps, List.of(prefix + "The last step breaks x <= 5."), source);
  }

  @ParameterizedTest
  @EnumSource
  void stepsThroughALongRunOfManyProcesses(Trace.Kind kind) throws Exception {
    show("long-" + kind.name().toLowerCase(Locale.ROOT), "A long run", trace(kind, 20, 200, ""));
    assertThat(browser.text("output")).isEqualTo("step 200 of 200");
    String overlaps =
        "(b => b.filter((p, i) => b.slice(0, i).some(q => p.left + 1 < q.right && q.left + 1 < p.right"
            + " && p.top + 2 < q.bottom && q.top + 2 < p.bottom)).length)"
            + "(Array.from(document.querySelectorAll('.run text'), t => t.getBoundingClientRect()))";
    assertThat(browser.evaluate(overlaps).asInt()).as("labels that overlap").isZero();
    browser.press(HOME + RIGHT.repeat(4) + LEFT);
    assertThat(browser.text("aside")).contains("go[3]", "count\t3");
    browser.click("[data-step=\"5\"]");
    browser.click("[data-go=next]");
    assertThat(browser.text("aside")).contains("count\t6");
    assertThat(browser.evaluate("document.querySelectorAll('.source .current').length").asInt())
        .isEqualTo(kind == Trace.Kind.SCHEDULE ? 1 : 0);
    assertThat(browser.console()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void namesFromAModelStayText(Trace.Kind kind) throws Exception {
    String markup = "\"'></svg></script><b>&lt;";
    show("markup", markup, trace(kind, 2, 3, markup));
    assertThat(browser.evaluate("document.querySelectorAll('b').length").asInt()).isZero();
    assertThat(browser.text("aside")).contains(markup + "count\t3");
    assertThat(browser.text("h1")).isEqualTo(markup);
  }

  @Test
  void theCommandLineWritesAReportForEachKindOfModel() throws Exception {
    Map<String, String> commands = new TreeMap<>();
    commands.put("timed", "include timed/server.xml timed/deadline.xml");
    commands.put("lock", "include timed/lock.xml timed/exclusion.xml");
    commands.put("program", "verify programs/seats.c");
    commands.put("register", "include register/queue-learned.xml register/queue.xml");
    commands.put("alternating", "include alternating/distinct.foada alternating/rising.foada");
    for (Map.Entry<String, String> entry : commands.entrySet()) {
      List<String> arguments = new ArrayList<>(ShellWords.split(entry.getValue()));
      arguments.addAll(List.of("--report", FOLDER.resolve(entry.getKey() + ".html").toString()));
      Run run = Run.in(Run.ROOT.resolve("examples"), arguments.toArray(String[]::new));
      show(entry.getKey());
      assertThat(run.out()).startsWith(browser.text(".verdict"));
      assertThat(browser.evaluate("document.querySelectorAll('.cross, .stuck').length").asInt())
          .isPositive();
    }
  }
}
