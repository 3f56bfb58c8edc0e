package foa.core.engine.impact;

import foa.core.formula.Atom;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Numeral;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks for terms for a pattern's variables under which it is true in a sample. It may miss some.
 */
final class Matching {
  private static final int MOST_STEPS = 20_000;

  private final Existential pattern;
  private final Sample sample;
  private final Map<Variable, Term> instance = new LinkedHashMap<>();
  private final Map<Variable, Collection<Term>> candidates = new HashMap<>();
  private int steps;

  private Matching(Existential pattern, Sample sample) {
    this.pattern = pattern;
    this.sample = sample;
  }

  static @Nullable Map<Variable, Term> match(Existential pattern, Sample sample) {
    Matching matcher = new Matching(pattern, sample);
    return matcher.extend(0) ? matcher.instance : null;
  }

  private boolean extend(int bound) {
    Term truth = evaluate(pattern.body());
    List<Variable> variables = pattern.variables();
    if (truth != null) {
      for (int i = bound; truth.isTrue() && i < variables.size(); i++) {
        instance.put(variables.get(i), candidates(variables.get(i)).iterator().next());
      }
      return truth.isTrue();
    }
    if (steps > MOST_STEPS) {
      return false;
    }
    Variable variable = variables.get(bound);
    for (Term candidate : candidates.computeIfAbsent(variable, this::candidates)) {
      instance.put(variable, candidate);
      if (extend(bound + 1)) {
        return true;
      }
    }
    instance.remove(variable);
    return false;
  }

  /** One term for each value worth trying, the likeliest first. */
  private Collection<Term> candidates(Variable variable) {
    List<Term> present = new ArrayList<>();
    List<Term> absent = new ArrayList<>();
    boolean needed = false;
    for (Atom atom : pattern.atoms()) {
      int position = atom.children().indexOf(variable);
      if (position >= 0) {
        sample.present(atom.symbol()).forEach(f -> present.add(f.atom().children().get(position)));
        sample.mentioned(atom.symbol()).forEach(a -> absent.add(a.children().get(position)));
        needed |= Subterms.conjuncts(pattern.body()).contains(atom);
      }
    }
    if (!needed) {
      present.addAll(absent);
      present.addAll(sample.arguments());
    }
    present.add(variable.sort() == Sort.BOOL ? Terms.FALSE : Terms.ZERO);
    Map<Term, Term> byValue = new LinkedHashMap<>();
    for (Term term : present) {
      if (variable.sort().admits(term.sort())) {
        byValue.putIfAbsent(sample.value(term), term);
      }
    }
    return byValue.values();
  }

  /** The constant that a term has, or null if that depends on a variable not yet bound. */
  private @Nullable Term evaluate(Term term) {
    if (++steps > MOST_STEPS) {
      return null;
    }
    if (term instanceof Variable variable) {
      Term bound = instance.get(variable);
      if (bound != null) {
        return sample.value(bound);
      }
      return pattern.variables().contains(variable) ? null : sample.value(variable);
    }
    if (term instanceof Junction junction) {
      return junction(junction);
    }
    if (term instanceof Atom atom) {
      return atom(atom);
    }
    List<Term> values = new ArrayList<>(term.children().size());
    for (Term child : term.children()) {
      Term value = evaluate(child);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    if (term instanceof Comparison comparison) {
      return Terms.truth(comparison.relation().holds(((Numeral) values.get(0)).value().signum()));
    }
    return term.with(values);
  }

  private @Nullable Term junction(Junction junction) {
    boolean open = false;
    for (Term operand : junction.children()) {
      Term value = evaluate(operand);
      if (value != null && value.isTrue() != junction.isAnd()) {
        return value;
      }
      open |= value == null;
    }
    return open ? null : Terms.truth(junction.isAnd());
  }

  private @Nullable Term atom(Atom atom) {
    for (Sample.Fact fact : sample.present(atom.symbol())) {
      boolean open = false;
      boolean fits = true;
      for (int i = 0; fits && i < fact.values().size(); i++) {
        Term value = evaluate(atom.children().get(i));
        open |= value == null;
        fits = value == null || value.equals(fact.values().get(i));
      }
      if (fits) {
        return open ? null : Terms.TRUE;
      }
    }
    return Terms.FALSE;
  }
}
