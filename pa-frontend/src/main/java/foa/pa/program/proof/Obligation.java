package foa.pa.program.proof;

import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.proof.Assertion.Instance;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The Hoare triples that end in one assertion after one step. Threads 0 to arity - 1 are those of
 * the assertion, and the step is taken by one of them, by a further thread, or by a single routine.
 */
final class Obligation {
  /** An assertion, a step, and which thread takes it; see {@link Indexed#NOBODY}. */
  record Goal(Assertion post, int step, int actor) {
    /** How many threads the triples speak of. */
    int threads() {
      return Math.max(post.arity(), actor + 1);
    }
  }

  final Goal goal;

  /** Holds in the states from which the step can break the assertion. */
  final Term violation;

  final Set<Variable> variables;

  /** Whether the step sets none of the assertion's variables. */
  final boolean leavesAlone;

  /** Preconditions, each a conjunction that contradicts the violation. */
  final Set<List<Instance>> premises = new LinkedHashSet<>();

  /** How many of the proof's assertions have been tried as a precondition, or -1 before true is. */
  int tried = -1;

  /** {@code facts} hold in each state that the program reaches. */
  Obligation(Goal goal, Command command, Term facts) {
    this.goal = goal;
    this.violation =
        Terms.and(facts, command.guard(), Terms.not(command.after(goal.post().formula())));
    this.variables = Subterms.freeVariables(violation);
    this.leavesAlone = Collections.disjoint(goal.post().variables(), command.updates().keySet());
    if (leavesAlone) {
      premises.add(List.of(goal.post().itself()));
    }
  }

  /** Whether the assertion holds after the step whatever held before. */
  boolean isUnconditional() {
    return premises.contains(List.of());
  }

  void add(List<Instance> premise) {
    if (premise.isEmpty()) {
      premises.clear();
    }
    if (!isUnconditional()) {
      premises.add(premise);
    }
  }
}
