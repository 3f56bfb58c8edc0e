package foa.cli.text;

import foa.core.budget.Budget;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Standard output and error, with colour and a progress line where a person watches. */
public final class Terminal {
  private static final String ESCAPE = "\u001B[";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final boolean colour;
  private final long start = System.nanoTime();
  private int progressWidth;

  /**
   * Wraps two streams.
   *
   * @param interactive whether both go to a terminal
   * @param environment where NO_COLOR and TERM are looked up
   */
  public Terminal(
      PrintStream out, PrintStream err, boolean interactive, Map<String, String> environment) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    colour =
        interactive
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !environment.getOrDefault("TERM", "dumb").equals("dumb");
  }

  /** Writes to standard output as it is. */
  public synchronized void print(String text) {
    clearProgress();
    out.print(text);
    out.flush();
  }

  /** Writes lines for people. The first is coloured by its exit status. */
  public void result(List<String> lines, int status) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      int code = status == 0 ? 32 : status == 3 ? 33 : 31;
      text.append(text.length() == 0 ? paint(code, printable(line)) : printable(line)).append('\n');
    }
    print(text.toString());
  }

  /** Writes to standard error. */
  public synchronized void complain(String text) {
    clearProgress();
    err.print(printable(text) + "\n");
    err.flush();
  }

  public void warn(String warning) {
    complain("warning: " + warning);
  }

  /** Shows how far a search is, in place of the last such line. */
  public synchronized void progress(Budget budget) {
    if (interactive) {
      Runtime runtime = Runtime.getRuntime();
      String line =
          String.format(
              Locale.ROOT,
              "%.1f s  %,d states  %,d in the queue  %,d of %,d MB",
              (System.nanoTime() - start) / 1e9,
              budget.states(),
              budget.queue(),
              (runtime.totalMemory() - runtime.freeMemory()) >> 20,
              runtime.maxMemory() >> 20);
      err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
      err.flush();
      progressWidth = line.length();
    }
  }

  /** Whether writing to standard output has failed, as on a full disk. */
  public boolean hasFailed() {
    return out.checkError();
  }

  private void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
    }
  }

  private String paint(int code, String text) {
    return colour ? ESCAPE + "1;" + code + "m" + text + ESCAPE + "0m" : text;
  }

  /** Text from a model must not steer the terminal. */
  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) && chars[i] != '\n' && chars[i] != '\t') {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
