package foa.ra.encoding;

/** How an encoding tests that the word has not held a value. */
enum Freshness {
  /**
   * Each value spawns a copy of the automaton that must never take it as fresh. This is exact if a
   * word has only one run for the copies to follow; otherwise it accepts too much.
   */
  COPIES,

  /**
   * The letter must claim that the value is unseen. Together with {@link History}, which refutes
   * false claims, this is exact once the claims are erased. It cannot be complemented exactly: a
   * letter may leave a true claim out, so the complement accepts too much.
   */
  CLAIMS,

  /** No value counts as unseen, which accepts too little. */
  NEVER
}
