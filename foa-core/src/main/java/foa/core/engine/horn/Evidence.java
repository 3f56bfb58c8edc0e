package foa.core.engine.horn;

import foa.core.automaton.Event;
import foa.core.automaton.Word;
import foa.core.budget.GaveUp;
import foa.core.engine.SymbolicWord;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import foa.core.solver.TransitionSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Confirms with Z3 what Spacer claims, and turns a path into a word. */
final class Evidence {
  private Evidence() {}

  /** Throws {@link GaveUp} unless the formula is an invariant that avoids the target. */
  static void confirm(TransitionSystem system, Term invariant, Solver solver) {
    Term after = Rewriter.substitute(invariant, pair(system.state(), system.next()));
    if (!solver.entails(system.initial(), after)
        || !solver.entails(Terms.and(invariant, system.target()), Terms.FALSE)
        || !system.steps().stream().allMatch(s -> solver.entails(Terms.and(invariant, s), after))) {
      throw new GaveUp("the solver Z3 does not confirm Spacer's invariant");
    }
  }

  /** A word with these events that leads to the target. */
  static Word word(Encoding encoding, List<Integer> steps, Solver solver) {
    TransitionSystem system = encoding.system();
    List<Variable> parameters = encoding.automaton().parameters();
    SymbolicWord word = new SymbolicWord();
    List<Variable> state = system.next();
    solver.add(system.initial());
    for (int step : steps) {
      Event event = encoding.automaton().alphabet().get(step);
      List<Variable> inputs = SymbolicWord.freshInputs(event);
      List<Variable> later = state.stream().map(Evidence::copy).toList();
      Map<Variable, Term> names = pair(system.state(), state);
      names.putAll(pair(system.next(), later));
      names.putAll(pair(SymbolicWord.inputs(event), inputs));
      solver.add(
          Rewriter.substitute(
              system.steps().get(step), v -> names.computeIfAbsent(v, Evidence::copy)));
      word.append(event, inputs);
      state = later;
    }
    solver.add(Rewriter.substitute(system.target(), pair(system.state(), state)));
    if (solver.check() != Satisfiability.SAT) {
      throw new GaveUp("the solver Z3 does not confirm Spacer's counterexample");
    }
    return word.solve(solver, parameters);
  }

  private static Variable copy(Variable variable) {
    return Terms.fresh(variable.stem(), variable.sort());
  }

  private static Map<Variable, Term> pair(List<Variable> keys, List<Variable> values) {
    Map<Variable, Term> map = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }
}
