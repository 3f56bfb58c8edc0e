package foa.core.smtlib;

import foa.core.formula.Symbol;
import foa.core.formula.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the free names of a term mean. */
public interface Scope {
  /** The variable or other term that a name stands for, or null. */
  @Nullable Term variable(String name);

  /** The predicate of this name, or null. */
  default @Nullable Symbol predicate(String name) {
    return null;
  }

  /** How many of an atom's arguments count, the first ones. They must then fit its predicate. */
  default int argumentsUsed(Symbol predicate, int given, SExpression atom) {
    return given;
  }

  /** A scope from two tables, which are not copied. */
  static Scope of(Map<String, ? extends Term> variables, Map<String, ? extends Symbol> predicates) {
    return new Scope() {
      @Override
      public @Nullable Term variable(String name) {
        return variables.get(name);
      }

      @Override
      public @Nullable Symbol predicate(String name) {
        return predicates.get(name);
      }
    };
  }
}
