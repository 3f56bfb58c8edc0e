package foa.ta.syntax;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.grammar.UppaalParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Gives the flat expressions of the grammar their precedence. */
final class ExpressionReader {
  private final Fragment fragment;
  private final Function<UppaalParser.BinderContext, Binder> binders;
  private int depth;

  ExpressionReader(Fragment fragment, Function<UppaalParser.BinderContext, Binder> binders) {
    this.fragment = fragment;
    this.binders = binders;
  }

  List<Expression> list(UppaalParser.@Nullable ExpressionsContext list) {
    List<Expression> expressions = new ArrayList<>();
    if (list != null) {
      for (UppaalParser.ExpressionContext each : list.expression()) {
        expressions.add(read(each));
      }
    }
    return expressions;
  }

  Expression read(UppaalParser.ExpressionContext expression) {
    return read(expression.operand(), expression.infix());
  }

  Expression read(UppaalParser.OperandContext operand) {
    return read(List.of(operand), List.of());
  }

  Expression read(
      List<UppaalParser.OperandContext> operands, List<? extends ParserRuleContext> infixes) {
    return new Climb(operands, infixes).assignment();
  }

  /** Precedence climbing over one flat expression; infix i follows operand i. */
  private final class Climb {
    private final List<UppaalParser.OperandContext> operands;
    private final List<? extends ParserRuleContext> infixes;
    private int at;
    private int prefix;

    Climb(List<UppaalParser.OperandContext> operands, List<? extends ParserRuleContext> infixes) {
      this.operands = operands;
      this.infixes = infixes;
    }

    private String infix() {
      return at < infixes.size() ? infixes.get(at).getStart().getText() : "";
    }

    private Place takeInfix() {
      prefix = 0;
      return fragment.place(infixes.get(at++));
    }

    private void deepen() {
      Limit.NESTING.check(depth++, fragment.place(operands.get(at)));
    }

    Expression assignment() {
      deepen();
      Expression result = conditional();
      String infix = infix();
      if (!infix.isEmpty()) {
        Place place = takeInfix();
        Operator operator = Operator.spelled(infix.substring(0, infix.length() - 1));
        result = new Expression.Assignment(place, result, operator, assignment(), false);
      }
      depth--;
      return result;
    }

    private Expression conditional() {
      Expression test = chains(1);
      if (!infix().equals("?")) {
        return test;
      }
      Expression then = read(((UppaalParser.InfixContext) infixes.get(at)).expression());
      Place place = takeInfix();
      deepen();
      Expression otherwise = conditional();
      depth--;
      return new Expression.Conditional(place, test, then, otherwise);
    }

    private Expression chains(int lowest) {
      Expression left = prefixed();
      Operator operator = Operator.spelled(infix());
      while (operator != null && operator.level() >= lowest) {
        int level = operator.level();
        List<Expression.Link> links = new ArrayList<>();
        while (operator != null && operator.level() == level) {
          links.add(new Expression.Link(takeInfix(), operator, chains(level + 1)));
          operator = Operator.spelled(infix());
        }
        left = new Expression.Chain(left.place(), left, links);
      }
      return left;
    }

    private Expression prefixed() {
      UppaalParser.OperandContext operand = operands.get(at);
      if (!(operand.getChild(prefix) instanceof UppaalParser.PrefixContext first)) {
        return postfixed(operand);
      }
      prefix++;
      Place place = fragment.place(first);
      String symbol = first.getStart().getText();
      if (first.binder() != null) {
        Operator joins =
            symbol.equals("sum")
                ? Operator.PLUS
                : symbol.equals("exists") ? Operator.OR : Operator.AND;
        return new Expression.Quantifier(place, joins, binders.apply(first.binder()), assignment());
      }
      if (symbol.equals("-")
          && operand.getChildCount() == prefix + 1
          && operand.primary().getStart().getText().equals("2147483648")) {
        return new Expression.Literal(place, Integer.MIN_VALUE);
      }
      deepen();
      Expression inner = prefixed();
      depth--;
      return switch (symbol) {
        case "!", "not" -> new Expression.Not(place, inner);
        case "+" -> from(place, 0, Operator.PLUS, inner);
        case "-" -> from(place, 0, Operator.MINUS, inner);
        case "~" -> from(place, -1, Operator.BIT_XOR, inner);
        default -> increment(place, symbol, inner, false);
      };
    }

    private Expression postfixed(UppaalParser.OperandContext operand) {
      Expression result = primary(operand.primary());
      int outer = depth;
      for (UppaalParser.PostfixContext postfix : operand.postfix()) {
        Place place = result.place();
        String symbol = postfix.getStart().getText();
        result =
            switch (symbol) {
              case "[" -> new Expression.Index(place, result, read(postfix.expression()));
              case "." ->
                  new Expression.Member(
                      fragment.place(postfix.name()), result, postfix.name().getText());
              case "(" -> new Expression.Call(place, result, list(postfix.expressions()));
              default -> increment(place, symbol, result, true);
            };
        deepen();
      }
      depth = outer;
      return result;
    }
  }

  private static Expression from(Place place, int left, Operator operator, Expression right) {
    return new Expression.Chain(
        place,
        new Expression.Literal(place, left),
        List.of(new Expression.Link(place, operator, right)));
  }

  private static Expression increment(
      Place place, String symbol, Expression target, boolean after) {
    Operator operator = symbol.equals("++") ? Operator.PLUS : Operator.MINUS;
    return new Expression.Assignment(
        place, target, operator, new Expression.Literal(place, 1), after);
  }

  private Expression primary(UppaalParser.PrimaryContext primary) {
    if (primary.expression() != null) {
      return read(primary.expression());
    }
    Place place = fragment.place(primary);
    String text = primary.getStart().getText();
    if (primary.NUMBER() != null) {
      try {
        return new Expression.Literal(place, Integer.parseInt(text));
      } catch (NumberFormatException tooLarge) {
        throw fragment.error(place, "this number does not fit in 32 bits");
      }
    }
    return switch (text) {
      case "true" -> new Expression.Literal(place, 1);
      case "false" -> new Expression.Literal(place, 0);
      case "deadlock" -> new Expression.Deadlock(place);
      default -> new Expression.Name(place, text);
    };
  }
}
