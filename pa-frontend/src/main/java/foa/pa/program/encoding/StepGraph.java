package foa.pa.program.encoding;

import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Variable;
import foa.pa.program.analysis.Census;
import foa.pa.program.analysis.Reduction;
import foa.pa.program.analysis.Relevance;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A program as steps between locations. A routine that at most one thread runs is <em>single</em>:
 * its locals count as globals, and the thread of its letters plays no part. The others are
 * <em>pooled</em>.
 */
public final class StepGraph {
  private final Program program;
  private final Census census;
  private final Reduction reduction;
  private final List<Step> steps;
  private final List<Event> events = new ArrayList<>();
  private final Map<Event, Integer> positions = new HashMap<>();
  private final Set<Variable> state = new LinkedHashSet<>();
  private final Set<Variable> pooled = new HashSet<>();

  public StepGraph(Program program, Budget budget) {
    this.program = program;
    this.census = new Census(program, budget);
    Set<Variable> relevant = Relevance.of(program);
    this.reduction = new Reduction(program, census, relevant, budget);
    this.steps = new StepBuilder(program, census, reduction, relevant, budget).steps();
    for (int routine = 0; routine < program.routines().size(); routine++) {
      if (!census.isSingle(routine)) {
        pooled.addAll(program.routines().get(routine).locals());
        pooled.add(StepBuilder.self(routine));
      }
    }
    for (Step step : steps) {
      budget.check();
      Set<Variable> mentioned = new LinkedHashSet<>(Subterms.freeVariables(step.guard()));
      mentioned.addAll(step.updates().keySet());
      step.updates().values().forEach(value -> mentioned.addAll(Subterms.freeVariables(value)));
      step.inputs().values().forEach(mentioned::remove);
      state.addAll(mentioned);
      Event event = new Event("<" + events.size() + " " + describe(step) + ">", List.of(Sort.INT));
      positions.put(event, events.size());
      events.add(event);
    }
  }

  public Program program() {
    return program;
  }

  public Census census() {
    return census;
  }

  public Reduction reduction() {
    return reduction;
  }

  public List<Step> steps() {
    return steps;
  }

  /** The event of each step. */
  public List<Event> events() {
    return events;
  }

  /** The position of an event's step, or -1. */
  public int position(Event event) {
    return positions.getOrDefault(event, -1);
  }

  /** The variables that steps read or write, apart from inputs. */
  public Set<Variable> state() {
    return state;
  }

  /** Whether each pooled thread has its own copy of this variable. */
  public boolean isPooled(Variable variable) {
    return pooled.contains(variable);
  }

  public boolean isPooled(Step step) {
    return !census.isSingle(step.routine());
  }

  public boolean fails(Step step) {
    return step.kind() == Step.Kind.RUN
        && node(step.routine(), step.to()).instruction() instanceof Instruction.Fail;
  }

  /** The routines whose thread the step may join at its start, or null if it joins none. */
  public @Nullable Set<Integer> joins(Step step) {
    return step.kind() == Step.Kind.RUN
            && node(step.routine(), step.from()).instruction() instanceof Instruction.Join join
        ? census.joins().targets(join)
        : null;
  }

  public Node node(int routine, int node) {
    return program.routines().get(routine).nodes().get(node);
  }

  /** A location's name, such as {@code worker:14}: its function and the line that comes next. */
  public String describe(int routine, int node) {
    Node at = node(routine, node);
    for (int skipped = 0;
        at.line() == 0 && at.successors().size() == 1 && skipped < 100;
        skipped++) {
      at = node(routine, at.successors().get(0));
    }
    String where =
        node(routine, node).instruction() instanceof Instruction.Exit
            ? "end"
            : node == 0 ? "start" : String.valueOf(at.line());
    return program.routines().get(routine).name() + ":" + where;
  }

  private String describe(Step step) {
    String name = program.routines().get(step.routine()).name();
    return switch (step.kind()) {
      case START -> name + " starts";
      case END -> name + " is joined";
      case RUN ->
          describe(step.routine(), step.from())
              + (fails(step) ? " fails at " : " to ")
              + describe(step.routine(), step.to());
    };
  }
}
