package foa.ra.witness;

import foa.ra.model.Action;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Run;
import foa.ra.model.Semantics;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why a run cannot read the next letter. */
final class Refusal {
  private static final int SHOWN = 3;

  private Refusal() {}

  /** A phrase whose subject is the model, such as "outputs OK instead". */
  static String explain(Semantics semantics, Run run, Action action) {
    RegisterAutomaton model = semantics.model();
    Set<String> outputs = new LinkedHashSet<>();
    Set<String> candidates = new LinkedHashSet<>();
    boolean emits = false;
    for (Transition transition : semantics.outgoing(run.location())) {
      Signature symbol = model.symbols().get(transition.symbol());
      Transition.Output output = transition.output();
      emits |= output != null;
      if (output == null && symbol.equals(action.symbol())) {
        candidates.add(transition.label());
      } else if (output != null
          && run.satisfies(transition.guard(), List.of())
          && !(model.firstMatch() && !outputs.isEmpty())) {
        outputs.add(emitted(symbol, output, run, action));
      }
    }
    if (!outputs.isEmpty()) {
      return "outputs " + some(outputs, " or ") + " instead";
    }
    if (emits) {
      return "has no output whose guard holds";
    }
    if (!candidates.isEmpty()) {
      return "refuses these values: it has only " + some(candidates, "; ");
    }
    return model.symbols().contains(action.symbol())
        ? "has no transition on " + action.symbol().name()
        : "does not know the symbol " + action.symbol();
  }

  private static String emitted(
      Signature symbol, Transition.Output output, Run run, Action refused) {
    List<String> values = new ArrayList<>();
    for (Operand value : output.values()) {
      values.add(
          value instanceof Operand.Parameter
              ? "a fresh value"
              : String.valueOf(run.value(value, List.of())));
    }
    boolean namesake =
        symbol.name().equals(refused.symbol().name()) && !symbol.equals(refused.symbol());
    return Action.call(namesake ? symbol.qualifiedName() : symbol.name(), values);
  }

  private static String some(Set<String> items, String separator) {
    return items.stream().limit(SHOWN).collect(Collectors.joining(separator))
        + (items.size() > SHOWN ? separator + (items.size() - SHOWN) + " more" : "");
  }
}
