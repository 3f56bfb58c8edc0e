package foa.run;

import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.question.Checker;
import java.util.List;

/** Keeps the problems of one direction of an equivalence apart from those of the other. */
record PrefixedChecker(String prefix, Checker inner) implements Checker {
  @Override
  public Result check(Problem problem, Budget within) {
    return inner.check(
        new Problem(
            prefix + problem.name(), problem.automaton(), problem.claims(), problem.lemmas()),
        within);
  }

  @Override
  public Budget budget() {
    return inner.budget();
  }

  @Override
  public boolean isReplaying() {
    return inner.isReplaying();
  }

  @Override
  public List<String> sections() {
    return inner.sections().stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  @Override
  public List<String> claims(String name) {
    return inner.claims(prefix + name);
  }
}
