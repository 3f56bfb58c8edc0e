package foa.pa.program.lowering;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Node;
import foa.pa.program.model.Routine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Builds the control-flow graph of one routine. Labels are nodes that do nothing. */
final class Emitter {
  private static final Instruction SKIP = new Instruction.Skip();

  final Unit unit;
  final boolean isMain;

  /** The functions whose bodies are being inlined. */
  final Set<String> calls = new HashSet<>();

  private final List<Node> nodes = new ArrayList<>();
  private final BitSet reachable = new BitSet();
  private final Set<Variable> locals = new LinkedHashSet<>();
  private final IdentityHashMap<Meaning.PerThread, Meaning.Cell> copies = new IdentityHashMap<>();
  private final Map<Variable, Term> prologue = new LinkedHashMap<>();
  private final Variable result;
  private final int exit;
  private Token at;
  private int current;

  Emitter(Unit unit, boolean isMain, Token start) {
    this.unit = unit;
    this.isMain = isMain;
    this.at = start;
    current = add(new Instruction.Assign(prologue), 0);
    reachable.set(current);
    result = temporary("returned");
    prologue.put(result, Terms.ZERO);
    exit = add(new Instruction.Exit(result), 0);
  }

  /** Sets the token to whose line the following instructions belong. */
  void at(Token token) {
    at = token;
  }

  Variable temporary(String stem) {
    Variable variable = unit.variable("$" + stem, at);
    locals.add(variable);
    return variable;
  }

  /** A local that the source names. */
  Variable local(String name) {
    Variable variable = unit.variable(name, at);
    locals.add(variable);
    unit.names.put(variable, name);
    return variable;
  }

  boolean isLocal(Variable variable) {
    return locals.contains(variable);
  }

  /** This routine's copy of a thread-local global. */
  Meaning.Cell copyOf(Meaning.PerThread global) {
    return copies.computeIfAbsent(
        global,
        unused -> {
          Variable copy = local(global.name());
          prologue.put(copy, global.initial());
          return new Meaning.Cell(copy, global.type(), true);
        });
  }

  /** Gives a local a value at the thread's start, in case a jump skips its declaration. */
  void preset(Variable local) {
    prologue.put(local, Terms.ZERO);
  }

  int label() {
    return add(SKIP, 0);
  }

  /** A label; {@code open} says that code which is emitted later may lead to it. */
  int label(boolean open) {
    int label = label();
    reachable.set(label, open);
    return label;
  }

  /** Whether code that may run leads to this label so far. */
  boolean isReachable(int label) {
    return reachable.get(label);
  }

  /** Continues at a label, into which the code so far falls. */
  void place(int label) {
    link(current, label);
    current = label;
  }

  void jump(int label) {
    link(current, label);
    current = label();
  }

  /** Ends the code so far at a new label, from which {@link #resume} can go on. */
  int suspend() {
    int label = label();
    jump(label);
    return label;
  }

  void resume(int label) {
    current = label;
  }

  void emit(Instruction instruction) {
    place(add(instruction, at.getLine()));
    if (instruction instanceof Instruction.Fail) {
      current = label();
    }
  }

  void assign(Variable variable, Term value) {
    emit(new Instruction.Assign(Map.of(variable, value)));
  }

  /** Copies a value to a new temporary. */
  Variable keep(String stem, Term value) {
    Variable temporary = temporary(stem);
    assign(temporary, value);
    return temporary;
  }

  void choose(Variable variable, CType type) {
    emit(new Instruction.Choose(variable, type.range(variable)));
  }

  void branch(Term condition, int then, int otherwise) {
    if (condition instanceof Truth) {
      jump(condition.isTrue() ? then : otherwise);
    } else {
      emit(new Instruction.Branch(condition));
      link(current, then);
      jump(otherwise);
    }
  }

  void failUnless(Term condition, String reason) {
    int fine = label();
    int failing = label();
    branch(condition, fine, failing);
    place(failing);
    emit(new Instruction.Fail(reason));
    place(fine);
  }

  void exitThread(Term value) {
    place(add(new Instruction.Assign(Map.of(result, value)), 0));
    jump(exit);
  }

  /** Whether any code that may run has been emitted. */
  boolean hasEffects() {
    return reachable.stream().anyMatch(node -> nodes.get(node).line() > 0);
  }

  Routine finish(String name, Variable parameter) {
    jump(exit);
    return new Routine(name, nodes, locals, parameter);
  }

  private int add(Instruction instruction, int line) {
    unit.grow(at);
    nodes.add(new Node(instruction, new ArrayList<>(1), line, false));
    return nodes.size() - 1;
  }

  private void link(int from, int to) {
    nodes.get(from).successors().add(to);
    if (reachable.get(from)) {
      reachable.set(to);
    }
  }
}
