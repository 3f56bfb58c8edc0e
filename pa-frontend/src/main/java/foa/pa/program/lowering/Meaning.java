package foa.pa.program.lowering;

import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import foa.pa.program.grammar.CParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name or an expression stands for. */
sealed interface Meaning {
  Meaning NOTHING = new Unusable("this expression has no value");
  Meaning TEXT = new Unusable("strings are not supported");

  /** A value. Its term, a number or a formula, reads no variable that another thread can change. */
  record Value(Term term, CType type) implements Meaning {
    static Value of(Term term) {
      return new Value(term, term.sort() == Sort.BOOL ? CType.Basic.BOOL : Types.INT);
    }
  }

  /** A variable; an {@code exposed} one may be visible to other threads. */
  record Cell(Variable variable, CType type, boolean exposed) implements Meaning {}

  /** A global of which each thread has its own copy. */
  record PerThread(String name, CType type, Term initial) implements Meaning {}

  /** An array of thread handles. */
  record Handles(List<Variable> elements) implements Meaning {}

  /** One of an array of thread handles. */
  record Element(Handles array, Term index) implements Meaning {}

  /** A pointer whose target is known while reading, and the type that it claims to point to. */
  record Address(Meaning target, CType pointee) implements Meaning {}

  /** A function, with its body if the file defines it. */
  record Callee(String name, CType.@Nullable Callable type, CParser.@Nullable BlockContext body)
      implements Meaning {}

  /** The name of a type. */
  record TypeAlias(CType type) implements Meaning {}

  /** Something that may be mentioned, but whose use is refused. */
  record Unusable(String refusal) implements Meaning {}
}
