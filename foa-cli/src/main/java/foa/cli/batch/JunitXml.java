package foa.cli.batch;

import foa.cli.text.AnswerText;
import foa.cli.text.Tags;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** The results of a batch in the XML that CI servers read. A check that stays open has failed. */
final class JunitXml {
  private JunitXml() {}

  static String of(String name, List<Check.Ending> endings) {
    Tags xml = new Tags().trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.open(
        "testsuite",
        "name",
        name,
        "tests",
        endings.size(),
        "failures",
        endings.stream().filter(ending -> element(ending).equals("failure")).count(),
        "errors",
        endings.stream().filter(ending -> element(ending).equals("error")).count(),
        "skipped",
        0,
        "time",
        seconds(endings.stream().mapToLong(ending -> ending.outcome().millis()).sum()));
    for (Check.Ending ending : endings) {
      String title = "line " + ending.check().line() + ": " + ending.check().command();
      xml.trusted("\n  ")
          .open(
              "testcase",
              "classname",
              name,
              "name",
              title,
              "time",
              seconds(ending.outcome().millis()));
      String answers =
          ending.outcome().answers().stream()
              .flatMap(answer -> AnswerText.lines(answer).stream())
              .collect(Collectors.joining("\n"));
      if (ending.status() == 0) {
        xml.element("system-out", answers);
      } else {
        xml.element(
            element(ending),
            answers,
            "type",
            ending.outcome().decisive().verdict().text(),
            "message",
            ending.explanation());
      }
      if (!ending.warnings().isEmpty()) {
        xml.element("system-err", String.join("\n", ending.warnings()));
      }
      xml.close();
    }
    return xml.trusted("\n").close().trusted("\n").toString();
  }

  private static String element(Check.Ending ending) {
    return List.of("", "failure", "error", "failure", "error").get(ending.status());
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }
}
