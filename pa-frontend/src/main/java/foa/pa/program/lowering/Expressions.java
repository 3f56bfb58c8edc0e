package foa.pa.program.lowering;

import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.grammar.CParser;
import foa.pa.program.lowering.Meaning.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers expressions, evaluating operands from left to right. */
final class Expressions {
  /** A chain of operators keeps its value in a temporary this often, so that terms stay shallow. */
  private static final int LONGEST_CHAIN = 16;

  private static final Map<String, Meaning> STANDARD_NAMES =
      Map.of(
          "NULL",
          new Value(Terms.ZERO, Types.OPAQUE),
          "true",
          Value.of(Terms.TRUE),
          "false",
          Value.of(Terms.FALSE),
          "stdout",
          new Meaning.Unusable("files are not supported"),
          "stderr",
          new Meaning.Unusable("files are not supported"),
          "__func__",
          Meaning.TEXT,
          "__FUNCTION__",
          Meaning.TEXT,
          "__PRETTY_FUNCTION__",
          Meaning.TEXT);

  private final Emitter code;
  private final Unit unit;
  private final Scope scope;
  private final Memory memory;
  private final @Nullable Statements statements;

  /** {@code statements} lowers the blocks inside expressions; outside a function there is none. */
  Expressions(Emitter code, Scope scope, @Nullable Statements statements) {
    this.code = code;
    this.unit = code.unit;
    this.scope = scope;
    this.memory = new Memory(code);
    this.statements = statements;
  }

  /** The value of a constant expression. */
  static Term constant(CParser.AssignmentContext expression, CType type, Scope scope, Unit unit) {
    Emitter scratch = new Emitter(unit, false, expression.start);
    Expressions lowering = new Expressions(scratch, scope, null);
    Term value = lowering.memory.convert(lowering.of(expression), type, expression.start);
    if (!(value instanceof Numeral) || scratch.hasEffects()) {
      throw unit.error(expression.start, "a constant is needed here");
    }
    return value;
  }

  Meaning of(CParser.ExpressionContext expression) {
    return of(last(expression));
  }

  /** Evaluates all but the last operand of a comma expression. */
  private CParser.AssignmentContext last(CParser.ExpressionContext expression) {
    List<CParser.AssignmentContext> parts = expression.assignment();
    parts.subList(0, parts.size() - 1).forEach(this::of);
    return parts.get(parts.size() - 1);
  }

  Meaning of(CParser.AssignmentContext expression) {
    Operands operands = Operands.of(expression);
    if (expression.expression() != null) {
      return unit.nested(
          expression.start,
          () ->
              choice(
                  operands, () -> of(expression.expression()), () -> of(expression.assignment())));
    }
    Meaning left = of(operands);
    Token store = expression.store;
    if (store == null) {
      return left;
    }
    String operator = store.getText().substring(0, store.getText().length() - 1);

    Meaning right = unit.nested(store, () -> of(expression.assignment()));
    if (!operator.isEmpty()) {
      // The right side comes first: no call in it may fall between the read and the write.
      Value operand = memory.number(right, store);
      return memory.update(
          left,
          old -> Arithmetic.apply(operator, old, operand, unit.place(store)),
          false,
          expression.start);
    }
    return memory.store(left, memory.load(right, expression.assignment().start), store);
  }

  private Meaning of(Operands operands) {
    if (operands.isSingle()) {
      return unit.nested(operands.first().start, () -> of(operands.first()));
    }
    List<Operands> parts = operands.split();
    String level = parts.get(1).operator().getText();
    if (level.equals("&&") || level.equals("||")) {
      return choice(operands, () -> Value.of(Terms.TRUE), () -> Value.of(Terms.FALSE));
    }
    return level.equals("+") || level.equals("-") ? sum(parts) : chain(parts);
  }

  private Meaning sum(List<Operands> parts) {
    Meaning first = of(parts.get(0));
    Linear sum = new Linear();
    for (int i = first instanceof Meaning.Handles ? 1 : 0; i < parts.size(); i++) {
      Token at = parts.get(i).first().start;
      Value summand = memory.number(i == 0 ? first : of(parts.get(i)), at);
      Arithmetic.checkOperand(summand, unit.place(at));
      boolean minus = i > 0 && parts.get(i).operator().getText().equals("-");
      sum.add(minus ? Rational.MINUS_ONE : Rational.ONE, Arithmetic.number(summand.term()));
    }
    Token operator = parts.get(1).operator();
    return first instanceof Meaning.Handles
        ? memory.address(memory.element(first, sum.toTerm(), operator), operator)
        : Value.of(sum.toTerm());
  }

  private Value chain(List<Operands> parts) {
    Value value = number(parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      Token operator = parts.get(i).operator();
      value =
          Arithmetic.apply(operator.getText(), value, number(parts.get(i)), unit.place(operator));
      if (i % LONGEST_CHAIN == 0 && !Subterms.freeVariables(value.term()).isEmpty()) {
        value = new Value(code.keep("value", Arithmetic.number(value.term())), value.type());
      }
    }
    return value;
  }

  private Value number(Operands operands) {
    return memory.number(of(operands), operands.first().start);
  }

  /** The value of {@code test ? then : otherwise}. */
  private Meaning choice(Operands test, Supplier<Meaning> then, Supplier<Meaning> otherwise) {
    Token at = test.first().start;
    int yes = code.label();
    int no = code.label();
    condition(test, yes, no);
    code.place(yes);
    Meaning first = memory.load(then.get(), at);
    int afterFirst = code.suspend();
    code.place(no);
    Meaning second = memory.load(otherwise.get(), at);
    if (!code.isReachable(yes)) {
      return second;
    }
    if (!code.isReachable(no)) {
      code.resume(afterFirst);
      return first;
    }
    boolean valued = !first.equals(Meaning.NOTHING) && !second.equals(Meaning.NOTHING);
    Variable result = code.temporary("value");
    int end = code.label();
    CType type = CType.Basic.BOOL;
    for (Meaning branch : List.of(second, first)) {
      if (valued) {
        Value value = memory.number(branch, at);
        code.assign(result, Arithmetic.number(value.term()));
        type =
            type instanceof CType.Pointer || value.type() == CType.Basic.BOOL ? type : value.type();
      }
      code.jump(end);
      code.resume(afterFirst);
    }
    code.resume(end);
    return valued ? new Value(result, type) : Meaning.NOTHING;
  }

  /** Jumps to one of two labels, evaluating no more than C does. */
  void condition(CParser.ExpressionContext expression, int yes, int no) {
    condition(last(expression), yes, no);
  }

  void condition(CParser.AssignmentContext expression, int yes, int no) {
    if (expression.assignment() == null) {
      condition(Operands.of(expression), yes, no);
    } else {
      test(of(expression), expression.start, yes, no);
    }
  }

  private void condition(Operands operands, int yes, int no) {
    if (operands.isSingle()) {
      condition(operands.first(), yes, no);
      return;
    }
    List<Operands> parts = operands.split();
    String level = parts.get(1).operator().getText();
    if (!level.equals("&&") && !level.equals("||")) {
      test(of(operands), operands.first().start, yes, no);
      return;
    }
    for (Operands part : parts) {
      int next = code.label();
      condition(part, level.equals("&&") ? next : yes, level.equals("&&") ? no : next);
      code.place(next);
    }
    code.jump(level.equals("&&") ? yes : no);
  }

  private void condition(CParser.UnaryContext unary, int yes, int no) {
    unit.within(
        unary.start,
        () -> {
          if (unary.prefix != null && unary.prefix.getText().equals("!")) {
            condition(unary.unary(), no, yes);
          } else if (unary.primary() != null
              && unary.primary().expression() != null
              && unary.suffix().isEmpty()) {
            condition(unary.primary().expression(), yes, no);
          } else {
            test(of(unary), unary.start, yes, no);
          }
        });
  }

  private void test(Meaning meaning, Token at, int yes, int no) {
    // As in assert(x > 0 && "message"), a string or an address is never null.
    Term condition =
        meaning instanceof Meaning.Address || meaning.equals(Meaning.TEXT)
            ? Terms.TRUE
            : Arithmetic.truth(memory.number(meaning, at).term());
    code.at(at);
    code.branch(condition, yes, no);
  }

  private Meaning of(CParser.UnaryContext unary) {
    if (unary.size != null) {
      return new Meaning.Unusable("sizeof is not supported");
    }
    if (unary.primary() != null) {
      return postfix(unary);
    }
    Token at = unary.start;
    Meaning operand = unit.nested(at, () -> of(unary.unary()));
    if (unary.prefix == null) {
      return memory.cast(operand, Types.declared(unary.typeName(), scope, unit).type(), at);
    }
    return switch (at.getText()) {
      case "*" -> memory.dereference(operand, at);
      case "&" -> memory.address(operand, at);
      case "++", "--" -> memory.update(operand, old -> bumped(old, at), false, at);
      case "!" -> Value.of(Terms.not(Arithmetic.truth(memory.number(operand, at).term())));
      case "~" ->
          Arithmetic.apply(
              "-", Value.of(Terms.number(-1)), memory.number(operand, at), unit.place(at));
      default ->
          Arithmetic.apply(
              at.getText(), Value.of(Terms.ZERO), memory.number(operand, at), unit.place(at));
    };
  }

  private Value bumped(Value old, Token operator) {
    return Arithmetic.apply(
        operator.getText().substring(1), old, Value.of(Terms.number(1)), unit.place(operator));
  }

  private Meaning postfix(CParser.UnaryContext unary) {
    List<CParser.SuffixContext> suffixes = unary.suffix();
    Meaning meaning =
        of(unary.primary(), !suffixes.isEmpty() && suffixes.get(0).kind.getText().equals("("));
    Token at = unary.start;
    for (CParser.SuffixContext suffix : suffixes) {
      switch (suffix.kind.getText()) {
        case "(" -> meaning = new Call(code, this, suffix.assignment(), at).of(meaning);
        case "[" ->
            meaning =
                memory.element(meaning, memory.convert(of(suffix.expression()), Types.INT, at), at);
        case "++", "--" ->
            meaning = memory.update(meaning, old -> bumped(old, suffix.kind), true, at);
        default -> throw unit.error(suffix.kind, "structs and unions are not supported");
      }
    }
    return meaning;
  }

  private Meaning of(CParser.PrimaryContext primary, boolean called) {
    Token token = primary.start;
    if (primary.expression() != null) {
      return of(primary.expression());
    }
    if (primary.block() != null) {
      if (statements == null) {
        throw unit.error(token, "a constant is needed here");
      }
      return statements.block(primary.block(), new Scope(scope), true);
    }
    return switch (token.getType()) {
      case CParser.Number -> Literals.number(token, unit);
      case CParser.Character -> Literals.character(token, unit);
      case CParser.Text -> Meaning.TEXT;
      default -> name(token, called);
    };
  }

  private Meaning name(Token token, boolean called) {
    Meaning meaning = scope.find(token.getText());
    if (meaning == null) {
      meaning =
          called
              ? new Meaning.Callee(token.getText(), null, null)
              : STANDARD_NAMES.get(token.getText());
    }
    if (meaning == null) {
      throw unit.error(token, "unknown name '" + token.getText() + "'");
    }
    return meaning instanceof Meaning.PerThread global ? code.copyOf(global) : meaning;
  }
}
