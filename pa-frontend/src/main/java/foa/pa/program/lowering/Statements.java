package foa.pa.program.lowering;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.grammar.CParser;
import foa.pa.program.model.Instruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Lowers the body of a function at one place where it is called. */
final class Statements {
  /** The labels of an open switch; the key of {@code default} is {@link Terms#TRUE}. */
  private record Cases(Map<Term, Integer> labels) {}

  private final Emitter code;
  private final Unit unit;
  private final CType resultType;
  private final Variable result;
  private final int end;
  private final Map<String, Integer> labels = new HashMap<>();
  private final Set<String> placed = new HashSet<>();
  private final List<Token> jumps = new ArrayList<>();
  private final Deque<Integer> breaks = new ArrayDeque<>();
  private final Deque<Integer> continues = new ArrayDeque<>();
  private final Deque<Cases> switches = new ArrayDeque<>();
  private final List<Meaning.Cell> declared = new ArrayList<>();
  private boolean skipsCode;

  Statements(Emitter code, String function, CType resultType) {
    this.code = code;
    this.unit = code.unit;
    this.resultType = resultType;
    this.result = code.temporary(function);
    this.end = code.label();
  }

  /** Lowers the body in the scope of the parameters, and gives the value that it returns. */
  Meaning body(CParser.BlockContext body, Scope parameters) {
    int before = code.suspend();
    int start = code.label(code.isReachable(before));
    code.resume(start);
    block(body, parameters, false);
    code.at(body.stop);
    returnAnything();
    for (Token jump : jumps) {
      if (!placed.contains(jump.getText())) {
        throw unit.error(jump, "there is no label " + jump.getText());
      }
    }
    code.resume(before);
    if (skipsCode) {
      code.at(body.start);
      declared.forEach(cell -> code.choose(cell.variable(), cell.type()));
    }
    code.jump(start);
    code.resume(end);
    return resultType == CType.Basic.VOID ? Meaning.NOTHING : new Meaning.Value(result, resultType);
  }

  private void returnAnything() {
    if (resultType.isNumber()) {
      code.choose(result, resultType);
    } else {
      code.assign(result, Terms.ZERO);
    }
    code.jump(end);
  }

  /** Lowers a block; if it is {@code valued}, its value is that of its last expression. */
  Meaning block(CParser.BlockContext block, Scope scope, boolean valued) {
    Meaning last = Meaning.NOTHING;
    for (ParseTree item : block.children) {
      if (item instanceof CParser.DeclarationContext declaration) {
        declare(declaration, scope);
        last = Meaning.NOTHING;
      } else if (valued
          && item instanceof CParser.SimpleContext simple
          && simple.expression() != null) {
        last = new Memory(code).load(in(scope).of(simple.expression()), simple.start);
      } else if (item instanceof CParser.StatementContext statement) {
        statement(statement, scope);
        last = Meaning.NOTHING;
      }
    }
    return last;
  }

  private Expressions in(Scope scope) {
    return new Expressions(code, scope, this);
  }

  private void declare(CParser.DeclarationContext declaration, Scope scope) {
    new Declarations(declaration.specifier(), scope, unit)
        .local(declaration, code, in(scope), declared::add);
  }

  private void statement(CParser.@Nullable StatementContext statement, Scope scope) {
    if (statement != null) {
      code.at(statement.start);
      unit.within(statement.start, () -> dispatch(statement, scope));
    }
  }

  private void dispatch(CParser.StatementContext statement, Scope scope) {
    if (statement instanceof CParser.CompoundContext compound) {
      block(compound.block(), new Scope(scope), false);
    } else if (statement instanceof CParser.SimpleContext simple) {
      evaluate(simple.expression(), scope);
    } else if (statement instanceof CParser.ConditionalContext conditional) {
      conditional(conditional, scope);
    } else if (statement instanceof CParser.WhileLoopContext loop) {
      loop(loop.expression(), loop.statement(), null, true, scope);
    } else if (statement instanceof CParser.DoLoopContext loop) {
      loop(loop.expression(), loop.statement(), null, false, scope);
    } else if (statement instanceof CParser.ForLoopContext loop) {
      Scope inner = new Scope(scope);
      if (loop.declaration() != null) {
        declare(loop.declaration(), inner);
      }
      evaluate(loop.first, inner);
      loop(loop.test, loop.statement(), loop.step, true, inner);
    } else if (statement instanceof CParser.SelectionContext selection) {
      selection(selection, scope);
    } else if (statement instanceof CParser.CaseLabelContext label) {
      caseLabel(label, scope);
    } else if (statement instanceof CParser.LabelledContext labelled) {
      labelled(labelled, scope);
    } else if (statement instanceof CParser.JumpContext jump) {
      skipsCode = true;
      jumps.add(jump.Identifier().getSymbol());
      code.jump(label(jump.Identifier().getText()));
    } else if (statement instanceof CParser.LeaveContext leave) {
      Integer target = (leave.word.getText().equals("break") ? breaks : continues).peek();
      if (target == null) {
        throw unit.error(leave.word, "this " + leave.word.getText() + " is outside any loop");
      }
      code.jump(target);
    } else {
      result((CParser.ResultContext) statement, scope);
    }
  }

  private void evaluate(CParser.@Nullable ExpressionContext expression, Scope scope) {
    if (expression != null) {
      in(scope).of(expression);
    }
  }

  private void conditional(CParser.ConditionalContext conditional, Scope scope) {
    int then = code.label();
    int otherwise = code.label();
    int after = code.label();
    in(scope).condition(conditional.expression(), then, otherwise);
    code.place(then);
    statement(conditional.statement(0), scope);
    code.jump(after);
    code.place(otherwise);
    statement(conditional.statement(1), scope);
    code.place(after);
  }

  private void loop(
      CParser.@Nullable ExpressionContext test,
      CParser.StatementContext body,
      CParser.@Nullable ExpressionContext step,
      boolean testsFirst,
      Scope scope) {
    // A jump into the body may be the only way to the loop's head.
    int head = code.label(true);
    int start = code.label(true);
    int next = code.label();
    int after = code.label();
    code.jump(testsFirst ? head : start);
    code.place(head);
    if (test != null) {
      in(scope).condition(test, start, after);
    }
    code.place(start);
    breaks.push(after);
    continues.push(next);
    statement(body, scope);
    breaks.pop();
    continues.pop();
    code.place(next);
    evaluate(step, scope);
    code.jump(head);
    code.place(after);
  }

  private void selection(CParser.SelectionContext selection, Scope scope) {
    skipsCode = true;
    Term value =
        new Memory(code).convert(in(scope).of(selection.expression()), Types.INT, selection.start);
    int dispatch = code.suspend();
    int after = code.label(true);
    breaks.push(after);
    switches.push(new Cases(new LinkedHashMap<>()));
    statement(selection.statement(), scope);
    breaks.pop();
    code.jump(after);
    code.resume(dispatch);
    code.at(selection.start);
    Map<Term, Integer> cases = switches.pop().labels();
    Integer otherwise = cases.remove(Terms.TRUE);
    cases.forEach(
        (constant, label) -> {
          int next = code.label();
          code.branch(Terms.eq(value, constant), label, next);
          code.place(next);
        });
    code.jump(otherwise == null ? after : otherwise);
    code.place(after);
  }

  private void caseLabel(CParser.CaseLabelContext context, Scope scope) {
    if (switches.isEmpty()) {
      throw unit.error(context.start, "this label is outside any switch");
    }
    Term constant =
        context.assignment() == null
            ? Terms.TRUE
            : Expressions.constant(context.assignment(), Types.INT, scope, unit);
    int label = code.label(true);
    if (switches.element().labels().put(constant, label) != null) {
      throw unit.error(context.start, "the switch has this case twice");
    }
    code.place(label);
    statement(context.statement(), scope);
  }

  private void labelled(CParser.LabelledContext labelled, Scope scope) {
    String name = labelled.Identifier().getText();
    if (!placed.add(name)) {
      throw unit.error(labelled.start, "the function has two labels named " + name);
    }
    code.place(label(name));
    CParser.StatementContext statement = labelled.statement();
    // Older SV-COMP tasks mark their error with this label alone.
    if (name.equals("ERROR")
        && (!unit.callsFailure
            || (statement instanceof CParser.SimpleContext simple && simple.expression() == null)
            || (statement instanceof CParser.JumpContext jump
                && jump.Identifier().getText().equals(name)))) {
      code.emit(new Instruction.Fail("the label ERROR is reached"));
    }
    statement(statement, scope);
  }

  private int label(String name) {
    return labels.computeIfAbsent(name, unused -> code.label(true));
  }

  private void result(CParser.ResultContext statement, Scope scope) {
    if (statement.expression() == null || resultType == CType.Basic.VOID) {
      evaluate(statement.expression(), scope);
      returnAnything();
    } else {
      Meaning value = in(scope).of(statement.expression());
      code.assign(
          result, new Memory(code).convert(value, resultType, statement.expression().start));
      code.jump(end);
    }
  }
}
