package foa.ra.model;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs an automaton on concrete words, following every run. It knows nothing of the encoding. */
public final class Semantics {
  /**
   * How a word fares.
   *
   * @param run an accepting run if there is one, else one of those that get furthest
   */
  public record Outcome(boolean accepted, Run run) {}

  private final RegisterAutomaton model;
  private final List<List<Transition>> outgoing;
  private final Budget budget;

  public Semantics(RegisterAutomaton model, Budget budget) {
    this.model = model;
    this.outgoing = model.outgoing();
    this.budget = budget;
  }

  public RegisterAutomaton model() {
    return model;
  }

  /** The transitions that leave a location, in file order. */
  public List<Transition> outgoing(int location) {
    return outgoing.get(location);
  }

  /** Reads a word. */
  public Outcome read(List<Action> word) {
    @Nullable Rational[] start = new Rational[model.registers().size()];
    for (int i = 0; i < start.length; i++) {
      start[i] = model.registers().get(i).initial();
    }
    Set<Run> runs = Set.of(new Run(model.initial(), start, null, null));
    Map<Rational, Set<DataType>> history = new HashMap<>();
    for (Action action : word) {
      Set<Run> next = new LinkedHashSet<>();
      for (Run run : runs) {
        budget.check();
        step(run, action, history, next);
      }
      if (next.isEmpty()) {
        return new Outcome(false, runs.iterator().next());
      }
      runs = next;
      for (int i = 0; i < action.values().size(); i++) {
        history
            .computeIfAbsent(action.values().get(i), unused -> new HashSet<>())
            .add(action.symbol().types().get(i));
      }
    }
    for (Run run : runs) {
      if (model.locations().get(run.location()).accepting()) {
        return new Outcome(true, run);
      }
    }
    return new Outcome(false, runs.iterator().next());
  }

  private void step(Run run, Action action, Map<Rational, Set<DataType>> history, Set<Run> next) {
    for (Transition transition : outgoing.get(run.location())) {
      boolean fires =
          model.symbols().get(transition.symbol()).equals(action.symbol())
              && run.satisfies(transition.condition(), action.values())
              && isUnseen(transition.unseen(), action, history);
      if (fires) {
        next.add(run.after(transition, action.values()));
      }
      // A system picks its output by the guards alone, before anyone sees the letter.
      if (model.firstMatch()
          && (transition.output() == null ? fires : run.satisfies(transition.guard(), List.of()))) {
        return;
      }
    }
  }

  private boolean isUnseen(
      List<Integer> positions, Action action, Map<Rational, Set<DataType>> history) {
    for (int position : positions) {
      for (DataType type : history.getOrDefault(action.values().get(position), Set.of())) {
        if (model.isComparable(type, action.symbol().types().get(position))) {
          return false;
        }
      }
    }
    return true;
  }
}
