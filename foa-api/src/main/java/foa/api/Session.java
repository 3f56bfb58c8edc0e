package foa.api;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.input.InputException;
import foa.run.Supervisor;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** One call into the library: its budget and its warnings. */
final class Session {
  private final Budget budget;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

  Session(Budget budget) {
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Runs the work under supervision, once. No exception of an internal type comes out. */
  <T> T run(Callable<T> work, Function<String, T> open) {
    try (budget) {
      return Supervisor.run(budget, () -> {}, work);
    } catch (InputException bad) {
      throw new ModelException(bad.getMessage());
    } catch (GaveUp gaveUp) {
      return open.apply(gaveUp.reason());
    }
  }

  /** Runs work without a time limit, for which a full heap is a refusal. */
  static <T> T unlimited(Function<Session, T> work) {
    Session session = new Session(Budget.unlimited());
    return session.run(
        () -> work.apply(session),
        reason -> {
          throw new ModelException(reason);
        });
  }
}
