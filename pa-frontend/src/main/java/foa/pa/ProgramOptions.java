package foa.pa;

import java.util.List;
import java.util.OptionalInt;

/**
 * The options for C programs.
 *
 * @param defines the texts of {@code -D}: {@code NAME}, {@code NAME=VALUE} or {@code F(x)=VALUE}
 * @param threads look only at runs that start at most this many threads besides {@code main}
 */
public record ProgramOptions(List<String> defines, OptionalInt threads) {
  /** No macros, and any number of threads. */
  public static final ProgramOptions DEFAULT = new ProgramOptions(List.of(), OptionalInt.empty());

  /** Copies the list, and refuses a number of threads that is out of range. */
  public ProgramOptions {
    defines = List.copyOf(defines);
    threads.ifPresent(PredicateOptions::checkThreads);
  }
}
