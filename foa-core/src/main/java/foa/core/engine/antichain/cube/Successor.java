package foa.core.engine.antichain.cube;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One successor of a cube. It is valid only while the visitor that got it runs. */
public final class Successor {
  private final AtomSet atoms;
  private final Evaluator evaluator;
  private final int[] entries;
  private final Cube cube;
  private final int ordinal;

  Successor(AtomSet atoms, Evaluator evaluator, int ordinal) {
    this.atoms = atoms;
    this.evaluator = evaluator;
    this.entries = atoms.entries();
    this.cube = atoms.cube(entries);
    this.ordinal = ordinal;
  }

  public Cube cube() {
    return cube;
  }

  /** Its position among the successors of one cube and event, which is the same every time. */
  public int ordinal() {
    return ordinal;
  }

  /** The cube with just this one of its dual atoms. */
  public Cube keepingDual(int index) {
    int plain = entries.length - cube.duals();
    int[] fewer = Arrays.copyOf(entries, plain + 1);
    fewer[plain] = entries[plain + index];
    return atoms.cube(fewer);
  }

  /** When recording, a term for each value; an Int one if there is a choice. */
  public List<Term> names() {
    Naming naming = Objects.requireNonNull(evaluator.naming());
    int[] positions = atoms.positions(entries);
    List<Term> names = new ArrayList<>(cube.values());
    for (int i = 0; i < positions.length; i++) {
      Term name = naming.name(positions[i]);
      if (cube.arguments()[i] == names.size()) {
        names.add(name);
      } else if (names.get(cube.arguments()[i]).sort() != Sort.INT) {
        names.set(cube.arguments()[i], name);
      }
    }
    return names;
  }

  /** When recording, the letter with a term for each datum. */
  public Letter letter(Event event) {
    Naming naming = Objects.requireNonNull(evaluator.naming());
    return new Letter(
        event,
        IntStream.range(0, event.inputs().size())
            .mapToObj(i -> naming.name(evaluator.input(i)))
            .toList());
  }
}
