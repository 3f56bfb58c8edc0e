package foa.ta.run;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.formula.Rational;
import foa.core.formula.Terms;
import foa.ta.clock.Constraint;
import foa.ta.code.ModelError;
import foa.ta.model.Language;
import foa.ta.model.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Steps at exact times, each allowed by the direct semantics. */
public record Run(Language language, Configuration start, List<Run.Step> steps) {
  /** A transition, with the configuration at the moment before it. */
  public record Step(Configuration before, Transition transition) {
    public Rational time() {
      return before.time();
    }
  }

  /** The last configuration that has locations; one more step may leave it for an end. */
  public Configuration last() {
    if (steps.isEmpty()) {
      return start;
    }
    Step step = steps.get(steps.size() - 1);
    return step.transition().target().isEnd()
        ? step.before()
        : step.before().after(step.transition());
  }

  /** The error that ends the run, if one does. */
  public Optional<ModelError> error() {
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(steps.get(steps.size() - 1).transition().error());
  }

  /** The same with a wait in place of a last step into an error. */
  public Run withoutError() {
    if (error().isEmpty()) {
      return this;
    }
    List<Step> kept = new ArrayList<>(steps);
    kept.set(steps.size() - 1, new Step(last(), Transition.accepting(Constraint.TRUE)));
    return new Run(language, start, kept);
  }

  /** The visible events with their times. */
  public List<Letter> word() {
    List<Letter> letters = new ArrayList<>();
    for (Step step : steps) {
      Event event = language.labelling().of(step.transition());
      if (!event.silent()) {
        letters.add(new Letter(event, List.of(Terms.number(step.time()))));
      }
    }
    return letters;
  }
}
