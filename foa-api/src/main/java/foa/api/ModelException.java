package foa.api;

/** A model, an option or a word cannot be used. The message says where and why. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ModelException(String message) {
    super(message);
  }
}
