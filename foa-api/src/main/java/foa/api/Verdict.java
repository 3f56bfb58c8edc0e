package foa.api;

/** The answers, as on the command line. Later releases may add some. */
public enum Verdict {
  /** The model accepts no word. */
  EMPTY,
  /** The model accepts the result's word. */
  NONEMPTY,
  /** The right model accepts every word of the left one. */
  INCLUDED,
  /** The left model accepts the result's word, and the right one does not. */
  NOT_INCLUDED,
  /** Both models accept the same words. */
  EQUIVALENT,
  /** Exactly one of the models accepts the result's word. */
  NOT_EQUIVALENT,
  /** The model accepts the given word. */
  ACCEPTED,
  /** The model does not accept the given word. */
  REJECTED,
  /** The query holds. */
  SATISFIED,
  /** The query does not hold. */
  VIOLATED,
  /** No assertion of the program can fail. */
  SAFE,
  /** An assertion of the program can fail. */
  UNSAFE,
  /** The query is malformed, or the model can reach an error such as an index out of range. */
  ERROR,
  /** The question stays open, for the result's reason. */
  UNKNOWN,
  /** The query is of a kind that foa does not decide. */
  UNSUPPORTED
}
