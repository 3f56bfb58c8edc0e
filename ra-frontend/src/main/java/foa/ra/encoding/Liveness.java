package foa.ra.encoding;

import foa.core.budget.Budget;
import foa.ra.analysis.CaseSplits;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Which registers matter in each location. One is live if some path reads it, or a copy of it,
 * before it is overwritten. Two configurations that agree on the live registers accept the same
 * words, so dropping the others is exact. A freshness test is a guard like any other, and so reads
 * every register that it excludes.
 *
 * <p>The guards of a {@link CaseSplits case split} are not read as long as its cases agree on the
 * live registers of their target: whichever fires, the rest of the run is the same.
 */
final class Liveness {
  private final List<BitSet> live = new ArrayList<>();
  private final IdentityHashMap<Guard, BitSet> reads = new IdentityHashMap<>();

  /** The splits whose guards have not been read, by each of their transitions. */
  private final IdentityHashMap<Transition, Split> unread = new IdentityHashMap<>();

  /** A case split, and the registers to which its cases give different values. */
  private record Split(List<Transition> cases, BitSet disputed) {}

  /** Transitions into locations that are not {@code productive} count as missing. */
  Liveness(RegisterAutomaton model, BitSet productive, Budget budget) {
    int size = model.locations().size();
    for (int i = 0; i < size; i++) {
      live.add(new BitSet(0));
    }
    // Priorities depend on each guard, and so do the copies that watch for global freshness.
    if (!model.firstMatch() && !model.hasGlobalFreshness()) {
      for (List<Transition> cases : CaseSplits.of(model, budget)) {
        addSplit(cases);
      }
    }
    for (Transition transition : model.transitions()) {
      budget.check();
      if (isUnconditional(transition)) {
        continue;
      }
      BitSet here = live.get(transition.source());
      if (productive.get(transition.target())) {
        addReads(transition.condition(), here);
      } else if (model.firstMatch()) {
        addReads(transition.guard(), here);
      }
    }
    List<List<Transition>> incoming = model.incoming();
    BitSet queued = (BitSet) productive.clone();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = queued.previousSetBit(size); i >= 0; i = queued.previousSetBit(i - 1)) {
      waiting.add(i);
    }
    while (!waiting.isEmpty()) {
      int target = waiting.remove();
      queued.clear(target);
      for (Transition transition : incoming.get(target)) {
        budget.check();
        if (propagate(transition) && !queued.get(transition.source())) {
          queued.set(transition.source());
          waiting.add(transition.source());
        }
      }
    }
  }

  /** The live registers; the caller must not change the set. */
  BitSet at(int location) {
    return live.get(location);
  }

  /** Whether a transition may be taken as if it had no guard. */
  boolean isUnconditional(Transition transition) {
    return unread.containsKey(transition);
  }

  private void addSplit(List<Transition> cases) {
    Split split = new Split(cases, new BitSet(0));
    Map<Integer, Operand> previous = cases.get(0).assignments();
    for (Transition transition : cases) {
      dispute(previous, transition.assignments(), split.disputed());
      dispute(transition.assignments(), previous, split.disputed());
      previous = transition.assignments();
      unread.put(transition, split);
    }
  }

  private static void dispute(Map<Integer, Operand> one, Map<Integer, Operand> other, BitSet into) {
    for (Map.Entry<Integer, Operand> assignment : one.entrySet()) {
      Operand rival = other.get(assignment.getKey());
      if (rival == null || !rival.equals(assignment.getValue())) {
        into.set(assignment.getKey());
      }
    }
  }

  private boolean propagate(Transition transition) {
    BitSet after = live.get(transition.target());
    BitSet needed = (BitSet) after.clone();
    for (int register : transition.assignments().keySet()) {
      needed.clear(register);
    }
    for (Map.Entry<Integer, Operand> assignment : transition.assignments().entrySet()) {
      if (after.get(assignment.getKey())) {
        addRead(assignment.getValue(), needed);
      }
    }
    Split split = unread.get(transition);
    if (split != null && split.disputed().intersects(after)) {
      for (Transition each : split.cases()) {
        unread.remove(each);
        addReads(each.guard(), needed);
      }
    }
    BitSet before = live.get(transition.source());
    needed.andNot(before);
    before.or(needed);
    return !needed.isEmpty();
  }

  private void addReads(Guard guard, BitSet into) {
    if (guard instanceof Guard.Test test) {
      addRead(test.left(), into);
      addRead(test.right(), into);
      return;
    }
    BitSet read = reads.get(guard);
    if (read == null) {
      read = new BitSet(0);
      for (Guard part : ((Guard.Group) guard).parts()) {
        addReads(part, read);
      }
      reads.put(guard, read);
    }
    into.or(read);
  }

  private static void addRead(Operand operand, BitSet into) {
    if (operand instanceof Operand.Stored stored) {
      into.set(stored.register());
    }
  }
}
