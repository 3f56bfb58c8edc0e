package foa.pa.program.lowering;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.pa.program.grammar.CParser;
import org.jspecify.annotations.Nullable;

/** A C type, as far as it matters where integers are unbounded. */
sealed interface CType {

  /** Types without parts. */
  enum Basic implements CType {
    VOID,
    BOOL,
    THREAD,
    MUTEX,
    CONDITION
  }

  /** An integer type. Its size and sign only limit the values that are chosen freely. */
  record Whole(int bits, boolean signed) implements CType {}

  /** An {@code _Atomic} type: an increment or a compound assignment is one step. */
  record Indivisible(CType plain) implements CType {}

  /** A pointer. A variable of type {@code void *} can carry a number. */
  record Pointer(CType target) implements CType {}

  /** An array, whose length is evaluated only if the array is of use. */
  record Array(CType element, CParser.@Nullable AssignmentContext length) implements CType {}

  /** A function. */
  record Callable(CType result, CParser.ShapeContext parameters) implements CType {}

  /** A type that may be declared, but that no variable may have. */
  record Unsupported(String refusal) implements CType {}

  /** The type of the values that a variable of this type holds. */
  default CType plain() {
    return this;
  }

  /** Whether a variable of this type holds a number. */
  default boolean isNumber() {
    return plain() instanceof Whole || plain() == Basic.BOOL || this instanceof Pointer;
  }

  /** What a freely chosen value of this type satisfies. */
  default Term range(Term value) {
    int bits = plain() instanceof Whole whole ? whole.bits() : plain() == Basic.BOOL ? 1 : 64;
    boolean signed = plain() instanceof Whole whole ? whole.signed() : plain() != Basic.BOOL;
    if (bits >= 32) {
      return signed ? Terms.TRUE : Terms.le(Terms.ZERO, value);
    }
    long least = signed ? -(1L << (bits - 1)) : 0;
    return Terms.and(
        Terms.le(Terms.number(least), value),
        Terms.le(value, Terms.number(least + (1L << bits) - 1)));
  }
}
