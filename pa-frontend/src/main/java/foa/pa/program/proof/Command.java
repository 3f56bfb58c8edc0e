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

/** A guard and simultaneous updates, both over the state before. */
record Command(Term guard, Map<Variable, Term> updates) {
  /** A step as one thread takes it. */
  static Command of(Step step, int thread, StepGraph graph) {
    return new Command(step.guard(), step.updates()).by(thread, graph);
  }

  /** The command with the pooled locals marked as one thread's own. */
  Command by(int thread, StepGraph graph) {
    if (thread == Indexed.NOBODY) {
      return this;
    }
    Function<Variable, Term> own =
        variable -> graph.isPooled(variable) ? Indexed.of(variable, thread) : variable;
    Map<Variable, Term> marked = new LinkedHashMap<>();
    updates.forEach(
        (variable, value) ->
            marked.put((Variable) own.apply(variable), Rewriter.substitute(value, own)));
    return new Command(Rewriter.substitute(guard, own), marked);
  }

  /** A term's value after the command, in terms of the state before it. */
  Term after(Term term) {
    return Rewriter.substitute(term, updates);
  }

  /** This command and then another. */
  Command then(Command next) {
    Map<Variable, Term> both = new LinkedHashMap<>(updates);
    next.updates.forEach((variable, value) -> both.put(variable, after(value)));
    return new Command(Terms.and(guard, after(next.guard)), both);
  }
}
