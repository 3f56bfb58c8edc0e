package foa.pa.program.proof;

import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A step as one thread takes it, with that thread's locals marked as its own. */
record Command(Term guard, Map<Variable, Term> updates) {
  static Command of(Step step, int thread, StepGraph graph) {
    if (thread == Indexed.NOBODY) {
      return new Command(step.guard(), step.updates());
    }
    Function<Variable, Term> own =
        variable -> graph.isPooled(variable) ? Indexed.of(variable, thread) : variable;
    Map<Variable, Term> updates = new LinkedHashMap<>();
    step.updates()
        .forEach(
            (variable, value) ->
                updates.put((Variable) own.apply(variable), Rewriter.substitute(value, own)));
    return new Command(Rewriter.substitute(step.guard(), own), updates);
  }

  /** A term's value after the command, in terms of the state before it. */
  Term after(Term term) {
    return Rewriter.substitute(term, updates);
  }

  /** Both commands at once. */
  Command with(Command other) {
    Map<Variable, Term> both = new LinkedHashMap<>(updates);
    both.putAll(other.updates);
    return new Command(Terms.and(guard, other.guard), both);
  }
}
