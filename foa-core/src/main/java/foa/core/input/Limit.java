package foa.core.input;

/** The stated limits on input. Each lies far above what real models need. */
public enum Limit {
  FILE_SIZE("file size in bytes", 32 << 20),
  NESTING("nesting depth", 1_000),
  DIGITS("digits in a number", 10_000),
  ARRAY_SIZE("array size", 1_000_000),
  PROCESSES("number of processes", 10_000),
  EXPANSION("select and quantifier expansion", 1_000_000),
  MACRO_EXPANSION("macro expansion in tokens", 1_000_000),
  INLINING("program size after inlining, in instructions and variables", 1_000_000),
  ENTITY_EXPANSION("entity expansion in characters", 1_000_000);

  private final String subject;
  private final int most;

  Limit(String subject, int most) {
    this.subject = subject;
    this.most = most;
  }

  public int most() {
    return most;
  }

  /** The text of a refusal. */
  public String exceeded() {
    return "the limit on " + subject + ", " + most + ", is exceeded";
  }

  /** Refuses an amount above the limit. */
  public void check(long amount, Place place) {
    if (amount > most) {
      throw place.error(exceeded());
    }
  }
}
