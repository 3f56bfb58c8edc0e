package foa.core.question;

import java.util.Locale;

/** The answers of all commands, with their exit status. */
public enum Verdict {
  EMPTY(0),
  NONEMPTY(1),
  INCLUDED(0),
  NOT_INCLUDED(1),
  EQUIVALENT(0),
  NOT_EQUIVALENT(1),
  ACCEPTED(0),
  REJECTED(1),
  SATISFIED(0),
  VIOLATED(1),
  SAFE(0),
  UNSAFE(1),
  OK(0),
  ERROR(2),
  UNKNOWN(3),
  UNSUPPORTED(3);

  private final int status;

  Verdict(int status) {
    this.status = status;
  }

  public int status() {
    return status;
  }

  /** The word that users see, such as {@code not-included}. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
