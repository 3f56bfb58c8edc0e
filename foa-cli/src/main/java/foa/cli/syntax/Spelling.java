package foa.cli.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a mistyped one is closest to. Picocli's own guess misses swapped letters. */
final class Spelling {
  private Spelling() {}

  /** The end of a sentence about {@code typed}, with a suggestion if a name is close. */
  static String suggestion(String typed, List<String> names) {
    String word = bare(typed);
    String best = null;
    int least = Math.max(2, word.length() / 3) + 1;
    for (String name : names) {
      String known = bare(name);
      boolean related =
          word.length() > 2
              && known.length() > 2
              && (known.startsWith(word) || word.startsWith(known));
      int distance = Math.min(related ? 2 : least, distance(word, known));
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    return best == null ? "." : "; did you mean " + best + "?";
  }

  private static String bare(String name) {
    return name.replace("-", "").toLowerCase(Locale.ROOT);
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
