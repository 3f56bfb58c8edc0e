package foa.ta.model;

import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.ta.code.Condition;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A network as a timed language: its steps, their letters, and what its clocks are used for. */
public record Language(Semantics semantics, Labelling labelling, ClockUse clocks) {
  /** See {@link Semantics} and {@link Labelling} for the parameters. */
  public static Language of(
      Network network,
      boolean closed,
      Condition acceptance,
      Set<String> shown,
      @Nullable Event tau,
      Budget budget) {
    Semantics semantics = new Semantics(network, closed, acceptance, budget);
    return new Language(
        semantics, new Labelling(semantics, shown, tau), new ClockUse(semantics, budget));
  }

  /** The same steps with no word accepted. The acceptance condition can still fail. */
  public Language acceptingNothing(Budget budget) {
    return accepting(
        new Condition.Junction(true, List.of(semantics.acceptance(), Condition.Test.TRUE.negate())),
        budget);
  }

  /** The same runs, with letters that also say which process starts each step and where it goes. */
  public Language detailed() {
    return new Language(semantics, labelling.detailed(network()), clocks);
  }

  /** The same language on a machine of its own, for use in another thread. */
  public Language copy(Budget budget) {
    return accepting(semantics.acceptance(), budget);
  }

  private Language accepting(Condition acceptance, Budget budget) {
    Semantics changed = new Semantics(network(), semantics.isClosed(), acceptance, budget);
    return new Language(changed, labelling, new ClockUse(changed, budget));
  }

  public Network network() {
    return semantics.network();
  }

  public boolean hasSilentSteps() {
    return !labelling.silentEvents().isEmpty();
  }

  /** One more than the number of the last clock. */
  public int clockCount() {
    return network().memory().clockCount();
  }
}
