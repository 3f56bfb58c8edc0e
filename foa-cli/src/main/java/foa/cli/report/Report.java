package foa.cli.report;

import foa.cli.text.Json;
import foa.cli.text.Tags;
import foa.cli.text.TraceText;
import foa.cli.text.WordSyntax;
import foa.core.engine.Result;
import foa.core.question.Answer;
import foa.core.question.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The page: the question, then each answer with its run. */
public final class Report {
  private final Tags page = new Tags();

  private Report() {}

  /**
   * Makes the page.
   *
   * @param question what was asked, as a sentence
   * @param command the command line that asked it
   */
  public static String of(
      String question, String command, List<Answer> answers, List<String> warnings) {
    String style = resource("report.css");
    String script = resource("report.js");
    Report report = new Report();
    Tags page = report.page;
    page.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    page.trusted(
        "<meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\n");
    page.trusted(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
            + hash(style)
            + "; script-src "
            + hash(script)
            + "\">\n");
    page.element("title", "foa: " + question).open("style").trusted(style).close().close();
    page.open("body").element("h1", question).element("p", command, "class", "command");
    answers.forEach(report::answer);
    warnings.forEach(warning -> page.element("p", "warning: " + warning, "class", "faint"));
    return page.open("script").trusted(script).close().close().close().trusted("\n").toString();
  }

  private void answer(Answer answer) {
    page.trusted("\n").open("section", "class", "answer").open("h2");
    page.element(
        "span", answer.verdict().text(), "class", "verdict status" + answer.verdict().status());
    page.element("code", answer.details().getOrDefault("query", "").toString());
    if (!answer.effort().equals(Result.Effort.NONE)) {
      page.element(
          "small",
          "engine " + answer.effort().engine() + ", " + answer.effort().states() + " states");
    }
    page.close();
    if (!answer.message().isEmpty()) {
      page.element("p", answer.message(), "class", "conclusion");
    }
    if (answer.word() != null) {
      page.element("p", WordSyntax.print(answer.word()), "class", "word");
    }
    Trace trace = answer.trace();
    if (trace != null && !trace.conclusion().isEmpty()) {
      page.element("p", String.join("\n", trace.conclusion()), "class", "conclusion");
    }
    if (!answer.notes().isEmpty()) {
      page.element("p", String.join("\n", answer.notes()), "class", "notes");
    }
    if (trace != null) {
      run(trace);
    }
    page.close();
  }

  private void run(Trace trace) {
    String kind = trace.kind().name().toLowerCase(Locale.ROOT);
    page.open("div", "class", "stepper " + kind, "tabindex", 0, "data-run", Json.text(data(trace)))
        .open("nav");
    for (String target : List.of("first", "previous", "next", "last")) {
      page.element("button", target, "type", "button", "data-go", target);
    }
    page.element("output", "")
        .element("small", "Click a step, or use the arrow keys, Home and End.")
        .close();
    page.open("div", "class", "panes").open("div", "class", "picture");
    Svg svg = new Svg(page);
    switch (trace.kind()) {
      case TIMELINE -> Timeline.draw(trace, svg);
      case EXCHANGE -> Exchange.draw(trace, svg);
      case SCHEDULE -> Schedule.draw(trace, svg);
    }
    page.close();
    if (!trace.source().isEmpty()) {
      page.open("ol", "class", "source");
      trace.source().forEach(line -> page.element("li", line));
      page.close();
    }
    page.element("aside", "", "aria-live", "polite").close().close();
  }

  /** What the script needs to show the state at each step. */
  private static Map<String, Object> data(Trace trace) {
    List<Object> steps = new ArrayList<>();
    for (Trace.Step step : trace.steps()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put(
          "event", TraceText.event(step) + (step.time() == null ? "" : " at t=" + step.time()));
      entry.put(
          "moves",
          step.moves().stream()
              .map(move -> List.of(TraceText.move(trace, move), move.line(), move.stuck()))
              .toList());
      entry.put("changes", pairs(step.changes()));
      entry.put("clocks", pairs(step.clocks()));
      steps.add(entry);
    }
    return new TreeMap<>(Map.of("start", pairs(trace.start()), "steps", steps));
  }

  private static List<List<String>> pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> List.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
      // A browser hashes the text after it has made all line endings alike.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
