package foa.core.engine.antichain.cube;

import foa.core.formula.Atom;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Quantified;
import foa.core.formula.Term;
import foa.core.formula.Truth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A successor under construction: it takes in what needs no choice, and queues the rest. */
final class Agenda {
  /** A formula that is still to be made true; {@code noted} if a word must satisfy it. */
  record Goal(Term formula, Frame frame, boolean noted) {}

  record Point(
      int store,
      int atoms,
      int choices,
      int nextChoice,
      int universals,
      int nextUniversal,
      boolean dualsRead,
      int literals) {}

  private final Store store;
  private final Evaluator evaluator;
  private final AtomSet atoms;
  private final List<Goal> choices = new ArrayList<>();
  private final List<Goal> universals = new ArrayList<>();
  private int nextChoice;
  private int nextUniversal;
  private boolean dualsRead;

  Agenda(Store store, Evaluator evaluator, AtomSet atoms) {
    this.store = store;
    this.evaluator = evaluator;
    this.atoms = atoms;
  }

  void clear() {
    atoms.truncate(0);
    choices.clear();
    universals.clear();
    nextChoice = 0;
    nextUniversal = 0;
    dualsRead = false;
  }

  /** Whether a disjunction or an existential quantifier waits. */
  boolean hasChoice() {
    return nextChoice < choices.size();
  }

  Goal takeChoice() {
    return choices.get(nextChoice++);
  }

  /** Whether the rules of the dual atoms were still to be read. They now count as read. */
  boolean takeDuals() {
    boolean due = !dualsRead;
    dualsRead = true;
    return due;
  }

  boolean hasUniversal() {
    return nextUniversal < universals.size();
  }

  Goal takeUniversal() {
    return universals.get(nextUniversal++);
  }

  /** Makes a formula true as far as that needs no choice, and queues the rest. False on a clash. */
  boolean require(Term formula, Frame frame, boolean noted) {
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.assume(comparison, frame, noted)
          : require(evaluator.split(comparison), frame, noted);
    }
    if (formula instanceof Atom atom) {
      return atoms.put(atom, frame, false);
    }
    if (formula instanceof Junction junction) {
      if (!junction.isAnd()) {
        return requireSome(junction, frame, noted);
      }
      List<Term> operands = junction.children();
      for (int i = 0; i < operands.size(); i++) {
        if (!require(operands.get(i), frame, noted)) {
          return false;
        }
      }
      return true;
    }
    if (formula instanceof Quantified quantified) {
      return (quantified.isUniversal() ? universals : choices).add(new Goal(formula, frame, noted));
    }
    return truth(formula);
  }

  private static boolean truth(Term formula) {
    if (formula instanceof Truth truth) {
      return truth.value();
    }
    throw new Inapplicable("the Bool variable in " + formula);
  }

  private boolean requireSome(Junction disjunction, Frame frame, boolean noted) {
    Term only = null;
    List<Term> operands = disjunction.children();
    for (int i = 0; i < operands.size(); i++) {
      Status status = test(operands.get(i), frame);
      if (status == Status.HOLDS) {
        return rely(operands.get(i), frame, noted);
      }
      if (status == Status.OPEN) {
        if (only != null) {
          return choices.add(new Goal(disjunction, frame, noted));
        }
        only = operands.get(i);
      }
    }
    return only != null && require(only, frame, noted);
  }

  /** Puts on record why a formula holds; this changes neither the store nor the atoms. */
  private boolean rely(Term formula, Frame frame, boolean noted) {
    if (evaluator.naming() == null) {
      return true;
    }
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.assume(comparison, frame, noted)
          : rely(evaluator.split(comparison), frame, noted);
    }
    if (formula instanceof Junction junction) {
      for (Term operand : junction.children()) {
        if (test(operand, frame) == Status.HOLDS
            && rely(operand, frame, noted)
            && !junction.isAnd()) {
          break;
        }
      }
    }
    return true;
  }

  private Status test(Term formula, Frame frame) {
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.test(comparison, frame)
          : test(evaluator.split(comparison), frame);
    }
    if (formula instanceof Atom atom) {
      return atoms.test(atom, frame);
    }
    if (formula instanceof Junction junction) {
      Status decisive = Status.of(!junction.isAnd());
      Status result = Status.of(junction.isAnd());
      List<Term> operands = junction.children();
      for (int i = 0; i < operands.size(); i++) {
        Status status = test(operands.get(i), frame);
        if (status == decisive) {
          return status;
        }
        result = status == Status.OPEN ? status : result;
      }
      return result;
    }
    return formula instanceof Quantified ? Status.OPEN : Status.of(truth(formula));
  }

  /** The disjuncts that may still hold, or null if one does. */
  @Nullable List<Term> openDisjuncts(Goal goal) {
    List<Term> open = new ArrayList<>();
    for (Term operand : goal.formula().children()) {
      Status status = test(operand, goal.frame());
      if (status == Status.HOLDS && rely(operand, goal.frame(), goal.noted())) {
        return null;
      }
      if (status == Status.OPEN) {
        open.add(operand);
      }
    }
    return open;
  }

  Point save() {
    Naming naming = evaluator.naming();
    return new Point(
        store.mark(),
        atoms.size(),
        choices.size(),
        nextChoice,
        universals.size(),
        nextUniversal,
        dualsRead,
        naming == null ? 0 : naming.literals().size());
  }

  void restore(Point point) {
    store.undo(point.store());
    atoms.truncate(point.atoms());
    truncate(choices, point.choices());
    truncate(universals, point.universals());
    nextChoice = point.nextChoice();
    nextUniversal = point.nextUniversal();
    dualsRead = point.dualsRead();
    Naming naming = evaluator.naming();
    if (naming != null) {
      truncate(naming.literals(), point.literals());
    }
  }

  private static void truncate(List<?> list, int size) {
    for (int i = list.size() - 1; i >= size; i--) {
      list.remove(i);
    }
  }
}
