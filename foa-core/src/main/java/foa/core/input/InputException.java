package foa.core.input;

/** Bad input or usage. The message is complete and meant for the user. */
public final class InputException extends RuntimeException {
  private final String text;
  private final String excerpt;

  /** An error without a place in a file. */
  public InputException(String message) {
    this(message, "");
  }

  InputException(String message, String excerpt) {
    super(message);
    this.text = message;
    this.excerpt = excerpt;
  }

  /** One line, {@code file:line:column: what is wrong} where there is a place. */
  @Override
  public String getMessage() {
    return text;
  }

  /** The offending line with a marker under it, or the empty string. */
  public String excerpt() {
    return excerpt;
  }
}
