package foa.bench;

import foa.bench.family.Family;
import foa.bench.task.PaperTable;
import foa.bench.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A family or the paper's table, with the sizes or rows to run. */
record Suite(String name, List<String> sizes) {
  private static final List<String> TARGETS =
      List.of(
          "fischer:8,9,10", "csmacd:10", "stack:200,400", "cpt:30,50,80", "ralib-stack:20,50,100");

  /** Reads {@code fischer}, {@code fischer:8,9}, {@code paper}, {@code targets} or {@code all}. */
  static List<Suite> parse(String text) {
    if (text.equals("targets")) {
      return TARGETS.stream().flatMap(part -> parse(part).stream()).toList();
    }
    if (text.equals("all")) {
      return Stream.of(Family.values())
          .map(family -> new Suite(family.title(), family.sizes()))
          .toList();
    }
    String[] parts = text.split(":", 2);
    boolean paper = parts[0].equals(PaperTable.NAME);
    List<String> usual = paper ? PaperTable.rows() : family(parts[0]).sizes();
    List<String> sizes = parts.length == 1 ? usual : List.of(parts[1].split(",", -1));
    for (String size : sizes) {
      if (paper ? !usual.contains(size) : !size.matches("[2-9]|[1-9]\\d{1,5}")) {
        throw new IllegalArgumentException(
            "'" + size + "' is no " + (paper ? "row of the paper's table" : "size from 2 up"));
      }
    }
    return List.of(new Suite(parts[0], sizes));
  }

  private static Family family(String name) {
    return Family.named(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown suite '"
                        + name
                        + "'; there are all, targets, paper, "
                        + Stream.of(Family.values())
                            .map(Family::title)
                            .collect(Collectors.joining(", "))));
  }

  /** Whether a tool that fails at one size need not try the next. */
  boolean grows() {
    return !name.equals(PaperTable.NAME);
  }

  Task task(String size, @Nullable Path paperFiles) throws IOException {
    if (grows()) {
      return family(name).task(Integer.parseInt(size));
    }
    if (paperFiles == null) {
      throw new IllegalArgumentException(
          "the paper's files are not generated; run takes --paper-files");
    }
    return PaperTable.task(size, paperFiles);
  }
}
