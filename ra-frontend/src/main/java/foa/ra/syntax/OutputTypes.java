package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.input.Place;
import foa.ra.analysis.TypeFlow;
import foa.ra.model.DataType;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An output matches a value only if the types agree, though no assignment checks them. */
final class OutputTypes {
  private OutputTypes() {}

  static String neverFires(
      Place place, String name, DataType held, Signature symbol, int position) {
    return place
        + ": "
        + Names.quote(name)
        + " has type "
        + held
        + " where "
        + symbol
        + " takes "
        + symbol.types().get(position)
        + ", so this output never happens";
  }

  /** Disables the outputs of registers that never hold a value of the parameter's type. */
  static RegisterAutomaton check(
      RegisterAutomaton model, Consumer<String> warnings, Budget budget) {
    List<Set<DataType>> held = TypeFlow.of(model, budget);
    List<Transition> checked = new ArrayList<>();
    for (Transition transition : model.transitions()) {
      Signature symbol = model.symbols().get(transition.symbol());
      Transition.Output output = transition.output();
      boolean possible = true;
      for (int i = 0; output != null && i < output.values().size(); i++) {
        if (output.values().get(i) instanceof Operand.Stored stored) {
          RegisterAutomaton.Register register = model.registers().get(stored.register());
          DataType wanted = symbol.types().get(i);
          if (!held.get(stored.register()).contains(wanted)) {
            possible = false;
            warnings.accept(
                neverFires(transition.place(), register.name(), register.type(), symbol, i));
          } else if (held.get(stored.register()).size() > 1) {
            warnings.accept(
                transition.place()
                    + ": "
                    + Names.quote(register.name())
                    + " may hold values of several types; this output compares only the number");
          }
        }
      }
      checked.add(possible ? transition : transition.withImpossibleOutput());
    }
    return model.withTransitions(checked);
  }
}
