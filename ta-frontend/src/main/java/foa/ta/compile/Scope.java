package foa.ta.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that are visible at some point. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Meaning> names = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** Gives false if this scope has the name already. */
  boolean declare(String name, Meaning meaning) {
    return names.putIfAbsent(name, meaning) == null;
  }

  @Nullable Meaning own(String name) {
    return names.get(name);
  }

  @Nullable Meaning find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Meaning meaning = scope.names.get(name);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }
}
