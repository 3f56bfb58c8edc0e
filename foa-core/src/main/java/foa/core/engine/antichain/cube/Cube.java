package foa.core.engine.antichain.cube;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A conjunction of atoms over the values 0, 1, ..., and a constraint on them that only the domain
 * can read. Values are numbered by first occurrence. Cubes share their arrays; nobody changes them.
 */
public final class Cube {
  private static final int[][] IDENTITIES = new int[256][];

  static {
    Arrays.setAll(IDENTITIES, size -> IntStream.range(0, size).toArray());
  }

  private final Head[] heads;
  private final int leading;
  private final int[] arguments;
  private final int values;
  private final int[] constraint;

  Cube(Head[] heads, int leading, int[] arguments, int values, int[] constraint) {
    this.heads = heads;
    this.leading = leading;
    this.arguments = arguments;
    this.values = values;
    this.constraint = constraint;
  }

  /** The array 0, 1, ..., which may be shared. */
  public static int[] identity(int size) {
    return size < IDENTITIES.length ? IDENTITIES[size] : IntStream.range(0, size).toArray();
  }

  /** The predicate of each atom, by ascending rank. */
  public Head[] heads() {
    return heads;
  }

  /** How many entries of {@link #arguments} belong to the domain and precede those of the atoms. */
  public int leading() {
    return leading;
  }

  /** The values of {@link Store#leading}, then those of each atom in turn. */
  public int[] arguments() {
    return arguments;
  }

  /** The number of values. */
  public int values() {
    return values;
  }

  public int[] constraint() {
    return constraint;
  }

  /** The same atoms under another constraint. */
  public Cube with(int[] other) {
    return new Cube(heads, leading, arguments, values, other);
  }

  /** Whether a word may end here. */
  public boolean isAccepting() {
    for (Head head : heads) {
      if (!head.isFinal()) {
        return false;
      }
    }
    return true;
  }

  /** The number of atoms of the complemented side. */
  public int duals() {
    int count = 0;
    while (count < heads.length && heads[heads.length - 1 - count].isDual()) {
      count++;
    }
    return count;
  }

  /** Whether some predicate has more than this many atoms. */
  public boolean repeatsMoreThan(int times) {
    for (int i = times; i < heads.length; i++) {
      if (heads[i] == heads[i - times]) {
        return true;
      }
    }
    return false;
  }

  /** The atoms, with a term for each value. */
  public List<Term> atoms(List<? extends Term> names) {
    List<Term> atoms = new ArrayList<>(heads.length);
    int position = leading;
    for (Head head : heads) {
      List<Term> terms = new ArrayList<>(head.arity());
      for (int i = 0; i < head.arity(); i++) {
        terms.add(names.get(arguments[position++]));
      }
      atoms.add(Terms.atom(head.predicate(), terms));
    }
    return atoms;
  }
}
