package foa.bench.task;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The experiments of Iosif and Xu's paper. Their files come with FOADA, and not with foa. */
public final class PaperTable {
  public static final String NAME = "paper";

  private static final List<String> NONEMPTY =
      List.of(
          "incdec.pa",
          "localdec.pa",
          "ticket.pa",
          "count_threads0.pa",
          "count_threads1.pa",
          "local0.pa",
          "local1.pa",
          "abp.ada");
  private static final List<String> EMPTY =
      List.of(
          "array_rotation1.ada",
          "array_simple.ada",
          "array_shift.ada",
          "train.ada",
          "hw1.ada",
          "hw2.ada",
          "rr-crossing.foada",
          "train-simple1.foada",
          "train-simple2.foada",
          "train-simple3.foada",
          "fischer-mutex2.foada",
          "fischer-mutex3.foada");

  private PaperTable() {}

  /** The names of the files. */
  public static List<String> rows() {
    return Stream.concat(NONEMPTY.stream(), EMPTY.stream()).toList();
  }

  /** The question of a row, whose file lies somewhere under a folder. */
  public static Task task(String row, Path folder) throws IOException {
    String file;
    try (Stream<Path> found = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      file =
          found
              .filter(path -> path.endsWith(row))
              .min(Comparator.comparingInt(Path::getNameCount).thenComparing(Path::toString))
              .orElseThrow(() -> new IllegalArgumentException("no " + row + " under " + folder))
              .toAbsolutePath()
              .toString();
    }
    Map<Tool, List<String>> arguments = new EnumMap<>(Tool.class);
    arguments.put(Tool.FOA, List.of("empty", file));
    // FOADA starts the variables of an .ada file at 0, so its "empty" answers a weaker question.
    // For local1.pa the paper itself reports over 100 s.
    if (!(row.endsWith(".ada") && EMPTY.contains(row)) && !row.equals("local1.pa")) {
      arguments.put(Tool.FOADA, List.of("-e", file));
    }
    return new Task(Map.of(), arguments, EMPTY.contains(row));
  }
}
