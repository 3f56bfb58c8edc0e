package foa.pa.program.encoding;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.model.Program;
import java.util.Map;

/**
 * A letter: what one thread does without interruption.
 *
 * @param from a node of the routine, or {@link #NOWHERE}
 * @param to a node of the routine, or {@link #NOWHERE}
 * @param guard a formula over the state before the step and the step's inputs
 * @param updates the new values, over the same variables
 * @param inputs the variable for each freely chosen value, by the node that chooses it
 * @param creates the routine of the thread that the step starts, or -1
 */
public record Step(
    Kind kind,
    int routine,
    int from,
    int to,
    Term guard,
    Map<Variable, Term> updates,
    Map<Integer, Variable> inputs,
    int creates) {
  /** Where a thread is before it starts and after it is joined. */
  public static final int NOWHERE = -1;

  /** Carries the argument from a create to the start of its thread. */
  public static final Variable ARGUMENT = Terms.variable("$$argument", Sort.INT);

  /** Carries the number of a thread from its end to the join. */
  public static final Variable JOINED = Terms.variable("$$joined", Sort.INT);

  /** Carries the result of a thread from its end to the join. */
  public static final Variable RESULT = Terms.variable("$$result", Sort.INT);

  /** A letter has one thread, so a create or a join takes two adjacent letters. */
  public enum Kind {
    /** A transaction. */
    RUN,
    /** A new thread's half of a create; it directly follows the creator's step. */
    START,
    /** An ended thread's half of a join; it directly precedes the joiner's step. */
    END
  }

  /** Whether this is a first step of the program, which also sets the globals. */
  public boolean boots() {
    return routine == Program.MAIN && from == 0;
  }
}
