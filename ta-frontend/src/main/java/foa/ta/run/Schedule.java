package foa.ta.run;

import foa.core.automaton.Letter;
import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.clock.Zone;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives exact times to a path of transitions whose visible steps have theirs from a word. */
final class Schedule {
  /** The valuations just before a step, and where they come from. */
  private record Moment(Zone zone, @Nullable Moment before) {}

  private final Language language;
  private final TimeScale scale;
  private final Budget budget;
  private final int now;

  Schedule(Language language, TimeScale scale, Budget budget) {
    this.language = language;
    this.scale = scale;
    this.budget = budget;
    this.now = language.clockCount();
  }

  /**
   * Times a path that is known to be feasible.
   *
   * @param waitsForNext whether the last state must last until the next letter of the word
   */
  Run of(State initial, List<Transition> path, List<Letter> word, boolean waitsForNext) {
    List<Transition> steps = new ArrayList<>(path);
    if (waitsForNext) {
      steps.add(Transition.accepting(Constraint.TRUE));
    }
    List<Moment> layer = List.of(new Moment(Zone.origin(now + 1, scale.unit()), null));
    State state = initial;
    Resets resets = Resets.NONE;
    int read = 0;
    for (int i = 0; i < steps.size(); i++) {
      Transition step = steps.get(i);
      boolean reads =
          i == path.size()
              || (!step.moves().isEmpty()
                  && !language.labelling().of(step.moves().get(0)).silent());
      long deadline = read < word.size() ? scale.scaled(word.get(read).number(0)) : -1;
      layer =
          advance(
              layer, resets, language.semantics().stay(state).and(step.guard()), deadline, reads);
      read += reads ? 1 : 0;
      state = step.target();
      resets = step.resets();
    }
    return checked(initial, path, times(layer.get(0), steps));
  }

  private List<Moment> advance(
      List<Moment> layer, Resets resets, Constraint allowed, long deadline, boolean exactly) {
    List<Moment> next = new ArrayList<>();
    List<Zone> seen = new ArrayList<>();
    for (Moment moment : layer) {
      Zone waited = moment.zone().copy();
      waited.reset(resets, now);
      waited.elapse();
      if (deadline < 0
          || (waited.tighten(now, 0, deadline, false)
              && (!exactly || waited.tighten(0, now, -deadline, false)))) {
        for (Zone zone : waited.restrict(allowed, budget)) {
          if (zone.addTo(seen)) {
            next.add(new Moment(zone, moment));
          }
        }
      }
    }
    return next;
  }

  /** Picks a point before the last step and walks back: the entry clock tells each delay. */
  private List<Rational> times(Moment last, List<Transition> steps) {
    Deque<Rational> times = new ArrayDeque<>();
    @Nullable Rational[] known = new Rational[now + 1];
    Moment moment = last;
    for (int i = steps.size() - 1; i >= 0; i--) {
      budget.check();
      Rational[] point = moment.zone().complete(known);
      times.push(scale.real(point[now]));
      for (int clock = Constraint.ENTRY; i > 0 && clock <= now; clock++) {
        boolean kept = steps.get(i - 1).resets().valueOf(clock) == Resets.KEPT;
        known[clock] = kept ? point[clock].subtract(point[Constraint.ENTRY]) : null;
      }
      moment = Objects.requireNonNull(moment.before());
    }
    return List.copyOf(times);
  }

  private Run checked(State initial, List<Transition> path, List<Rational> times) {
    Configuration start = Configuration.initial(initial, now);
    Configuration current = start;
    List<Run.Step> steps = new ArrayList<>();
    for (Transition transition : path) {
      current = current.at(times.get(steps.size()));
      if (!current.satisfies(language.semantics().stay(current.state()).and(transition.guard()))) {
        throw new IllegalStateException("the times found for a run break one of its guards");
      }
      steps.add(new Run.Step(current, transition));
      current = current.after(transition);
    }
    return new Run(language, start, steps);
  }
}
