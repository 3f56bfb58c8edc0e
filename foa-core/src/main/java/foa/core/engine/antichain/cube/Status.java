package foa.core.engine.antichain.cube;

/** What a constraint says of a formula. */
public enum Status {
  HOLDS,
  FAILS,
  OPEN;

  public static Status of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }
}
