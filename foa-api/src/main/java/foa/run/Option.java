package foa.run;

/** The options on how models are read, each with the formalisms that it applies to. */
public enum Option {
  STRICT_TIME("--strict-time", Formalism.TIMED),
  CLOSED("--closed", Formalism.TIMED),
  HIDE("--hide", Formalism.TIMED),
  PROJECT("--project", Formalism.TIMED),
  QUERY("--query", Formalism.TIMED),
  FINAL("--final", Formalism.TIMED, Formalism.REGISTER),
  LEFT_FINAL("--left-final", Formalism.TIMED, Formalism.REGISTER),
  RIGHT_FINAL("--right-final", Formalism.TIMED, Formalism.REGISTER),
  FIRST_MATCH("--first-match", Formalism.REGISTER),
  FRESH("--fresh", Formalism.REGISTER),
  THREADS("--threads", Formalism.PREDICATE, Formalism.PROGRAM),
  REVERSE("--reverse", Formalism.PREDICATE),
  DEFINE("-D", Formalism.PROGRAM);

  private final String flag;
  private final Formalism first;
  private final Formalism second;

  Option(String flag, Formalism only) {
    this(flag, only, only);
  }

  Option(String flag, Formalism first, Formalism second) {
    this.flag = flag;
    this.first = first;
    this.second = second;
  }

  /** The option's name on the command line. */
  public String flag() {
    return flag;
  }

  boolean appliesTo(Formalism formalism) {
    return formalism == first || formalism == second;
  }
}
