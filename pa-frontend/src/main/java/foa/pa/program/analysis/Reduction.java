package foa.pa.program.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Variable;
import foa.pa.program.model.FlowGraph;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts each thread's code into transactions, which the other threads need not interrupt (Lipton,
 * 1975).
 *
 * <p>An access is <em>free</em> if no other thread can make a conflicting one at the same time: the
 * variable is the thread's own, the two hold a common orderly mutex, or {@code main} is alone. A
 * transaction is: locks and free steps; then at most one racing access, create or atomic section;
 * then unlocks and free steps. Any run that fails can be reordered into one of whole transactions
 * that fails: the first part moves right, and is dropped if the rest never comes; the last part
 * moves left, and is completed if it was cut short. Completing needs that part to end and never to
 * wait, so it holds no loop, and no assumption once the thread has changed what others can see.
 */
public final class Reduction {
  /** How far a transaction has come. */
  public enum Phase {
    /** It has only taken locks and free steps. */
    OPEN,
    /** It has looked at something that others can change. */
    OBSERVED,
    /** It has changed something that others can see. */
    PUBLISHED
  }

  /** A point inside a transaction, and the routine that it has started a thread of, or -1. */
  public record Progress(int node, Phase phase, int created) {}

  private enum Kind {
    FREE,
    WAIT,
    ACQUIRE,
    RELEASE,
    OBSERVE,
    PUBLISH
  }

  private record Access(int routine, boolean writes, Set<Variable> locks) {}

  /** Transactions are also cut this often, so that their terms stay shallow. */
  private static final int LONGEST = 2_000;

  private final Program program;
  private final Census census;
  private final Locks locks;
  private final Set<Variable> relevant;
  private final Map<Variable, Set<Access>> accesses = new HashMap<>();
  private final List<List<Kind>> kinds = new ArrayList<>();

  /** Accesses to variables that are not {@code relevant} count as free. */
  public Reduction(Program program, Census census, Set<Variable> relevant, Budget budget) {
    this.program = program;
    this.census = census;
    this.relevant = relevant;
    this.locks = new Locks(program, census, budget);
    for (int routine = 0; routine < program.routines().size(); routine++) {
      for (int node : census.graph(routine).order()) {
        budget.check();
        accessesAt(routine, node)
            .forEach(
                (variable, access) ->
                    accesses.computeIfAbsent(variable, unused -> new HashSet<>()).add(access));
      }
    }
    for (int routine = 0; routine < program.routines().size(); routine++) {
      List<Kind> own = new ArrayList<>();
      for (int node = 0; node < program.routines().get(routine).nodes().size(); node++) {
        budget.check();
        own.add(kind(routine, node));
      }
      kinds.add(own);
    }
  }

  private Map<Variable, Access> accessesAt(int routine, int node) {
    Routine code = program.routines().get(routine);
    Instruction instruction = code.instruction(node);
    Map<Variable, Access> found = new HashMap<>();
    if (!census.isAlone(routine, node)) {
      for (Set<Variable> touched : List.of(instruction.reads(), instruction.writes())) {
        for (Variable variable : touched) {
          if (relevant.contains(variable)
              && (routine == Program.MAIN || !code.locals().contains(variable))) {
            found.put(
                variable,
                new Access(
                    routine, instruction.writes().contains(variable), locks.held(routine, node)));
          }
        }
      }
    }
    return found;
  }

  private Kind kind(int routine, int node) {
    Instruction instruction = program.routines().get(routine).instruction(node);
    if (instruction instanceof Instruction.Mutex mutex) {
      return !locks.isOrderly(mutex.mutex())
          ? Kind.PUBLISH
          : mutex.lock() ? Kind.ACQUIRE : Kind.RELEASE;
    }
    if (instruction instanceof Instruction.Create) {
      return Kind.PUBLISH;
    }
    if (instruction instanceof Instruction.Atomic atomic && atomic.enter()) {
      return Kind.OBSERVE;
    }
    Kind kind = instruction instanceof Instruction.Assume ? Kind.WAIT : Kind.FREE;
    for (Map.Entry<Variable, Access> entry : accessesAt(routine, node).entrySet()) {
      Access access = entry.getValue();
      if (accesses.getOrDefault(entry.getKey(), Set.of()).stream()
          .anyMatch(other -> race(access, other))) {
        kind = access.writes() || kind == Kind.PUBLISH ? Kind.PUBLISH : Kind.OBSERVE;
      }
    }
    return kind;
  }

  private boolean race(Access one, Access other) {
    return (one.writes() || other.writes())
        && (one.routine() != other.routine() || !census.isSingle(one.routine()))
        && Collections.disjoint(one.locks(), other.locks());
  }

  /**
   * The start of a transaction. Inside an atomic section it continues one that may have written.
   */
  public Progress begin(int routine, int node) {
    boolean atomic = program.routines().get(routine).nodes().get(node).atomic();
    return new Progress(node, atomic ? Phase.PUBLISHED : Phase.OPEN, -1);
  }

  /** Takes the instruction at a point, and goes on to a successor. */
  public Progress advance(int routine, Progress from, int successor) {
    Phase phase =
        switch (kinds.get(routine).get(from.node())) {
          case RELEASE, PUBLISH -> Phase.PUBLISHED;
          case OBSERVE -> from.phase() == Phase.OPEN ? Phase.OBSERVED : from.phase();
          case FREE, WAIT, ACQUIRE -> from.phase();
        };
    Instruction instruction = program.routines().get(routine).instruction(from.node());
    return new Progress(
        successor,
        phase,
        instruction instanceof Instruction.Create create ? create.routine() : from.created());
  }

  /** Whether a transaction that has taken at least one instruction ends at this point. */
  public boolean ends(int routine, Progress at) {
    Node node = program.routines().get(routine).nodes().get(at.node());
    Instruction instruction = node.instruction();
    FlowGraph graph = census.graph(routine);
    if (graph.isLoopHead(at.node())
        || graph.rank(at.node()) % LONGEST == 0
        || instruction instanceof Instruction.Exit
        || instruction instanceof Instruction.Fail
        || instruction instanceof Instruction.Join
        || (instruction instanceof Instruction.Create && at.created() >= 0)) {
      return true;
    }
    return !node.atomic()
        && switch (kinds.get(routine).get(at.node())) {
          case FREE, RELEASE -> false;
          case WAIT -> at.phase() == Phase.PUBLISHED;
          case ACQUIRE, OBSERVE, PUBLISH -> at.phase() != Phase.OPEN;
        };
  }
}
