package foa.core.engine.auto;

import foa.core.engine.Engine;
import foa.core.engine.antichain.AntichainEngine;
import foa.core.engine.horn.HornEngine;
import foa.core.engine.impact.ImpactEngine;
import java.util.List;

/** The engines by name. */
public final class Engines {
  /** All names, the default first. */
  public static final List<String> NAMES = List.of("auto", "impact", "antichain", "horn");

  private Engines() {}

  /** The engine of one of the {@link #NAMES}. */
  public static Engine named(String name) {
    return switch (name) {
      case "auto" -> new AutoEngine();
      case "antichain" -> new AntichainEngine();
      case "impact" -> new ImpactEngine();
      case "horn" -> new HornEngine();
      default -> throw new IllegalArgumentException("no engine is named " + name);
    };
  }
}
