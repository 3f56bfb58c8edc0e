package foa.core.engine.antichain.cube;

/** The automaton holds something that a constraint domain cannot express. */
public final class Inapplicable extends RuntimeException {
  public Inapplicable(String what) {
    super(what, null, false, false);
  }
}
