package foa.core.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Rewriter;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.input.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the automaton's own predicate for each name in a proof. It knows those of the steps taken
 * so far, and follows their rules if that is not enough. A wrong guess can only make a check fail.
 */
final class Directory {
  private static final int SEARCHED_FOR_EACH_NAME = 20;
  private static final int SEARCHED_AT_LEAST = 100_000;

  private record Claim(String name, Place place) {}

  private final Automaton automaton;
  private final Budget budget;
  private final Map<Symbol, Claim> claims = new HashMap<>();
  private final Map<String, Predicate> byName = new HashMap<>();
  private final Set<Symbol> seen = new HashSet<>();
  private final Deque<Predicate> unread = new ArrayDeque<>();
  private long searched;

  Directory(Automaton automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    learn(automaton.start());
  }

  /** Notes that a symbol of the file is said to be the predicate of this name. */
  void claim(Symbol symbol, String name, Place place) {
    claims.put(symbol, new Claim(name, place));
  }

  void learn(Term formula) {
    for (Atom atom : Subterms.atoms(formula)) {
      if (seen.add(atom.symbol())) {
        byName.putIfAbsent(Script.name(Predicate.of(atom)), Predicate.of(atom));
        unread.add(Predicate.of(atom));
      }
    }
  }

  /** A formula of the file, over the automaton's predicates. */
  Term resolve(Term formula) {
    return Rewriter.replaceAtoms(
        formula, atom -> Terms.atom(resolve(atom.symbol()), atom.children()));
  }

  private Predicate resolve(Symbol symbol) {
    Claim claim = Objects.requireNonNull(claims.get(symbol));
    while (!byName.containsKey(claim.name())
        && !unread.isEmpty()
        && searched++ < SEARCHED_AT_LEAST + (long) SEARCHED_FOR_EACH_NAME * claims.size()) {
      budget.check();
      Predicate next = unread.remove();
      automaton.eventsOf(next).forEach(event -> learn(next.rule(event)));
    }
    Predicate predicate = byName.get(claim.name());
    if (predicate == null || !predicate.sorts().equals(symbol.sorts())) {
      throw claim
          .place()
          .error(
              "the proof does not fit these models: no state '"
                  + Script.escape(claim.name())
                  + "' with arguments "
                  + symbol.sorts()
                  + " is reached");
    }
    return predicate;
  }
}
