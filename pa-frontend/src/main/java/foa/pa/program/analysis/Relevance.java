package foa.pa.program.analysis;

import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables whose values can influence which way a thread goes. */
public final class Relevance {
  private final Map<Variable, List<Variable>> sources = new HashMap<>();
  private final Deque<Variable> waiting = new ArrayDeque<>();

  private Relevance() {}

  public static Set<Variable> of(Program program) {
    Relevance flow = new Relevance();
    Variable anyResult = Terms.fresh("result", Sort.INT);
    program.instructions().forEach(instruction -> flow.note(instruction, program, anyResult));
    Set<Variable> relevant = new HashSet<>();
    while (!flow.waiting.isEmpty()) {
      Variable next = flow.waiting.pop();
      if (relevant.add(next)) {
        flow.waiting.addAll(flow.sources.getOrDefault(next, List.of()));
      }
    }
    return relevant;
  }

  private void note(Instruction instruction, Program program, Variable anyResult) {
    if (instruction instanceof Instruction.Assign assign) {
      assign.values().forEach(this::flows);
    } else if (instruction instanceof Instruction.Create create) {
      create.stores().forEach(this::flows);
      flows(program.routines().get(create.routine()).parameter(), create.argument());
    } else if (instruction instanceof Instruction.Exit exit) {
      flows(anyResult, exit.result());
    } else {
      waiting.addAll(instruction.reads());
      if (instruction instanceof Instruction.Join join) {
        flows(join.result(), anyResult);
      }
    }
  }

  private void flows(Variable target, Term value) {
    sources
        .computeIfAbsent(target, unused -> new ArrayList<>(1))
        .addAll(Subterms.freeVariables(value));
  }
}
