package foa.ra.analysis;

import foa.core.budget.Budget;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the transitions that share a source, an input and a target, and whose guards together
 * always hold. Such guards decide nothing but which assignments are made.
 */
public final class CaseSplits {
  private CaseSplits() {}

  /** Each split as its transitions. Some may be missed. */
  public static List<List<Transition>> of(RegisterAutomaton model, Budget budget) {
    GuardSolver solver = new GuardSolver(model, budget);
    List<List<Transition>> splits = new ArrayList<>();
    long locations = model.locations().size();
    for (List<Transition> leaving : model.outgoing()) {
      budget.check();
      Map<Long, List<Transition>> parallel = new LinkedHashMap<>();
      for (Transition transition : leaving) {
        if (transition.output() == null && transition.unseen().isEmpty()) {
          parallel
              .computeIfAbsent(
                  transition.symbol() * locations + transition.target(),
                  unused -> new ArrayList<>())
              .add(transition);
        }
      }
      for (List<Transition> cases : parallel.values()) {
        if (cases.size() > 1
            && (model.hasDistinctRegisters() ? coversEveryKey(cases) : isValid(cases, solver))) {
          splits.add(cases);
        }
      }
    }
    return splits;
  }

  /**
   * Whether one case takes the values in none of some registers, and the others read all of these.
   */
  private static boolean coversEveryKey(List<Transition> cases) {
    BitSet read = new BitSet();
    Guard fresh = null;
    for (Transition transition : cases) {
      int key = Overlaps.key(transition);
      if (key < 0) {
        fresh = transition.guard();
      } else {
        read.set(key);
      }
    }
    if (fresh == null) {
      return false;
    }
    for (Guard test : fresh instanceof Guard.Group group ? group.parts() : List.of(fresh)) {
      if (!read.get(((Operand.Stored) ((Guard.Test) test).right()).register())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValid(List<Transition> cases, GuardSolver solver) {
    Guard none = Guard.any(cases.stream().map(Transition::guard).toList()).negate();
    return !solver.overlap(none, Guard.TRUE, cases.get(0)) && !solver.isExhausted();
  }
}
