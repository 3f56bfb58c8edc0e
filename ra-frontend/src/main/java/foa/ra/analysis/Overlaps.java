package foa.ra.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Relation;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The competing transitions whose guards can hold together. Whether a configuration with such
 * values is reachable is not asked, and global freshness is taken to hold.
 *
 * @param pairs for each transition that overlaps with earlier ones, one such pair
 * @param complete false if the guards were too many or too hard, so that pairs may be missing
 */
public record Overlaps(List<Pair> pairs, boolean complete) {

  /** Two transitions, in file order. */
  public record Pair(Transition earlier, Transition later) {}

  /** Finds the overlaps, in time proportional to the model. */
  public static Overlaps of(RegisterAutomaton model, Budget budget) {
    return model.hasDistinctRegisters()
        ? byRegister(model, budget)
        : bySolver(model, false, budget);
  }

  /** True only if no word has two runs, even when global freshness is not tested. */
  public static boolean isDeterministic(RegisterAutomaton model, Budget budget) {
    Overlaps found =
        model.hasDistinctRegisters() ? byRegister(model, budget) : bySolver(model, true, budget);
    return found.complete && found.pairs.isEmpty();
  }

  /**
   * With distinct registers, two transitions on one symbol overlap exactly if they have the same
   * key: the register that they read, or -1 for a value that is in none.
   */
  public static int key(Transition transition) {
    return transition.guard() instanceof Guard.Test test && test.relation() == Relation.EQ
        ? ((Operand.Stored) test.right()).register()
        : -1;
  }

  private static Overlaps byRegister(RegisterAutomaton model, Budget budget) {
    List<Pair> pairs = new ArrayList<>();
    long keys = model.registers().size() + 1L;
    for (List<Transition> leaving : model.outgoing()) {
      budget.check();
      Map<Long, Transition> first = new HashMap<>();
      for (Transition later : leaving) {
        Transition earlier = first.putIfAbsent(later.symbol() * keys + key(later), later);
        if (earlier != null) {
          pairs.add(new Pair(earlier, later));
        }
      }
    }
    return new Overlaps(pairs, true);
  }

  /** If {@code oneLetter}, two outputs overlap only where they can show the same letter. */
  private static Overlaps bySolver(RegisterAutomaton model, boolean oneLetter, Budget budget) {
    GuardSolver solver = new GuardSolver(model, budget);
    List<Pair> pairs = new ArrayList<>();
    for (List<Transition> leaving : model.outgoing()) {
      Map<Integer, List<Transition>> rivals = new HashMap<>();
      for (Transition later : leaving) {

        List<Transition> before =
            rivals.computeIfAbsent(
                oneLetter ? later.symbol() : later.contest(), unused -> new ArrayList<>());
        for (Transition earlier : before) {
          if (oneLetter
              ? solver.overlap(earlier.condition(), later.condition(), later)
              : solver.overlap(earlier.guard(), later.guard(), later)) {
            pairs.add(new Pair(earlier, later));
            break;
          }
          if (solver.isExhausted()) {
            return new Overlaps(pairs, false);
          }
        }
        before.add(later);
      }
    }
    return new Overlaps(pairs, true);
  }
}
