package foa.core.automaton;

import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Term;
import java.util.List;

/** An event with a constant, a numeral or a truth value, for each of its inputs. */
public record Letter(Event event, List<Term> data) {
  /** Copies the list. */
  public Letter {
    data = List.copyOf(data);
  }

  /** The number at a position. */
  public Rational number(int index) {
    return ((Numeral) data.get(index)).value();
  }
}
