package foa.ta.syntax;

import foa.core.input.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function. */
public sealed interface Statement
    permits Statement.Block,
        Statement.Evaluation,
        Statement.Branch,
        Statement.Loop,
        Statement.RangeLoop,
        Statement.Return,
        Item.Variables {
  /** Statements with a scope of their own. */
  record Block(List<Statement> statements) implements Statement {}

  /** Expressions that run from left to right. */
  record Evaluation(List<Expression> expressions) implements Statement {}

  /** {@code if}; the last expression of the test decides. */
  record Branch(List<Expression> test, Statement then, Statement otherwise) implements Statement {}

  /** {@code while}, {@code do} or {@code for}; an empty test is true. */
  record Loop(boolean testsFirst, List<Expression> test, Statement body, List<Expression> next)
      implements Statement {}

  /** {@code for (i : T)}. */
  record RangeLoop(Binder binder, Statement body) implements Statement {}

  /** {@code return}. */
  record Return(Place place, @Nullable Expression value) implements Statement {}
}
