package foa.core.budget;

/** Ends a computation without an answer. Whoever catches it answers unknown with its message. */
public final class GaveUp extends RuntimeException {
  private final String reason;

  public GaveUp(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** The reason to give for an {@link OutOfMemoryError}. */
  public static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory in a heap of "
        + megabytes
        + " MB; raise it with -Xmx, as in FOA_JAVA_OPTS=-Xmx"
        + 2 * megabytes
        + "m";
  }
}
