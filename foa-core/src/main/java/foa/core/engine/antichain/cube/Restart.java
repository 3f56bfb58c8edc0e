package foa.core.engine.antichain.cube;

/** A domain met something that it must know from the start. The search begins again. */
public final class Restart extends RuntimeException {
  private final transient Domain domain;

  public Restart(Domain domain) {
    super(null, null, false, false);
    this.domain = domain;
  }

  /** The domain to go on with. */
  public Domain domain() {
    return domain;
  }
}
