package foa.core.engine.antichain.cube;

import foa.core.formula.Numeral;
import foa.core.formula.Relation;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Solves the equalities and disequalities of a path with small positive whole numbers. */
public final class Equalities {
  private final Map<Term, Term> parents = new HashMap<>();
  private final Map<Term, List<Term>> unlike = new HashMap<>();
  private final Map<Term, Term> values = new HashMap<>();
  private final Set<Term> taken = new HashSet<>();
  private final boolean reuse;
  private int greatest;

  /**
   * Takes literals that are known to have a solution; those of other relations are passed over.
   *
   * @param reuse whether to use few values, rather than to keep apart all that need not be equal
   */
  public Equalities(List<Literal> literals, boolean reuse) {
    this.reuse = reuse;
    for (Relation relation : List.of(Relation.EQ, Relation.NE)) {
      for (Literal literal : literals) {
        if (literal.relation() == relation) {
          add(literal);
        }
      }
    }
  }

  private void add(Literal literal) {
    boolean onRight = literal.minus() instanceof Numeral;
    Term bound = Terms.number(literal.bound());
    Term left =
        root(
            onRight || literal.bound().signum() == 0
                ? literal.plus()
                : Terms.subtract(literal.plus(), bound));
    Term right = root(onRight ? Terms.add(literal.minus(), bound) : literal.minus());
    if (literal.relation() == Relation.NE) {
      unlike.computeIfAbsent(left, unused -> new ArrayList<>()).add(right);
      unlike.computeIfAbsent(right, unused -> new ArrayList<>()).add(left);
    } else if (!left.equals(right)) {
      parents.put(left instanceof Numeral ? right : left, left instanceof Numeral ? left : right);
    }
    for (Term side : List.of(left, right)) {
      if (side instanceof Numeral) {
        taken.add(side);
      }
    }
  }

  private Term root(Term term) {
    Term root = term;
    for (Term parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    if (!root.equals(term)) {
      parents.put(term, root);
    }
    return root;
  }

  /** The value of a variable. Those asked for first get the smaller ones. */
  public Term value(Variable variable) {
    Term root = root(variable);
    return root instanceof Numeral ? root : values.computeIfAbsent(root, this::choose);
  }

  private Term choose(Term root) {
    Set<Term> avoided = taken;
    if (reuse) {
      avoided = new HashSet<>();
      for (Term other : unlike.getOrDefault(root, List.of())) {
        avoided.add(values.getOrDefault(other, other));
      }
    }
    int number = reuse ? 1 : greatest + 1;
    while (avoided.contains(Terms.number(number))) {
      number++;
    }
    greatest = Math.max(greatest, number);
    return Terms.number(number);
  }

  /** Gives every variable of the literals a value, and returns the greatest one that was chosen. */
  public int complete(List<Literal> literals) {
    for (Literal literal : literals) {
      for (Term side : List.of(literal.plus(), literal.minus())) {
        if (side instanceof Variable variable) {
          value(variable);
        }
      }
    }
    return greatest;
  }
}
