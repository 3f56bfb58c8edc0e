package foa.core.engine;

import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.List;
import java.util.Map;

/**
 * A disjunction of clauses that holds at the start, is kept by every letter, and rules out
 * acceptance. Clauses and hints are made on demand, so that a large one can be streamed.
 */
public interface Invariant {
  /** The positive formula {@code exists variables. body}; its other variables are parameters. */
  record Clause(List<Variable> variables, Term body) {}

  /**
   * A hint that a clause helps to cover some successors. The instance gives terms for its
   * variables, over the source clause's variables, the inputs and the parameters; for a Bool
   * variable the term may hold atoms. Variables left out stay quantified.
   */
  record Cover(int clause, Map<Variable, Term> instance) {}

  /** The budget for hints that are worked out later. A race may have stopped the search's own. */
  static Budget budgetAfter(Budget search) {
    return search.isStopped() ? Budget.unlimited() : search;
  }

  int size();

  /** The same index gives the same variables each time. */
  Clause clause(int index);

  /** The clauses that the start implies. */
  List<Cover> initial();

  /** The clauses that a clause leads to, for each event that it can take. */
  Map<Event, List<Cover>> successors(int index);
}
