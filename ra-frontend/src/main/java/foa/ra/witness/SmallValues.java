package foa.ra.witness;

import foa.core.formula.Rational;
import foa.ra.model.Action;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gives a word small values. Each renaming is only a proposal, and is kept if it replays. */
public final class SmallValues {
  private SmallValues() {}

  /** A word like this one that is still a witness, which the given one must be. */
  public static List<Action> of(
      List<Action> word,
      List<RegisterAutomaton> models,
      java.util.function.Predicate<List<Action>> isWitness) {
    Set<Rational> values = new LinkedHashSet<>();
    for (Action action : word) {
      values.addAll(action.values());
    }
    NavigableSet<Rational> constants = constants(models);
    List<Map<Rational, Rational>> proposals =
        List.of(
            byAppearance(values, Set.of()),
            byAppearance(values, constants),
            byOrder(values, new TreeSet<>()),
            byOrder(values, constants));
    for (Map<Rational, Rational> renaming : proposals) {
      List<Action> renamed = rename(word, renaming);
      if (renamed.equals(word) || isWitness.test(renamed)) {
        return renamed;
      }
    }
    return word;
  }

  private static NavigableSet<Rational> constants(List<RegisterAutomaton> models) {
    NavigableSet<Rational> constants = new TreeSet<>();
    Set<Guard> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    for (RegisterAutomaton model : models) {
      for (RegisterAutomaton.Register register : model.registers()) {
        if (register.initial() != null) {
          constants.add(register.initial());
        }
      }
      for (Transition transition : model.transitions()) {
        addLiterals(transition.condition(), visited, constants);
        transition.assignments().values().forEach(operand -> addLiteral(operand, constants));
      }
    }
    return constants;
  }

  private static void addLiterals(Guard guard, Set<Guard> visited, Set<Rational> constants) {
    if (guard instanceof Guard.Test test) {
      addLiteral(test.left(), constants);
      addLiteral(test.right(), constants);
    } else if (visited.add(guard)) {
      for (Guard part : ((Guard.Group) guard).parts()) {
        addLiterals(part, visited, constants);
      }
    }
  }

  private static void addLiteral(Operand operand, Set<Rational> constants) {
    if (operand instanceof Operand.Literal literal) {
      constants.add(literal.value());
    }
  }

  /** Numbers the values from 1 as they appear, leaving the constants alone. */
  private static Map<Rational, Rational> byAppearance(Set<Rational> values, Set<Rational> fixed) {
    Map<Rational, Rational> renaming = new HashMap<>();
    Rational next = Rational.ZERO;
    for (Rational value : values) {
      if (!fixed.contains(value)) {
        do {
          next = next.add(Rational.ONE);
        } while (fixed.contains(next));
        renaming.put(value, next);
      }
    }
    return renaming;
  }

  /** Moves the values between two constants to adjacent integers, where these fit. */
  private static Map<Rational, Rational> byOrder(
      Set<Rational> values, NavigableSet<Rational> fixed) {
    Map<Optional<Rational>, List<Rational>> gaps = new HashMap<>();
    for (Rational value : new TreeSet<>(values)) {
      if (!fixed.contains(value)) {
        gaps.computeIfAbsent(Optional.ofNullable(fixed.lower(value)), unused -> new ArrayList<>())
            .add(value);
      }
    }
    Map<Rational, Rational> renaming = new HashMap<>();
    for (List<Rational> gap : gaps.values()) {
      Rational below = fixed.lower(gap.get(0));
      Rational above = fixed.higher(gap.get(0));
      Rational first = Rational.ONE;
      Rational lastStart = above == null ? null : above.ceiling().subtract(Rational.of(gap.size()));
      if (lastStart != null && lastStart.compareTo(first) < 0) {
        first = lastStart;
      }
      if (below != null && first.compareTo(below) <= 0) {
        first = below.floor().add(Rational.ONE);
      }
      boolean fits = lastStart == null || first.compareTo(lastStart) <= 0;
      for (int i = 0; fits && i < gap.size(); i++) {
        renaming.put(gap.get(i), first.add(Rational.of(i)));
      }
    }
    return renaming;
  }

  private static List<Action> rename(List<Action> word, Map<Rational, Rational> renaming) {
    List<Action> renamed = new ArrayList<>();
    for (Action action : word) {
      renamed.add(
          new Action(
              action.symbol(),
              action.values().stream().map(v -> renaming.getOrDefault(v, v)).toList()));
    }
    return renamed;
  }
}
