package foa.core.membership;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Formulas;
import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Atom;
import foa.core.formula.Numeral;
import foa.core.formula.Quantifiers;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Decides membership in two passes without recursion over the word. The forward pass collects the
 * atoms that can be asked for after each letter; the backward pass computes what each is worth.
 *
 * <p>An argument is a constant unless it depends on a quantifier that could not be expanded. Then
 * the atom is kept as a pattern with a variable in that place, it is worth a formula over that
 * variable, and Z3 eliminates the quantifier. So rules without quantifiers need no solver.
 */
public final class Membership {
  private static final int WIDEST_RANGE = 10_000;
  private static final int SIMPLIFY_EVERY = 16;

  /** The patterns before one letter, and for each its rule at that letter. */
  private record Layer(List<Atom> patterns, List<Term> rules) {}

  private final Word word;
  private final Budget budget;
  private final Solver solver;

  private Membership(Word word, Budget budget, Solver solver) {
    this.word = word;
    this.budget = budget;
    this.solver = solver;
  }

  /**
   * Whether the word is well formed and accepted. A parameter that the word leaves out may have any
   * value that leads to acceptance.
   *
   * @throws GaveUp if the budget ends, or the solver cannot decide a quantifier
   */
  public static boolean accepts(Automaton automaton, Word word, Budget budget) {
    Set<Event> alphabet = new HashSet<>(automaton.alphabet());
    for (Letter letter : word.letters()) {
      if (!alphabet.contains(letter.event()) || !isWellSorted(letter)) {
        return false;
      }
    }
    try (Solver solver = Solver.open(budget)) {
      return new Membership(word, budget, solver).run(automaton.start());
    }
  }

  private static boolean isWellSorted(Letter letter) {
    List<Sort> sorts = letter.event().inputs();
    boolean fits = sorts.size() == letter.data().size();
    for (int i = 0; fits && i < sorts.size(); i++) {
      fits = sorts.get(i).admits(letter.data().get(i).sort());
    }
    return fits;
  }

  private boolean run(Term initial) {
    Term start = ground(initial);
    List<Atom> patterns = patternsOf(List.of(start));
    Deque<Layer> layers = new ArrayDeque<>();
    for (int i = 0; i < word.letters().size() && !patterns.isEmpty(); i++) {
      Letter letter = word.letters().get(i);
      List<Term> rules = new ArrayList<>(patterns.size());
      for (Atom pattern : patterns) {
        budget.check();
        rules.add(ground(Formulas.apply(pattern, letter.event(), letter.data())));
      }
      layers.push(new Layer(patterns, rules));
      patterns = patternsOf(rules);
    }
    Map<Atom, Term> worth = new HashMap<>();
    for (Atom pattern : patterns) {
      worth.put(pattern, Formulas.stop(pattern));
    }
    while (!layers.isEmpty()) {
      Layer layer = layers.pop();
      Map<Atom, Term> earlier = new HashMap<>();
      for (int i = 0; i < layer.patterns().size(); i++) {
        budget.check();
        Term value = evaluate(layer.rules().get(i), worth);
        boolean tidy = !isConstant(value) && layers.size() % SIMPLIFY_EVERY == 1;
        earlier.put(layer.patterns().get(i), tidy ? solver.simplify(value) : value);
      }
      worth = earlier;
    }
    return isSatisfiable(evaluate(start, worth));
  }

  private Term ground(Term formula) {
    Term closed =
        word.parameters().isEmpty() ? formula : Rewriter.substitute(formula, word.parameters());
    return Quantifiers.reduce(closed, WIDEST_RANGE, budget::check);
  }

  private static List<Atom> patternsOf(List<Term> formulas) {
    Set<Atom> patterns = new LinkedHashSet<>();
    for (Term formula : formulas) {
      for (Atom atom : Subterms.atoms(formula)) {
        patterns.add(pattern(atom));
      }
    }
    return List.copyOf(patterns);
  }

  private static Atom pattern(Atom atom) {
    List<Term> arguments = null;
    for (int i = 0; i < atom.children().size(); i++) {
      if (!isConstant(atom.children().get(i))) {
        arguments = arguments == null ? new ArrayList<>(atom.children()) : arguments;
        arguments.set(i, Terms.argument(i, atom.symbol().sorts().get(i)));
      }
    }
    return arguments == null ? atom : (Atom) atom.with(arguments);
  }

  private static boolean isConstant(Term term) {
    return term instanceof Numeral || term instanceof Truth;
  }

  private Term evaluate(Term formula, Map<Atom, Term> worth) {
    Term value =
        Rewriter.replaceAtoms(
            formula,
            atom ->
                Rewriter.substitute(
                    Objects.requireNonNull(worth.get(pattern(atom))),
                    variable ->
                        variable.kind() == Variable.Kind.ARGUMENT
                            ? atom.children().get(variable.index())
                            : variable));
    value = Quantifiers.reduce(value, 2, budget::check);
    if (!value.hasQuantifiers()) {
      return value;
    }
    return Subterms.freeVariables(value).isEmpty()
        ? Terms.truth(isSatisfiable(value))
        : solver.eliminateQuantifiers(value).orElse(value);
  }

  private boolean isSatisfiable(Term formula) {
    if (formula instanceof Truth truth) {
      return truth.value();
    }
    Satisfiability answer = solver.checkWith(formula);
    if (answer == Satisfiability.UNKNOWN) {
      throw new GaveUp("the solver cannot decide a quantifier that the word leads to");
    }
    return answer == Satisfiability.SAT;
  }
}
