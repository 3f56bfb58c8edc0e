package foa.ra.encoding;

import foa.core.budget.GaveUp;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ra.analysis.Overlaps;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Under first match, the conditions that no earlier transition of a location takes the step. */
final class Priorities {
  private final RegisterAutomaton model;
  private final Map<Integer, Term> noneEarlier = new HashMap<>();
  private final Map<List<Integer>, Transition> firstByKey = new HashMap<>();

  Priorities(RegisterAutomaton model) {
    this.model = model;
  }

  /** Takes the transitions in file order, each with the formula of its guard. */
  Term next(Transition transition, Term guard) {
    if (model.hasDistinctRegisters()) {
      return Terms.truth(isFirstOfItsKey(transition));
    }
    Term condition = noneEarlier.getOrDefault(transition.contest(), Terms.TRUE);
    noneEarlier.put(transition.contest(), Terms.and(condition, Terms.not(guard)));
    return condition;
  }

  private boolean isFirstOfItsKey(Transition transition) {
    Transition earlier =
        firstByKey.putIfAbsent(List.of(transition.symbol(), Overlaps.key(transition)), transition);
    if (earlier != null && !earlier.unseen().isEmpty() && transition.unseen().isEmpty()) {
      throw new GaveUp(
          transition.place()
              + ": under --first-match this LFresh takes just the values that the earlier GFresh"
              + " refuses, and 'has occurred before' cannot be encoded");
    }
    return earlier == null;
  }
}
