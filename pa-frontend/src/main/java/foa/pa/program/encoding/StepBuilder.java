package foa.pa.program.encoding;

import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.analysis.Census;
import foa.pa.program.analysis.Reduction;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Liveness;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the steps of a program, leaving out values and steps that cannot lead to a failure. */
final class StepBuilder {
  private final Program program;
  private final Census census;
  private final Reduction reduction;
  private final Set<Variable> relevant;
  private final Budget budget;
  private final List<Own> own = new ArrayList<>();

  /** The variables that one routine has to itself, whose dead values can be forgotten. */
  private final class Own implements Transaction.Variables {
    private final Set<Variable> variables;
    private final Liveness liveness;

    Own(int routine, Set<Variable> variables) {
      this.variables = variables;
      this.liveness =
          new Liveness(program.routines().get(routine), census.graph(routine), variables, budget);
    }

    @Override
    public boolean matters(Variable variable, int node) {
      if (variable.equals(Instruction.Create.NEW_THREAD) || variable.equals(Step.ARGUMENT)) {
        return true;
      }
      return variables.contains(variable)
          ? liveness.isLive(variable, node)
          : relevant.contains(variable);
    }

    @Override
    public boolean takesArgument(int routine) {
      return own.get(routine).matters(program.routines().get(routine).parameter(), 0);
    }

    @Override
    public boolean numbersThreads() {
      return !census.joins().joined().isEmpty();
    }
  }

  StepBuilder(
      Program program, Census census, Reduction reduction, Set<Variable> relevant, Budget budget) {
    this.program = program;
    this.census = census;
    this.reduction = reduction;
    this.relevant = relevant;
    this.budget = budget;
    List<Set<Variable>> touched = new ArrayList<>();
    Map<Variable, Integer> users = new HashMap<>();
    for (Routine routine : program.routines()) {
      Set<Variable> all = new HashSet<>();
      for (Node node : routine.nodes()) {
        all.addAll(node.instruction().reads());
        all.addAll(node.instruction().writes());
      }
      all.retainAll(relevant);
      all.forEach(variable -> users.merge(variable, 1, Integer::sum));
      touched.add(all);
    }
    for (int routine = 0; routine < touched.size(); routine++) {
      Set<Variable> variables = touched.get(routine);
      variables.removeIf(variable -> users.getOrDefault(variable, 0) > 1);
      if (!census.isSingle(routine)) {
        variables.retainAll(program.routines().get(routine).locals());
      }
      own.add(new Own(routine, variables));
    }
  }

  /** The local in which a thread that may be joined keeps its number. */
  static Variable self(int routine) {
    return Terms.variable("$$self" + routine, Sort.INT);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int routine = 0; routine < own.size(); routine++) {
      if (routine != Program.MAIN) {
        steps.add(start(routine));
      }
      steps.addAll(useful(routine, transactions(routine)));
      List<Node> nodes = program.routines().get(routine).nodes();
      for (int node = 0; node < nodes.size(); node++) {
        if (nodes.get(node).instruction() instanceof Instruction.Exit exit && isJoined(routine)) {
          steps.add(end(routine, node, exit));
        }
      }
    }
    return steps;
  }

  private boolean isJoined(int routine) {
    return census.joins().joined().contains(routine);
  }

  private Step start(int routine) {
    Map<Variable, Term> updates = new LinkedHashMap<>();
    if (own.get(routine).takesArgument(routine)) {
      updates.put(program.routines().get(routine).parameter(), Step.ARGUMENT);
    }
    if (isJoined(routine)) {
      updates.put(self(routine), Instruction.Create.NEW_THREAD);
    }
    return new Step(Step.Kind.START, routine, Step.NOWHERE, 0, Terms.TRUE, updates, Map.of(), -1);
  }

  private Step end(int routine, int node, Instruction.Exit exit) {
    Map<Variable, Term> updates = new LinkedHashMap<>();
    updates.put(Step.JOINED, self(routine));
    if (relevant.contains(exit.result())) {
      updates.put(Step.RESULT, exit.result());
    }
    int to = census.joinsAreUnique() ? Step.NOWHERE : node;
    return new Step(Step.Kind.END, routine, node, to, Terms.TRUE, updates, Map.of(), -1);
  }

  private List<Transaction.Found> transactions(int routine) {
    Routine code = program.routines().get(routine);
    List<Transaction.Found> all = new ArrayList<>();
    List<Integer> starts = new ArrayList<>(List.of(0));
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < starts.size(); i++) {
      Map<Variable, Term> known = new LinkedHashMap<>();
      if (routine == Program.MAIN && i == 0) {
        known.putAll(program.globals());
        if (own.get(routine).numbersThreads()) {
          known.put(Instruction.Create.NEW_THREAD, Terms.ZERO);
        }
      }
      for (Transaction.Found found :
          new Transaction(routine, code, census.graph(routine), reduction, own.get(routine))
              .from(starts.get(i), known, budget)) {
        all.add(found);
        if (seen.add(found.step().to())) {
          starts.add(found.step().to());
        }
      }
    }
    return all;
  }

  /** A step is of use if it fails, is noticed, lets a join return, or leads to one that does. */
  private List<Step> useful(int routine, List<Transaction.Found> all) {
    Routine code = program.routines().get(routine);
    Map<Integer, List<Integer>> sources = new HashMap<>();
    Set<Integer> wanted = new HashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (Transaction.Found found : all) {
      Step step = found.step();
      sources.computeIfAbsent(step.to(), unused -> new ArrayList<>()).add(step.from());
      Instruction last = code.instruction(step.to());
      if (last instanceof Instruction.Fail
          || (last instanceof Instruction.Exit && isJoined(routine))) {
        waiting.add(step.to());
      } else if (found.visible()) {
        waiting.add(step.from());
      }
    }
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      if (wanted.add(node)) {
        waiting.addAll(sources.getOrDefault(node, List.of()));
      }
    }
    return all.stream()
        .filter(found -> found.visible() || wanted.contains(found.step().to()))
        .map(Transaction.Found::step)
        .filter(
            step -> step.from() != step.to() || !step.updates().isEmpty() || step.creates() >= 0)
        .toList();
  }
}
