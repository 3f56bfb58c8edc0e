package foa.ra.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two guards can hold together, without starting an SMT solver. "No" is always
 * right. "Yes" is exact for a dense order; of the gaps between integers it knows only those next to
 * a literal.
 */
final class GuardSolver {

  /** What is left to satisfy on a branch. */
  private record Agenda(Guard first, @Nullable Agenda rest) {}

  /** A branch that is still to be tried, after the first {@code chosen} comparisons. */
  private record Branch(Agenda agenda, int chosen) {}

  private static final long FUEL = 1_000_000;
  private static final long FUEL_PER_TRANSITION = 200;

  private final RegisterAutomaton model;
  private final Budget budget;
  private @Nullable List<Sort> registers;
  private long fuel;

  /** The solver is exhausted after a number of steps in proportion to the model. */
  GuardSolver(RegisterAutomaton model, Budget budget) {
    this.model = model;
    this.fuel = FUEL + FUEL_PER_TRANSITION * model.transitions().size();
    this.budget = budget;
  }

  boolean isExhausted() {
    return fuel < 0;
  }

  /**
   * Whether both guards can hold on a transition's symbol; "no" means nothing once the solver is
   * exhausted.
   */
  boolean overlap(Guard one, Guard other, Transition on) {
    Signature symbol = model.symbols().get(on.symbol());
    List<Guard.Test> chosen = new ArrayList<>();
    Deque<Branch> branches = new ArrayDeque<>();
    branches.push(new Branch(new Agenda(one, new Agenda(other, null)), 0));
    while (!branches.isEmpty()) {
      budget.check();
      if (--fuel < 0) {
        return false;
      }
      Branch branch = branches.pop();
      chosen.subList(branch.chosen(), chosen.size()).clear();
      Agenda choices = null;
      for (Agenda agenda = branch.agenda(); agenda != null; agenda = agenda.rest()) {
        choices = collect(agenda.first(), chosen, choices, symbol);
      }
      if (!isConsistent(chosen)) {
        continue;
      }
      if (choices == null) {
        return !isExhausted();
      }
      Set<List<Object>> known = new HashSet<>();
      for (Guard.Test test : chosen) {
        known.add(key(test));
      }
      for (Guard part : ((Guard.Group) choices.first()).parts()) {
        fuel--;
        // The usual pair of guards is one and its negation, and this settles it in linear time.
        if (!(part instanceof Guard.Test test && known.contains(key((Guard.Test) test.negate())))) {
          branches.push(new Branch(new Agenda(part, choices.rest()), chosen.size()));
        }
      }
    }
    return false;
  }

  /**
   * Adds the comparisons that a guard forces to the chosen ones, and its disjunctions to choices.
   */
  private @Nullable Agenda collect(
      Guard guard, List<Guard.Test> chosen, @Nullable Agenda choices, Signature symbol) {
    fuel--;
    if (guard instanceof Guard.Test test) {
      chosen.add(tighten(test, symbol));
      return choices;
    }
    Guard.Group group = (Guard.Group) guard;
    if (!group.all()) {
      return new Agenda(group, choices);
    }
    Agenda more = choices;
    for (Guard part : group.parts()) {
      more = collect(part, chosen, more, symbol);
    }
    return more;
  }

  private Guard.Test tighten(Guard.Test test, Signature symbol) {
    if (test.relation() != Relation.LT) {
      return test;
    }
    if (test.right() instanceof Operand.Literal bound && isInteger(test.left(), symbol)) {
      Rational below = bound.value().ceiling().subtract(Rational.ONE);
      return new Guard.Test(Relation.LE, test.left(), new Operand.Literal(below));
    }
    if (test.left() instanceof Operand.Literal bound && isInteger(test.right(), symbol)) {
      Rational above = bound.value().floor().add(Rational.ONE);
      return new Guard.Test(Relation.LE, new Operand.Literal(above), test.right());
    }
    return test;
  }

  private boolean isInteger(Operand operand, Signature symbol) {
    if (operand instanceof Operand.Stored stored) {
      if (registers == null) {
        registers = TypeFlow.sorts(model, budget);
      }
      return registers.get(stored.register()) == Sort.INT;
    }
    return operand instanceof Operand.Parameter parameter
        && symbol.types().get(parameter.position()).sort() == Sort.INT;
  }

  /** Comparisons clash exactly if chains of at-most force two operands equal that must differ. */
  private boolean isConsistent(List<Guard.Test> tests) {
    fuel -= tests.size();
    Map<Object, List<Object>> atMost = new HashMap<>();
    TreeSet<Rational> literals = new TreeSet<>();
    List<Object> apart = new ArrayList<>();
    for (Guard.Test test : tests) {
      Object left = node(test.left());
      Object right = node(test.right());
      if (left instanceof Rational literal) {
        literals.add(literal);
      }
      if (right instanceof Rational literal) {
        literals.add(literal);
      }
      if (test.relation() != Relation.NE) {
        link(atMost, left, right);
      }
      if (test.relation() == Relation.EQ) {
        link(atMost, right, left);
      } else if (test.relation() != Relation.LE) {
        Collections.addAll(apart, left, right);
      }
    }
    Rational previous = null;
    for (Rational literal : literals) {
      if (previous != null) {
        link(atMost, previous, literal);
        Collections.addAll(apart, previous, literal);
      }
      previous = literal;
    }
    for (int i = 0; i < apart.size() && !isExhausted(); i += 2) {
      if (reaches(atMost, apart.get(i + 1), apart.get(i))
          && reaches(atMost, apart.get(i), apart.get(i + 1))) {
        return false;
      }
    }
    return true;
  }

  private static List<Object> key(Guard.Test test) {
    return List.of(test.relation(), node(test.left()), node(test.right()));
  }

  /** A key for an operand: a number for a literal, else an index, negative for a parameter. */
  private static Object node(Operand operand) {
    if (operand instanceof Operand.Literal literal) {

      return literal.value();
    }
    return operand instanceof Operand.Stored stored
        ? stored.register()
        : -1 - ((Operand.Parameter) operand).position();
  }

  private static void link(Map<Object, List<Object>> edges, Object from, Object to) {
    edges.computeIfAbsent(from, unused -> new ArrayList<>(2)).add(to);
  }

  private boolean reaches(Map<Object, List<Object>> edges, Object from, Object to) {
    if (!edges.containsKey(from)) {
      return from.equals(to);
    }
    Set<Object> seen = new HashSet<>(Set.of(from));
    Deque<Object> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty() && !seen.contains(to)) {
      for (Object next : edges.getOrDefault(waiting.remove(), List.of())) {
        fuel--;
        if (seen.add(next)) {
          waiting.add(next);
        }
      }
    }
    return seen.contains(to);
  }
}
