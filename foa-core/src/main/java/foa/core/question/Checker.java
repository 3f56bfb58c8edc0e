package foa.core.question;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.formula.Term;
import java.util.List;
import java.util.function.Supplier;

/**
 * Decides the emptiness problems of one command. It either searches with an engine, keeping each
 * proof, or takes the proofs from a file. Then a problem whose name the file lacks is unknown, and
 * a proof that does not hold is an {@link InputException}.
 */
public interface Checker {
  /** A formula without predicates that must be unsatisfiable, such as a negated Hoare triple. */
  record Lemma(String name, Term refuted) {}

  /**
   * One emptiness check.
   *
   * @param name says in words what emptiness means here, and names the section of a proof; it must
   *     follow from the models' content and the options, not from file names
   * @param claims texts that a proof must carry for the front end to build this problem again
   * @param lemmas what else the verdict rests on; asked for only to write or check a proof
   */
  record Problem(
      String name, Automaton automaton, List<String> claims, Supplier<List<Lemma>> lemmas) {
    /** A problem that follows from the models alone. */
    public Problem(String name, Automaton automaton) {
      this(name, automaton, List.of(), List::of);
    }
  }

  /**
   * Decides a problem under a child of {@link #budget}. Two threads may each run one check. If the
   * child alone is stopped, even afterwards, the check is no part of the command's proof.
   */
  Result check(Problem problem, Budget within);

  default Result check(Problem problem) {
    return check(problem, budget());
  }

  /** The limit on the whole command. */
  Budget budget();

  /** Whether proofs come from a file, so that no search takes place. */
  default boolean isReplaying() {
    return false;
  }

  /** When replaying, the names of the file's sections, none of which is checked yet. */
  default List<String> sections() {
    return List.of();
  }

  /** When replaying, the untrusted claims stored with the problem of this name. */
  default List<String> claims(String name) {
    return List.of();
  }
}
