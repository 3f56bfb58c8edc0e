package foa.pa.program.lowering;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that a block declares. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Meaning> names = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  @Nullable Meaning find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Meaning found = scope.names.get(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** What this very block means by a name. */
  @Nullable Meaning own(String name) {
    return names.get(name);
  }

  void put(String name, Meaning meaning) {
    names.put(name, meaning);
  }
}
