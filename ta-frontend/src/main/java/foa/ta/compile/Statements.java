package foa.ta.compile;

import foa.ta.code.Code;
import foa.ta.code.Interval;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.syntax.Binder;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import foa.ta.syntax.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the body of a function. The code of a statement yields how it ended. */
final class Statements {
  static final int RETURNED = 1;
  private static final int COMPLETED = 0;
  private static final int BROKE = 2;
  private static final int CONTINUED = 3;

  private final @Nullable Storage result;
  private int loops;

  Statements(@Nullable Storage result) {
    this.result = result;
  }

  Code compile(Statement statement, Context context) {
    if (statement instanceof Statement.Block block) {
      return block(block, context.nested());
    }
    if (statement instanceof Item.Variables variables) {
      return then(Declarations.declareLocal(variables, context), COMPLETED);
    }
    if (statement instanceof Statement.Evaluation evaluation) {
      List<Expression> expressions = evaluation.expressions();
      if (loops > 0
          && expressions.size() == 1
          && expressions.get(0) instanceof Expression.Name word
          && (word.name().equals("break") || word.name().equals("continue"))) {
        return new Code.Constant(word.name().equals("break") ? BROKE : CONTINUED);
      }
      return then(context.sequence(expressions), COMPLETED);
    }
    if (statement instanceof Statement.Branch branch) {
      Code test = test(branch.test(), context);
      Code then = context.uncertainly(() -> compile(branch.then(), context));
      Code otherwise = context.uncertainly(() -> compile(branch.otherwise(), context));
      return machine -> (test.run(machine) != 0 ? then : otherwise).run(machine);
    }
    if (statement instanceof Statement.Return exit) {
      Code code = exit(exit, context);
      // Nothing after a return is certain to run.
      context.effects().uncertain++;
      return code;
    }
    loops++;
    Code code =
        context.uncertainly(
            () ->
                statement instanceof Statement.Loop loop
                    ? loop(loop, context)
                    : rangeLoop((Statement.RangeLoop) statement, context.nested()));
    loops--;
    return code;
  }

  private static Code then(Code code, int ending) {
    return machine -> {
      code.run(machine);
      return ending;
    };
  }

  private static Code test(List<Expression> expressions, Context context) {
    if (expressions.isEmpty()) {
      return new Code.Constant(1);
    }
    int last = expressions.size() - 1;
    Code before = context.sequence(expressions.subList(0, last));
    Code value = context.integer(expressions.get(last)).code();
    return last == 0 ? value : Code.sequence(List.of(before, value));
  }

  private Code block(Statement.Block block, Context context) {
    Code[] statements = new Code[block.statements().size()];
    for (int i = 0; i < statements.length; i++) {
      statements[i] = compile(block.statements().get(i), context);
    }
    return machine -> {
      for (Code statement : statements) {
        int ending = statement.run(machine);
        if (ending != COMPLETED) {
          return ending;
        }
      }
      return COMPLETED;
    };
  }

  private Code exit(Statement.Return exit, Context context) {
    Expression value = exit.value();
    if ((value == null) != (result == null)) {
      throw context.error(
          exit.place(), value == null ? "a value must be returned" : "no value can be returned");
    }
    if (value == null || result == null) {
      return new Code.Constant(RETURNED);
    }
    Meaning assigned =
        Assignments.assign(Cells.of(result, true), context.compile(value), value.place(), context);
    return then(Assignments.effect(assigned), RETURNED);
  }

  private Code loop(Statement.Loop loop, Context context) {
    Code test = test(loop.test(), context);
    Code body = compile(loop.body(), context);
    Code next = context.sequence(loop.next());
    boolean testsFirst = loop.testsFirst();
    return machine -> {
      boolean again = !testsFirst || test.run(machine) != 0;
      while (again) {
        machine.tick();
        int ending = body.run(machine);
        if (ending == RETURNED || ending == BROKE) {
          return ending == RETURNED ? RETURNED : COMPLETED;
        }
        next.run(machine);
        again = test.run(machine) != 0;
      }
      return COMPLETED;
    };
  }

  private Code rangeLoop(Statement.RangeLoop loop, Context context) {
    Binder binder = loop.binder();
    Type.Range range = Types.range(binder.type(), context);
    int address = bind(binder, range, context).address();
    Code body = compile(loop.body(), context);
    return machine -> {
      for (long value = range.low(); value <= range.high(); value++) {
        machine.tick();
        machine.load(address, (int) value);
        int ending = body.run(machine);
        if (ending == RETURNED || ending == BROKE) {
          return ending == RETURNED ? RETURNED : COMPLETED;
        }
      }
      return COMPLETED;
    };
  }

  /** Declares the read-only variable of a loop or a select label. */
  static Storage bind(Binder binder, Type.Range range, Context context) {
    Storage storage =
        context.memory().allocate(binder.name(), range, Storage.Kind.LOCAL, binder.place());
    storage.mayHold(Interval.of(range));
    context.declare(binder.name(), Cells.of(storage, false), binder.place());
    return storage;
  }
}
