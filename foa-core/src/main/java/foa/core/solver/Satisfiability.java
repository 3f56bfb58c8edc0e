package foa.core.solver;

/** What a solver found out. Nothing may be concluded from {@link #UNKNOWN}. */
public enum Satisfiability {
  SAT,
  UNSAT,
  UNKNOWN
}
