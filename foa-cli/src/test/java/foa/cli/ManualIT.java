package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foa.core.input.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code console} blocks of the README and the docs that call {@code ./foa}, and compares
 * standard output. A line {@code ...} stands for any lines. Each page has a folder of its own.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Run.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> commandsPrintWhatTheManualShows() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path root = Files.createDirectory(folder.resolve(page.getFileName()));
      Files.writeString(root.resolve("foa"), "#!/bin/bash\n" + ProcessIT.LAUNCHER + "foa \"$@\"\n");
      assertThat(Run.shell(root, "chmod +x foa && cp -R \"$ROOT/examples\" .").status()).isZero();
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        if (block.group(1).contains("./foa ")) {
          for (String entry : block.group(1).substring("$ ".length()).split("(?m)^\\$ ", -1)) {
            String[] parts = entry.split("(?<!\\\\)\n", 2);
            tests.add(
                DynamicTest.dynamicTest(
                    page.getFileName() + ": " + parts[0], () -> compare(root, parts[0], parts[1])));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void compare(Path root, String command, String shown) throws Exception {
    assumeTrue(!command.startsWith("z3 ") || Run.has("z3"), "there is no z3 on the PATH");
    Run run = Run.shell(root, command);
    String pattern =
        shown
            .stripTrailing()
            .lines()
            .map(line -> line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    assertThat(run.out())
        .withFailMessage(
            "%s: $ %s%nshows%n%s%nbut prints%n%s%s",
            root.getFileName(), command, shown, run.out(), run.err())
        .matches(pattern + "\n*");
  }

  @Test
  void linksLeadToFiles() throws IOException {
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
      }
    }
  }

  @Test
  void theLimitsPageStatesEachLimit() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/limits.md")).toLowerCase(Locale.ROOT);
    for (Limit limit : Limit.values()) {
      String subject = limit.exceeded().replaceFirst("the limit on (.*), \\d+, .*", "$1");
      assertThat(page).contains(String.format(Locale.ROOT, "| %s | %,d |", subject, limit.most()));
    }
  }
}
