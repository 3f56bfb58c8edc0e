package foa.api;

import java.util.List;

/**
 * An event with its data.
 *
 * @param event the event's name
 * @param data exact values such as {@code 3/2}, {@code -4} or {@code true}: the absolute time, the
 *     parameters, the thread, or the inputs in order
 */
public record Letter(String event, List<String> data) {
  /** Copies the list. */
  public Letter {
    data = List.copyOf(data);
  }

  /** A letter with these values. */
  public static Letter of(String event, String... data) {
    return new Letter(event, List.of(data));
  }
}
