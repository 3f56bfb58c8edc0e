package foa.pa.program.model;

import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a thread does in one indivisible step. Terms are over integer variables, and an instruction
 * that comes from a C expression touches at most one variable that another thread can see.
 */
public sealed interface Instruction {
  /** The terms that are evaluated. */
  default Collection<Term> operands() {
    return List.of();
  }

  /** The variables that are set. */
  default Set<Variable> writes() {
    return Set.of();
  }

  /** The same instruction with its operands rewritten. */
  default Instruction map(UnaryOperator<Term> rewrite) {
    return this;
  }

  /** The variables that are read. */
  default Set<Variable> reads() {
    Set<Variable> reads = new LinkedHashSet<>();
    operands().forEach(operand -> reads.addAll(Subterms.freeVariables(operand)));
    reads.remove(Create.NEW_THREAD);
    return reads;
  }

  private static Map<Variable, Term> mapValues(
      Map<Variable, Term> values, UnaryOperator<Term> rewrite) {
    Map<Variable, Term> mapped = new LinkedHashMap<>();
    values.forEach((variable, value) -> mapped.put(variable, rewrite.apply(value)));
    mapped.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return mapped;
  }

  /** Does nothing. */
  record Skip() implements Instruction {}

  /** Sets variables, all at once. */
  record Assign(Map<Variable, Term> values) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return values.values();
    }

    @Override
    public Set<Variable> writes() {
      return values.keySet();
    }

    @Override
    public Instruction map(UnaryOperator<Term> rewrite) {
      return new Assign(mapValues(values, rewrite));
    }
  }

  /** Sets a variable to any value for which {@code range} holds, as it does for zero. */
  record Choose(Variable target, Term range) implements Instruction {
    @Override
    public Set<Variable> writes() {
      return Set.of(target);
    }
  }

  /** Goes to the node's first successor if the condition holds, and else to its second. */
  record Branch(Term condition) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return List.of(condition);
    }

    @Override
    public Instruction map(UnaryOperator<Term> rewrite) {
      return new Branch(rewrite.apply(condition));
    }
  }

  /** Can be taken only if the condition holds. */
  record Assume(Term condition) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return List.of(condition);
    }

    @Override
    public Instruction map(UnaryOperator<Term> rewrite) {
      return new Assume(rewrite.apply(condition));
    }
  }

  /** Waits until the mutex is 0 and makes it 1, or, if not {@code lock}, makes it 0. */
  record Mutex(Variable mutex, boolean lock) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return List.of(mutex);
    }

    @Override
    public Set<Variable> writes() {
      return Set.of(mutex);
    }
  }

  /** Enters or leaves an atomic section. Sections nest. */
  record Atomic(boolean enter) implements Instruction {}

  /** Starts a thread, and stores its number, {@link #NEW_THREAD}, in a handle. */
  record Create(int routine, Term argument, Map<Variable, Term> stores) implements Instruction {
    /** Threads are numbered from 1 in the order of their creation. */
    public static final Variable NEW_THREAD = Terms.variable("$$threads", Sort.INT);

    @Override
    public Collection<Term> operands() {
      return Stream.concat(Stream.of(argument), stores.values().stream()).toList();
    }

    @Override
    public Set<Variable> writes() {
      return stores.keySet();
    }

    @Override
    public Instruction map(UnaryOperator<Term> rewrite) {
      return new Create(routine, rewrite.apply(argument), mapValues(stores, rewrite));
    }
  }

  /** Waits until the thread with this number has ended, and takes its result. */
  record Join(Variable handle, Variable result) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return List.of(handle);
    }

    @Override
    public Set<Variable> writes() {
      return Set.of(result);
    }
  }

  /** A thread that is here has ended. */
  record Exit(Variable result) implements Instruction {
    @Override
    public Collection<Term> operands() {
      return List.of(result);
    }
  }

  /** A program in which a thread gets here is unsafe. */
  record Fail(String reason) implements Instruction {}
}
