package foa.core.automaton;

import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Quantified;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an automaton does to a formula over its predicates: dualise it, read a letter, or stop. */
public final class Formulas {
  private Formulas() {}

  /** The formula, over dual predicates, that accepts exactly the words that this one rejects. */
  public static Term dual(Term formula) {
    return formula.hasPredicates() ? dual(formula, new HashMap<>()) : Terms.not(formula);
  }

  private static Term dual(Term formula, Map<Term, Term> done) {
    if (!formula.hasPredicates()) {
      return Terms.not(formula);
    }
    if (formula instanceof Atom atom) {
      return Terms.atom(Predicate.of(atom).dual(), atom.children());
    }
    Term result = done.get(formula);
    if (result == null) {
      List<Term> children = new ArrayList<>();
      for (Term child : formula.children()) {
        children.add(dual(child, done));
      }
      result =
          formula instanceof Quantified quantified
              ? Terms.quantify(!quantified.isUniversal(), quantified.variable(), children.get(0))
              : Terms.junction(!((Junction) formula).isAnd(), children);
      done.put(formula, result);
    }
    return result;
  }

  /** The rule of an atom's predicate, at the atom's arguments and the given inputs. */
  public static Term apply(Atom atom, Event event, List<? extends Term> inputs) {
    return Rewriter.substitute(
        Predicate.of(atom).rule(event),
        variable ->
            switch (variable.kind()) {
              case ARGUMENT -> atom.children().get(variable.index());
              case INPUT -> inputs.get(variable.index());
              case NAMED, FRESH -> variable;
            });
  }

  /** Reads one letter: replaces each atom by its rule. */
  public static Term step(Term formula, Event event, List<? extends Term> inputs) {
    return Rewriter.replaceAtoms(formula, atom -> apply(atom, event, inputs));
  }

  /** Ends the word: replaces final predicates by true and the others by false. */
  public static Term stop(Term formula) {
    return Rewriter.replaceAtoms(formula, atom -> Terms.truth(Predicate.of(atom).isFinal()));
  }
}
