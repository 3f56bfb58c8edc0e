package foa.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Removes the quantifiers that need no solver. The result is equivalent in every model. */
public final class Quantifiers {
  private final int widest;
  private final Runnable heartbeat;
  private final Map<Term, Term> done = new HashMap<>();

  private Quantifiers(int widest, Runnable heartbeat) {
    this.widest = widest;
    this.heartbeat = heartbeat;
  }

  /**
   * Drops unused variables, substitutes those that an equation defines, and expands those that are
   * Bool or lie between two whole numbers.
   *
   * @param widest the most values for which a quantifier is expanded
   * @param heartbeat is run for each instance, and may throw to end the work
   */
  public static Term reduce(Term formula, int widest, Runnable heartbeat) {
    return formula.hasQuantifiers() ? new Quantifiers(widest, heartbeat).reduce(formula) : formula;
  }

  private Term reduce(Term term) {
    if (!term.hasQuantifiers()) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      if (term instanceof Quantified quantified) {
        result = eliminate(quantified);
      } else {
        List<Term> children = new ArrayList<>();
        for (Term child : term.children()) {
          children.add(reduce(child));
        }
        result = term.with(children);
      }
      done.put(term, result);
    }
    return result;
  }

  private Term eliminate(Quantified quantified) {
    if (!Subterms.freeVariables(quantified.body()).contains(quantified.variable())) {
      return reduce(quantified.body());
    }
    List<Term> values = values(quantified);
    if (values == null) {
      Term body = reduce(quantified.body());
      if (body.equals(quantified.body())) {
        return quantified;
      }
      Term smaller = quantified.with(List.of(body));
      return smaller instanceof Quantified again && values(again) != null
          ? eliminate(again)
          : smaller;
    }
    List<Term> instances = new ArrayList<>();
    for (Term value : values) {
      heartbeat.run();
      Term instance = reduce(quantified.instance(value));
      if (instance instanceof Truth truth && truth.value() != quantified.isUniversal()) {
        return instance;
      }
      instances.add(instance);
    }
    return Terms.junction(quantified.isUniversal(), instances);
  }

  /** The only values of the variable that matter, or null if no short list is known. */
  private @Nullable List<Term> values(Quantified quantified) {
    Variable variable = quantified.variable();
    if (variable.sort() == Sort.BOOL) {
      return widest < 2 ? null : List.of(Terms.FALSE, Terms.TRUE);
    }
    Rational least = null;
    Rational greatest = null;
    for (Comparison guard : guards(quantified)) {
      Term root = solve(guard, variable);
      if (root != null && guard.relation() == Relation.EQ && variable.sort().admits(root.sort())) {
        return List.of(root);
      }
      boolean strict = guard.relation() == Relation.LT;
      if (root instanceof Numeral numeral && (strict || guard.relation() == Relation.LE)) {
        Rational at = numeral.value();
        if (Linear.of(guard.left()).factors().getOrDefault(variable, Rational.ONE).signum() > 0) {
          Rational bound = strict ? at.ceiling().subtract(Rational.ONE) : at.floor();
          greatest = greatest == null || bound.compareTo(greatest) < 0 ? bound : greatest;
        } else {
          Rational bound = strict ? at.floor().add(Rational.ONE) : at.ceiling();
          least = least == null || bound.compareTo(least) > 0 ? bound : least;
        }
      }
    }
    if (variable.sort() != Sort.INT
        || least == null
        || greatest == null
        || greatest.subtract(least).compareTo(Rational.of(widest)) >= 0) {
      return null;
    }
    List<Term> values = new ArrayList<>();
    for (Rational at = least; at.compareTo(greatest) <= 0; at = at.add(Rational.ONE)) {
      values.add(Terms.number(at));
    }
    return values;
  }

  /** Comparisons without which the body does not matter. */
  private static List<Comparison> guards(Quantified quantified) {
    boolean universal = quantified.isUniversal();
    List<Comparison> guards = new ArrayList<>();
    Term body = quantified.body();
    for (Term part : universal ? Subterms.disjuncts(body) : Subterms.conjuncts(body)) {
      if (part instanceof Comparison) {
        guards.add((Comparison) (universal ? Terms.not(part) : part));
      }
    }
    return guards;
  }

  /**
   * The value of a variable at which the two sides of a comparison meet, as a term without it, or
   * null if there is no such term. It may be a Real although the variable is an Int.
   */
  public static @Nullable Term solve(Comparison comparison, Variable variable) {
    Linear left = Linear.of(comparison.left());
    Rational factor = left.factors().get(variable);
    if (factor == null) {
      return null;
    }
    Term rest = left.add(factor.negate(), variable).toTerm();
    return Subterms.freeVariables(rest).contains(variable)
        ? null
        : Terms.times(Rational.MINUS_ONE.divide(factor), rest);
  }
}
