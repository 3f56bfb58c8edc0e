package foa.ta.syntax;

import foa.core.input.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Expression {
  Place place();

  /** A number, or a truth value as 0 or 1. */
  record Literal(Place place, int value) implements Expression {}

  /** An identifier. */
  record Name(Place place, String name) implements Expression {}

  /** The state property {@code deadlock}. */
  record Deadlock(Place place) implements Expression {}

  /** An element of an array. */
  record Index(Place place, Expression array, Expression index) implements Expression {}

  /** A field of a struct, or a location or variable of a process. */
  record Member(Place place, Expression owner, String name) implements Expression {}

  /** A call of a function, or a process such as {@code P(1)}. */
  record Call(Place place, Expression callee, List<Expression> arguments) implements Expression {}

  /** Logical negation. */
  record Not(Place place, Expression operand) implements Expression {}

  /** Operands of one level of precedence, combined from the left. */
  record Chain(Place place, Expression first, List<Link> links) implements Expression {}

  /** An operator of a chain with the operand to its right. */
  record Link(Place place, Operator operator, Expression operand) {}

  /** The operator {@code ?:}. */
  record Conditional(Place place, Expression test, Expression then, Expression otherwise)
      implements Expression {}

  /**
   * An assignment, which also stands for {@code ++} and {@code --}.
   *
   * @param operator combines the old value with the new, as in {@code +=}
   * @param yieldsOld whether the result is the old value, as in {@code i++}
   */
  record Assignment(
      Place place,
      Expression target,
      @Nullable Operator operator,
      Expression value,
      boolean yieldsOld)
      implements Expression {}

  /** {@code forall}, {@code exists} or {@code sum}, by the operator that joins the instances. */
  record Quantifier(Place place, Operator operator, Binder binder, Expression body)
      implements Expression {}

  /** Values in braces, which only an initialiser may have. */
  record Braces(Place place, List<Expression> elements) implements Expression {}
}
