package foa.core.engine.horn;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Which predicates can be present together, and whether they then have the same arguments. It looks
 * at the rules' structure alone, so it may report pairs that the data rule out, but misses none of
 * a run that takes one operand of each disjunction.
 */
final class Company {
  private static final long MOST_PAIRS = 20_000_000;
  private static final byte ALIKE = 1;
  private static final byte UNLIKE = 2;

  private final Rules rules;
  private final Budget budget;
  private final IdentityHashMap<Symbol, Integer> numbers = new IdentityHashMap<>();
  private final byte[][] pairs;
  private final Deque<int[]> changed = new ArrayDeque<>();
  private final Map<Term, List<Atom>> atoms = new HashMap<>();
  private long work;

  Company(Rules rules, Budget budget) {
    this.rules = rules;
    this.budget = budget;
    rules.predicates().forEach(predicate -> numbers.put(predicate, numbers.size()));
    pairs = new byte[numbers.size()][numbers.size()];
    within(rules.start());
    for (Predicate predicate : rules.predicates()) {
      rules.of(predicate).values().forEach(this::within);
    }
    while (!changed.isEmpty()) {
      int[] pair = changed.pop();
      Map<Event, Term> others = rules.of(rules.predicates().get(pair[1]));
      boolean alike = pairs[pair[0]][pair[1]] == ALIKE;
      rules
          .of(rules.predicates().get(pair[0]))
          .forEach((event, rule) -> join(rule, others.getOrDefault(event, Terms.FALSE), alike));
    }
  }

  private void within(Term formula) {
    for (Term term : Subterms.of(formula)) {
      if (term instanceof Junction junction && junction.isAnd() && term.hasPredicates()) {
        List<Term> parts = term.children().stream().filter(Term::hasPredicates).toList();
        for (int i = 0; i < parts.size(); i++) {
          for (int j = 0; j < i; j++) {
            join(parts.get(i), parts.get(j), true);
          }
        }
      }
    }
  }

  /** Both formulas hold; if {@code alike}, their argument variables have the same values. */
  private void join(Term left, Term right, boolean alike) {
    budget.check();
    List<Atom> lefts = atoms.computeIfAbsent(left, Subterms::atoms);
    List<Atom> rights = atoms.computeIfAbsent(right, Subterms::atoms);
    work += 1 + (long) lefts.size() * rights.size();
    if (work > MOST_PAIRS) {
      throw new GaveUp("horn does not apply: too many predicates can be present together");
    }
    for (Atom one : lefts) {
      for (Atom other : rights) {
        int i = number(one.symbol());
        int j = number(other.symbol());
        if (pairs[i][j] != UNLIKE) {
          byte kind = sameTuple(one, other, alike) ? ALIKE : UNLIKE;
          if (kind > pairs[i][j]) {
            pairs[i][j] = kind;
            pairs[j][i] = kind;
            changed.push(new int[] {i, j});
          }
        }
      }
    }
  }

  private static boolean sameTuple(Atom one, Atom other, boolean alike) {
    return one.children().equals(other.children())
        && one.symbol().sorts().equals(other.symbol().sorts())
        && (alike
            || Subterms.freeVariables(one).stream()
                .allMatch(v -> v.kind() == Variable.Kind.INPUT || v.kind() == Variable.Kind.NAMED));
  }

  private int number(Symbol symbol) {
    return Objects.requireNonNull(numbers.get(symbol));
  }

  boolean together(Predicate one, Predicate other) {
    return pairs[number(one)][number(other)] != 0;
  }

  /** Whether both can be present with different arguments. */
  boolean clash(Predicate one, Predicate other) {
    return pairs[number(one)][number(other)] == UNLIKE;
  }

  /** A predicate that may have to hold two tuples at once, if there is any. */
  Optional<Predicate> crowded() {
    return rules.predicates().stream().filter(p -> clash(p, p)).findFirst();
  }
}
