package foa.pa.program.lowering;

import foa.core.formula.Rational;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.pa.program.grammar.CParser;
import foa.pa.program.lowering.Meaning.Address;
import foa.pa.program.lowering.Meaning.Callee;
import foa.pa.program.lowering.Meaning.Value;
import foa.pa.program.model.Instruction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Lowers one call, of a built-in function or of one that the file defines. */
final class Call {
  /** The functions whose call is an error, whatever the file defines them to do. */
  static final Set<String> FAILURES = Set.of("reach_error", "__VERIFIER_error", "__assert_fail");

  private static final String NONDET = "__VERIFIER_nondet_";
  private static final Value SUCCESS = Value.of(Terms.ZERO);
  private static final int EBUSY = 16;

  private final Emitter code;
  private final Unit unit;
  private final Memory memory;
  private final Expressions expressions;
  private final List<CParser.AssignmentContext> arguments;
  private final Token at;
  private String name = "";

  Call(Emitter code, Expressions expressions, List<CParser.AssignmentContext> arguments, Token at) {
    this.code = code;
    this.unit = code.unit;
    this.memory = new Memory(code);
    this.expressions = expressions;
    this.arguments = arguments;
    this.at = at;
  }

  Meaning of(Meaning called) {
    if (!(called instanceof Callee function)) {
      throw unit.error(at, "function " + Types.POINTERS + ": only a function's name can be called");
    }
    name = function.name();
    if (FAILURES.contains(name)) {
      evaluate();
      return emit(
          new Instruction.Fail(
              name.equals("__assert_fail") ? "the assertion fails" : name + " is called"));
    }
    if (name.equals("__VERIFIER_atomic_begin") || name.equals("__VERIFIER_atomic_end")) {
      evaluate(0);
      return emit(new Instruction.Atomic(name.endsWith("begin")));
    }
    if (function.body() != null) {
      return Inliner.inline(function, evaluate(), code, at);
    }
    return name.startsWith("pthread_") ? pthread() : library();
  }

  private Meaning library() {
    switch (name) {
      case "assert", "__VERIFIER_assert" -> {
        return unless(new Instruction.Fail("the assertion fails"));
      }
      case "assume", "__VERIFIER_assume", "assume_abort_if_not" -> {
        return unless(new Instruction.Assume(Terms.FALSE));
      }
      case "abort", "exit", "_exit", "_Exit" -> {
        evaluate();
        return emit(new Instruction.Assume(Terms.FALSE));
      }
      case "rand" -> {
        evaluate(0);
        Variable value = code.temporary("rand");
        emit(
            new Instruction.Choose(
                value,
                Terms.and(
                    Terms.le(Terms.ZERO, value),
                    Terms.le(value, Terms.number(Integer.MAX_VALUE)))));
        return Value.of(value);
      }
      case "printf",
          "fprintf",
          "puts",
          "putchar",
          "fflush",
          "perror",
          "srand",
          "sleep",
          "usleep",
          "sched_yield",
          "__sync_synchronize" -> {
        for (Meaning argument : evaluate()) {
          if (argument instanceof Address) {
            throw unit.error(at, Types.POINTERS + " as arguments of " + name);
          }
        }
        return new Meaning.Unusable("the result of " + name + " is not supported");
      }
      default -> {
        Optional<AtomicBuiltin> atomic = AtomicBuiltin.named(name);
        return atomic.isPresent()
            ? atomic.get().lower(evaluate(atomic.get().arity), code, at)
            : nondet();
      }
    }
  }

  private Meaning nondet() {
    CType type =
        switch (name.startsWith(NONDET)
            ? name.substring(NONDET.length())
            : name.equals("__VERIFIER_nondet") ? "int" : "") {
          case "bool", "_Bool" -> CType.Basic.BOOL;
          case "char" -> new CType.Whole(8, true);
          case "uchar", "u8" -> new CType.Whole(8, false);
          case "short" -> new CType.Whole(16, true);
          case "ushort", "u16" -> new CType.Whole(16, false);
          case "int", "long", "longlong" -> Types.INT;
          case "uint", "unsigned", "unsigned_int", "ulong", "ulonglong", "size_t", "u32" ->
              new CType.Whole(32, false);
          case "float", "double" -> throw unit.error(at, Types.FLOATS + ": " + name);
          default -> throw unknown();
        };
    evaluate(0);
    Variable value = code.temporary("nondet");
    code.choose(value, type);
    return new Value(value, type);
  }

  private InputException unknown() {
    return unit.error(
        at, "unknown function '" + name + "': it is neither built in nor defined in this file");
  }

  private Meaning pthread() {
    switch (name) {
      case "pthread_create" -> create(evaluate(4));
      case "pthread_join" -> join(evaluate(2));
      case "pthread_exit" -> {
        Term result = memory.convert(evaluate(1).get(0), Types.OPAQUE, at);
        code.exitThread(code.keep("result", result));
      }
      case "pthread_detach" -> memory.convert(evaluate(1).get(0), CType.Basic.THREAD, at);
      case "pthread_yield" -> evaluate(0);
      case "pthread_mutex_lock", "pthread_mutex_unlock" ->
          emit(
              new Instruction.Mutex(
                  object(evaluate(1).get(0), CType.Basic.MUTEX), name.endsWith("_lock")));
      case "pthread_mutex_trylock" -> {
        Variable mutex = object(evaluate(1).get(0), CType.Basic.MUTEX);
        Variable busy = code.temporary("busy");
        Map<Variable, Term> values = new LinkedHashMap<>();
        values.put(busy, Terms.times(Rational.of(EBUSY), mutex));
        values.put(mutex, Terms.number(1));
        emit(new Instruction.Assign(values));
        return Value.of(busy);
      }
      case "pthread_mutex_init" -> code.assign(initialised(CType.Basic.MUTEX), Terms.ZERO);
      case "pthread_mutex_destroy" -> object(evaluate(1).get(0), CType.Basic.MUTEX);
      case "pthread_cond_init" -> initialised(CType.Basic.CONDITION);
      case "pthread_cond_signal", "pthread_cond_broadcast", "pthread_cond_destroy" ->
          object(evaluate(1).get(0), CType.Basic.CONDITION);
      case "pthread_cond_wait" -> {
        // POSIX lets a wait end without a signal, so signals allow no further runs.
        List<Meaning> values = evaluate(2);
        object(values.get(0), CType.Basic.CONDITION);
        Variable mutex = object(values.get(1), CType.Basic.MUTEX);
        emit(new Instruction.Mutex(mutex, false));
        emit(new Instruction.Mutex(mutex, true));
      }
      default -> throw unknown();
    }
    return SUCCESS;
  }

  private void create(List<Meaning> values) {
    requireNoAttributes(values.get(1));
    if (!(values.get(2) instanceof Callee function)) {
      throw unit.error(
          arguments.get(2).start, "function " + Types.POINTERS + ": name the thread's function");
    }
    if (function.body() == null) {
      name = function.name();
      throw unknown();
    }
    Address address = values.get(3) instanceof Address given ? given : null;
    if (address != null
        && !(address.target() instanceof Meaning.Cell cell
            && (code.isMain || !code.isLocal(cell.variable())))) {
      throw unit.error(
          arguments.get(3).start,
          Types.POINTERS + " as a thread's argument, except to a global or to a local of main");
    }
    Term argument =
        address != null
            ? Terms.ZERO
            : memory.convert(values.get(3), Types.OPAQUE, arguments.get(3).start);
    Map<Variable, Term> stores = Map.of();
    if (!isNull(values.get(0))) {
      Meaning handle =
          values.get(0) instanceof Meaning.Handles
              ? memory.element(values.get(0), Terms.ZERO, at)
              : memory.dereference(values.get(0), at);
      if (memory.typeOf(handle, at) != CType.Basic.THREAD) {
        throw unit.error(at, "pthread_create needs the address of a pthread_t");
      }
      stores = Memory.stores(handle, Instruction.Create.NEW_THREAD);
    }
    emit(
        new Instruction.Create(
            unit.routine(new Unit.Entry(function, address), at), argument, stores));
  }

  private void join(List<Meaning> values) {
    Variable handle = code.keep("handle", memory.convert(values.get(0), CType.Basic.THREAD, at));
    Variable result = code.temporary("result");
    emit(new Instruction.Join(handle, result));
    if (!isNull(values.get(1))) {
      Meaning target = values.get(1) instanceof Address address ? address.target() : values.get(1);
      if (!(values.get(1) instanceof Address) || !memory.typeOf(target, at).equals(Types.OPAQUE)) {
        throw unit.error(
            at, Types.POINTERS + " as a thread's result, except the address of a void * variable");
      }
      memory.store(target, new Value(result, Types.OPAQUE), at);
    }
  }

  private Variable initialised(CType type) {
    List<Meaning> values = evaluate(2);
    requireNoAttributes(values.get(1));
    return object(values.get(0), type);
  }

  private void requireNoAttributes(Meaning attributes) {
    if (!isNull(attributes)) {
      throw unit.error(
          arguments.get(1).start, "attributes of " + name + " are not supported; pass NULL");
    }
  }

  private Variable object(Meaning pointer, CType type) {
    if (pointer instanceof Address address
        && address.target() instanceof Meaning.Cell cell
        && cell.type() == type) {
      return cell.variable();
    }
    String wanted = type == CType.Basic.MUTEX ? "pthread_mutex_t" : "pthread_cond_t";
    throw unit.error(
        at, name + " needs the address of a " + wanted + " variable; other " + Types.POINTERS);
  }

  private static boolean isNull(Meaning meaning) {
    return meaning instanceof Value value && value.term().equals(Terms.ZERO);
  }

  private Meaning unless(Instruction otherwise) {
    expect(1);
    int holds = code.label();
    int fails = code.label();
    expressions.condition(arguments.get(0), holds, fails);
    code.place(fails);
    emit(otherwise);
    code.place(holds);
    return Meaning.NOTHING;
  }

  private Meaning emit(Instruction instruction) {
    code.at(at);
    code.emit(instruction);
    return Meaning.NOTHING;
  }

  private void expect(int count) {
    if (arguments.size() != count) {
      throw unit.error(
          at, "%s takes %s arguments, not %s".formatted(name, count, arguments.size()));
    }
  }

  private List<Meaning> evaluate(int count) {
    expect(count);
    return evaluate();
  }

  private List<Meaning> evaluate() {
    List<Meaning> values = new ArrayList<>();
    for (CParser.AssignmentContext argument : arguments) {
      values.add(memory.load(expressions.of(argument), argument.start));
    }
    code.at(at);
    return values;
  }
}
