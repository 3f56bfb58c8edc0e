package foa.pa.program.encoding;

import foa.core.budget.Budget;
import foa.core.formula.Choice;
import foa.core.formula.Comparison;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.analysis.Reduction;
import foa.pa.program.analysis.Reduction.Progress;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Routine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Executes the transactions that start at one node symbolically, and gives one step for each place
 * where they end. Paths that meet are merged with if-then-else, which is exact because the inputs
 * decide the path.
 */
final class Transaction {
  /** A step, and whether other threads can notice it. */
  record Found(Step step, boolean visible) {}

  /** What a routine's transactions need to know about variables. */
  interface Variables {
    /** Whether the variable's value at a node of this routine can matter later. */
    boolean matters(Variable variable, int node);

    /** Whether threads of a routine need their argument. */
    boolean takesArgument(int routine);

    boolean numbersThreads();
  }

  private record State(PathCondition path, Map<Variable, Term> values) {
    Term value(Term term) {
      return Rewriter.substitute(term, values);
    }
  }

  private record Ending(int node, int created) {}

  private final int routine;
  private final Routine code;
  private final Reduction reduction;
  private final Variables variables;
  private final TreeMap<Progress, State> waiting;
  private final Map<Ending, State> endings = new LinkedHashMap<>();
  private final Set<Ending> visible = new HashSet<>();
  private final Map<Integer, Variable> inputs = new LinkedHashMap<>();

  Transaction(
      int routine, Routine code, FlowGraph graph, Reduction reduction, Variables variables) {
    this.routine = routine;
    this.code = code;
    this.reduction = reduction;
    this.variables = variables;
    this.waiting =
        new TreeMap<>(
            Comparator.<Progress>comparingInt(at -> graph.rank(at.node()))
                .thenComparing(Progress::phase)
                .thenComparingInt(Progress::created));
  }

  /** The steps from a node; {@code known} holds the values that variables have there. */
  List<Found> from(int start, Map<Variable, Term> known, Budget budget) {
    PathCondition always = new PathCondition();
    waiting.put(reduction.begin(routine, start), new State(always, new LinkedHashMap<>(known)));
    while (!waiting.isEmpty()) {
      budget.check();
      Map.Entry<Progress, State> next = waiting.pollFirstEntry();
      execute(next.getKey(), next.getValue());
    }
    List<Found> found = new ArrayList<>();
    endings.forEach(
        (ending, state) -> {
          Term guard = state.path().since(always);
          Set<Term> conjuncts = new HashSet<>(Subterms.conjuncts(guard));
          Map<Variable, Term> updates = new LinkedHashMap<>(state.values());
          updates
              .entrySet()
              .removeIf(
                  it ->
                      it.getKey().equals(it.getValue())
                          || conjuncts.contains(Terms.eq(it.getKey(), it.getValue())));
          if (code.instruction(ending.node()) instanceof Instruction.Fail) {
            updates.clear();
          }
          Step step =
              new Step(
                  Step.Kind.RUN,
                  routine,
                  start,
                  ending.node(),
                  guard,
                  updates,
                  inputs,
                  ending.created());
          found.add(new Found(step, visible.contains(ending)));
        });
    return found;
  }

  /** Each state has its own map of values, which this changes in place. */
  private void execute(Progress at, State state) {
    Node node = code.nodes().get(at.node());
    if (node.successors().isEmpty()) {
      return;
    }
    int next = node.successors().get(0);
    Instruction instruction = node.instruction();
    Term condition = Terms.TRUE;
    Map<Variable, Term> changes = new LinkedHashMap<>();
    if (instruction instanceof Instruction.Assign assign) {
      changes.putAll(assign.values());
    } else if (instruction instanceof Instruction.Choose choose
        && variables.matters(choose.target(), next)) {
      Variable input = Terms.variable("$$input" + at.node(), Sort.INT);
      inputs.put(at.node(), input);
      changes.put(choose.target(), input);
      condition = Rewriter.substitute(choose.range(), changes);
    } else if (instruction instanceof Instruction.Assume assume) {
      condition = state.value(assume.condition());
    } else if (instruction instanceof Instruction.Mutex mutex) {
      condition = mutex.lock() ? state.value(Terms.eq(mutex.mutex(), Terms.ZERO)) : Terms.TRUE;
      changes.put(mutex.mutex(), Terms.number(mutex.lock() ? 1 : 0));
    } else if (instruction instanceof Instruction.Create create) {
      create(create, state, changes);
    } else if (instruction instanceof Instruction.Join join) {
      condition = state.value(Terms.eq(join.handle(), Step.JOINED));
      changes.put(join.result(), Step.RESULT);
    } else if (instruction instanceof Instruction.Branch branch) {
      condition = lifted(state.value(branch.condition()));
      state.values().keySet().removeIf(variable -> !variables.matters(variable, at.node()));
      proceed(
          at,
          node.successors().get(1),
          new State(state.path(), new LinkedHashMap<>(state.values())),
          Terms.not(condition));
    }
    changes.keySet().removeIf(variable -> !variables.matters(variable, next));
    changes.replaceAll((variable, value) -> state.value(value));
    state.values().putAll(changes);
    proceed(at, next, state, condition);
  }

  private void create(Instruction.Create create, State state, Map<Variable, Term> changes) {
    if (variables.numbersThreads()) {
      Variable count = Instruction.Create.NEW_THREAD;
      state.values().put(count, Terms.add(state.value(count), Terms.number(1)));
    }
    changes.putAll(create.stores());
    if (variables.takesArgument(create.routine())) {
      changes.put(Step.ARGUMENT, create.argument());
    }
  }

  /** Turns a test of {@code c ? 1 : 0}, or the like, into a test of {@code c}. */
  private static Term lifted(Term condition) {
    if (condition instanceof Comparison comparison) {
      Linear sum = Linear.of(comparison.left());
      Term only = sum.factors().keySet().iterator().next();
      if (sum.factors().size() == 1
          && only instanceof Choice
          && only.children().get(1) instanceof Numeral
          && only.children().get(2) instanceof Numeral) {
        IntFunction<Term> branch =
            i ->
                Terms.compare(
                    comparison.relation(),
                    Terms.times(
                        Objects.requireNonNull(sum.factors().get(only)), only.children().get(i)),
                    Terms.number(sum.constant().negate()));
        return Terms.ite(only.children().get(0), branch.apply(1), branch.apply(2));
      }
    }
    return condition;
  }

  private void proceed(Progress from, int successor, State state, Term condition) {
    PathCondition path = state.path().and(condition);
    if (path == null) {
      return;
    }
    Progress to = reduction.advance(routine, from, successor);
    State arrived = new State(path, state.values());
    if (reduction.ends(routine, to)) {
      Ending ending = new Ending(successor, to.created());
      arrived.values().keySet().removeIf(variable -> !variables.matters(variable, successor));
      endings.merge(ending, arrived, (one, other) -> merge(one, other, successor));
      if (to.phase() == Reduction.Phase.PUBLISHED) {
        visible.add(ending);
      }
    } else {
      waiting.merge(to, arrived, (one, other) -> merge(one, other, successor));
    }
  }

  private State merge(State one, State other, int node) {
    Term first = one.path().since(one.path().common(other.path()));
    Map<Variable, Term> values = new LinkedHashMap<>(one.values());
    values.putAll(other.values());
    values.keySet().removeIf(variable -> !variables.matters(variable, node));
    values.replaceAll(
        (variable, unused) -> Terms.ite(first, one.value(variable), other.value(variable)));
    return new State(one.path().or(other.path()), values);
  }
}
