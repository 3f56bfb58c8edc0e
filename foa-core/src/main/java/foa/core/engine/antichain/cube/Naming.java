package foa.core.engine.antichain.cube;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.List;

/** A record of one step in terms: what each handle stands for, and the comparisons relied on. */
public final class Naming {
  private final List<Term> names;
  private final List<Variable> inputs;
  private final List<Literal> literals = new ArrayList<>();

  /**
   * Takes a term for each value of the source cube, and a variable for each datum of the letter.
   */
  public Naming(List<? extends Term> values, List<Variable> inputs) {
    this.names = new ArrayList<>(values);
    this.inputs = inputs;
  }

  Variable input(int index) {
    return inputs.get(index);
  }

  Term name(int handle) {
    return handle == Store.NONE ? Terms.ZERO : names.get(handle);
  }

  void name(int handle, Term name) {
    while (names.size() <= handle) {
      names.add(name);
    }
    names.set(handle, name);
  }

  /** The comparisons on which the current successor rests. */
  public List<Literal> literals() {
    return literals;
  }
}
