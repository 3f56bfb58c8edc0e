package foa.core.automaton;

import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A first-order alternating automaton. Its predicates carry the rules, so the boolean operations
 * only combine initial formulas and no product is ever built. It is empty if it is empty for all
 * values of its parameters.
 *
 * @param alphabet the events of its words
 * @param parameters named variables that are fixed for a run and visible in every formula
 * @param initial a positive formula over the parameters
 * @param universe the well-formed words, outside of which nothing is accepted
 */
public record Automaton(
    List<Event> alphabet, List<Variable> parameters, Term initial, Universe universe) {
  /** Copies the lists. */
  public Automaton {
    alphabet = List.copyOf(alphabet);
    parameters = List.copyOf(parameters);
  }

  /** An automaton over all data words, without parameters. */
  public Automaton(List<Event> alphabet, Term initial) {
    this(alphabet, List.of(), initial, Universe.ALL);
  }

  /** The formula that a run starts from. */
  public Term start() {
    return Terms.and(universe.within(), initial);
  }

  /** Accepts the well-formed words over this alphabet that this automaton rejects. */
  public Automaton complement() {
    return new Automaton(alphabet, parameters, Formulas.dual(initial), universe);
  }

  /** Accepts the words that both accept, over both alphabets. */
  public Automaton intersect(Automaton other) {
    Universe both =
        universe.equals(other.universe)
            ? universe
            : new Universe.Custom(Terms.and(universe.within(), other.universe.within()));
    return combine(other, Terms.and(initial, other.initial), both);
  }

  /** Accepts the words that either accepts, over both alphabets. */
  public Automaton union(Automaton other) {
    if (universe.equals(other.universe)) {
      return combine(other, Terms.or(initial, other.initial), universe);
    }
    return combine(
        other,
        Terms.or(start(), other.start()),
        new Universe.Custom(Terms.or(universe.within(), other.universe.within())));
  }

  /**
   * Accepts the words that this accepts and the other does not, so it is empty exactly if this is
   * included in the other. A word that is ill formed for the other alone is such a word.
   */
  public Automaton minus(Automaton other) {
    Automaton right =
        universe.equals(other.universe)
            ? other
            : new Automaton(other.alphabet, other.parameters, other.start(), universe);
    return intersect(right.complement());
  }

  private Automaton combine(Automaton other, Term combined, Universe common) {
    Set<Event> events = new LinkedHashSet<>(alphabet);
    events.addAll(other.alphabet);
    Set<Variable> variables = new LinkedHashSet<>(parameters);
    variables.addAll(other.parameters);
    return new Automaton(List.copyOf(events), List.copyOf(variables), combined, common);
  }

  /** The events worth asking a predicate about: all others have the rule false. */
  public List<Event> eventsOf(Predicate predicate) {
    List<Event> listed = predicate.events();
    return listed == null ? alphabet : listed;
  }

  /**
   * The predicates that the initial formula leads to, in the order found, or nothing if there are
   * more than {@code limit}. This builds all their rules.
   */
  public Optional<List<Predicate>> predicates(int limit, Budget budget) {
    List<Predicate> found = new ArrayList<>();
    Set<Predicate> seen = new HashSet<>();
    Consumer<Term> visit =
        formula -> {
          for (Atom atom : Subterms.atoms(formula)) {
            if (seen.add(Predicate.of(atom))) {
              found.add(Predicate.of(atom));
            }
          }
        };
    visit.accept(start());
    for (int i = 0; i < found.size() && found.size() <= limit; i++) {
      budget.check();
      for (Event event : eventsOf(found.get(i))) {
        visit.accept(found.get(i).rule(event));
      }
    }
    return found.size() <= limit ? Optional.of(found) : Optional.empty();
  }
}
