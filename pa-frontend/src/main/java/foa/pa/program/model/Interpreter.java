package foa.pa.program.model;

import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.TextWord;
import foa.pa.program.model.Instruction.Assign;
import foa.pa.program.model.Instruction.Assume;
import foa.pa.program.model.Instruction.Atomic;
import foa.pa.program.model.Instruction.Branch;
import foa.pa.program.model.Instruction.Choose;
import foa.pa.program.model.Instruction.Create;
import foa.pa.program.model.Instruction.Exit;
import foa.pa.program.model.Instruction.Join;
import foa.pa.program.model.Instruction.Mutex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs a program one instruction at a time, under sequential consistency and with unbounded
 * integers. The caller is the scheduler; thread 0 is {@code main}. A step that is not possible is
 * an {@link IllegalStateException}.
 */
public final class Interpreter {
  private static final class Strand {
    final Routine routine;
    final Map<Variable, Term> locals = new HashMap<>();
    int node;
    int atomicDepth;

    Strand(Routine routine) {
      this.routine = routine;
    }

    Instruction next() {
      return routine.instruction(node);
    }
  }

  private final Program program;
  private final Map<Variable, Term> shared;
  private final List<Strand> threads = new ArrayList<>();
  private int last;

  public Interpreter(Program program) {
    this.program = program;
    this.shared = new HashMap<>(program.globals());
    threads.add(new Strand(program.routines().get(Program.MAIN)));
  }

  /** How many threads there have been, {@code main} included. */
  public int threads() {
    return threads.size();
  }

  public Routine routine(int thread) {
    return threads.get(thread).routine;
  }

  /** The node that a thread is at. */
  public int node(int thread) {
    return threads.get(thread).node;
  }

  /** The value of a term as a thread sees it. */
  public Term value(int thread, Term term) {
    return Rewriter.substitute(
        term,
        variable -> {
          Term value =
              variable.equals(Create.NEW_THREAD)
                  ? Terms.number(threads.size())
                  : store(thread, variable).get(variable);
          if (value == null) {
            throw new IllegalStateException(variable + " is read before it is set");
          }
          return value;
        });
  }

  /** Takes a thread's next instruction, with {@code choice} as the value if it chooses one. */
  public void step(int thread, Term choice) {
    Strand strand = threads.get(thread);
    Strand previous = threads.get(last);
    require(thread == last || previous.atomicDepth == 0 || previous.next() instanceof Exit, strand);
    last = thread;
    Instruction instruction = strand.next();
    int successor = 0;
    if (instruction instanceof Assign assign) {
      set(thread, assign.values());
    } else if (instruction instanceof Choose choose) {
      set(thread, Map.of(choose.target(), choice));
      require(value(thread, choose.range()).isTrue(), strand);
    } else if (instruction instanceof Branch branch) {
      successor = value(thread, branch.condition()).isTrue() ? 0 : 1;
    } else if (instruction instanceof Assume assume) {
      require(value(thread, assume.condition()).isTrue(), strand);
    } else if (instruction instanceof Mutex mutex) {
      require(!mutex.lock() || value(thread, mutex.mutex()).equals(Terms.ZERO), strand);
      set(thread, Map.of(mutex.mutex(), Terms.number(mutex.lock() ? 1 : 0)));
    } else if (instruction instanceof Atomic atomic) {
      strand.atomicDepth = Math.max(0, strand.atomicDepth + (atomic.enter() ? 1 : -1));
    } else if (instruction instanceof Create create) {
      Strand child = new Strand(program.routines().get(create.routine()));
      child.locals.put(child.routine.parameter(), value(thread, create.argument()));
      set(thread, create.stores());
      threads.add(child);
    } else if (instruction instanceof Join join) {
      int other = Integer.parseInt(TextWord.text(value(thread, join.handle())));
      require(other > 0 && threads.get(other).next() instanceof Exit, strand);
      set(thread, Map.of(join.result(), value(other, ((Exit) threads.get(other).next()).result())));
    }
    List<Integer> successors = strand.routine.nodes().get(strand.node).successors();
    require(successor < successors.size(), strand);
    strand.node = successors.get(successor);
  }

  private void set(int thread, Map<Variable, Term> values) {
    Map<Variable, Term> evaluated = new HashMap<>();
    values.forEach((variable, term) -> evaluated.put(variable, value(thread, term)));
    evaluated.forEach((variable, value) -> store(thread, variable).put(variable, value));
  }

  private Map<Variable, Term> store(int thread, Variable variable) {
    Strand strand = threads.get(thread);
    return thread > 0 && strand.routine.locals().contains(variable) ? strand.locals : shared;
  }

  private static void require(boolean possible, Strand strand) {
    if (!possible) {
      throw new IllegalStateException(
          strand.routine.name() + " cannot take " + strand.routine.nodes().get(strand.node));
    }
  }
}
