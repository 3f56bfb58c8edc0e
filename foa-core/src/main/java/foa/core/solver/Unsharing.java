package foa.core.solver;

import foa.core.formula.Junction;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names the subformulas that a formula uses twice. SMTInterpol treats its input as a tree, which
 * can be exponentially larger.
 */
final class Unsharing {
  private final Map<Term, Integer> uses = new HashMap<>();
  private final Map<Term, Term> done = new HashMap<>();
  private final List<Term> definitions = new ArrayList<>();

  private Unsharing() {}

  /** A formula with fresh Bool variables that can be made true exactly where this one is. */
  static Term apply(Term formula) {
    Unsharing unsharing = new Unsharing();
    unsharing.count(formula);
    Term named = unsharing.name(formula);
    return unsharing.definitions.isEmpty()
        ? formula
        : Terms.and(named, Terms.and(unsharing.definitions));
  }

  private void count(Term term) {
    if (term instanceof Junction && uses.merge(term, 1, Integer::sum) == 1) {
      term.children().forEach(this::count);
    }
  }

  private Term name(Term term) {
    if (term.children().stream().noneMatch(Junction.class::isInstance)
        || !(term instanceof Junction)) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      result = term.with(term.children().stream().map(this::name).toList());
      if (uses.getOrDefault(term, 0) > 1) {
        Term name = Terms.fresh("shared", Sort.BOOL);
        definitions.add(Terms.implies(name, result));
        result = name;
      }
      done.put(term, result);
    }
    return result;
  }
}
