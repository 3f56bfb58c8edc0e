package foa.core.engine.antichain.cube;

import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.List;

/**
 * The constraint of one cube while a letter is read, with backtracking. It names values by handles;
 * those of the loaded cube are its value numbers. What a domain cannot express, its store refuses
 * with {@link Inapplicable}.
 */
public interface Store {
  /** In a comparison, the side that is missing. */
  int NONE = -1;

  /** Among choices, a value that no handle names yet. */
  int NEW = -2;

  /** A parameter that cubes do not hold, because the domain knows all that matters of it. */
  int OUTSIDE = -3;

  /** Loads the state before any letter, and gives the term that each handle stands for. */
  List<Term> loadStart();

  void load(Cube cube);

  /** A point to come back to. */
  int mark();

  /** Takes back everything since a mark, and the mark itself. */
  void undo(int mark);

  /** Whether {@link #assume} takes this relation. Otherwise it is split into two that it takes. */
  boolean isPrimitive(Relation relation);

  /** Judges {@code plus - minus RELATION bound}. */
  Status test(Relation relation, int plus, int minus, Rational bound);

  /** Adds a comparison that {@link #test} left open. */
  void assume(Relation relation, int plus, int minus, Rational bound);

  /** The handle of a number. */
  default int constant(Rational number) {
    throw new Inapplicable("the number " + number + " as an argument");
  }

  /** The handle of a parameter of the automaton. */
  default int parameter(Variable parameter) {
    throw new Inapplicable("the parameter " + parameter.name());
  }

  /** The handle of a value plus a number. */
  default int shifted(int handle, Rational offset) {
    throw new Inapplicable("arithmetic in an argument");
  }

  /**
   * What a letter's datum or an existential variable may be: handles, or {@link #NEW}.
   *
   * @param upToSymmetry whether one of several values that the loaded cube treats alike is enough
   */
  int[] choices(boolean ofLetter, boolean upToSymmetry);

  /** The handle of a new value. */
  int fresh(Sort sort);

  /** A valid formula over a new value, whose cases the search is to tell apart. */
  default Term cases(Variable variable) {
    return Terms.TRUE;
  }

  /** Whether a new value may be taken to exist where {@link #instances} would be none. */
  default boolean lacksInstance() {
    return false;
  }

  /** The handles at which a universal quantifier is instantiated. Fewer only add words. */
  default int[] instances() {
    throw new Inapplicable("a universal quantifier");
  }

  /** One handle for all that are known to be the same value. */
  default int representative(int handle) {
    return handle;
  }

  /** Whether two arguments with one handle stay one value. Otherwise each gets its own. */
  default boolean sharesValues() {
    return true;
  }

  /** The handles that every cube keeps, whatever its atoms. */
  int[] leading();

  /** A predicate of the universe that the domain itself enforces, so that cubes leave it out. */
  default boolean isImplicit(Symbol symbol) {
    return false;
  }

  /** The constraint on these representatives alone, as a cube stores it. */
  int[] project(int[] handles);
}
