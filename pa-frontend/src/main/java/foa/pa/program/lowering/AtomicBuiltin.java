package foa.pa.program.lowering;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.pa.program.lowering.Meaning.Value;
import foa.pa.program.model.Instruction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/**
 * The sequentially consistent operations of {@code stdatomic.h} and GCC's {@code __sync} family.
 */
enum AtomicBuiltin {
  LOAD(1, "atomic_load"),
  STORE(2, "atomic_store", "atomic_init"),
  CLEAR(1, "__sync_lock_release"),
  EXCHANGE(2, "atomic_exchange", "__sync_lock_test_and_set"),
  FETCH_ADD(2, "atomic_fetch_add", "__sync_fetch_and_add"),
  FETCH_SUBTRACT(2, "atomic_fetch_sub", "__sync_fetch_and_sub"),
  ADD_FETCH(2, "__sync_add_and_fetch"),
  SUBTRACT_FETCH(2, "__sync_sub_and_fetch"),
  SWAP_TELLING_VALUE(3, "__sync_val_compare_and_swap"),
  SWAP_TELLING_SUCCESS(3, "__sync_bool_compare_and_swap");

  final int arity;
  private final String name;
  private final String synonym;

  AtomicBuiltin(int arity, String name) {
    this(arity, name, name);
  }

  AtomicBuiltin(int arity, String name, String synonym) {
    this.arity = arity;
    this.name = name;
    this.synonym = synonym;
  }

  static Optional<AtomicBuiltin> named(String name) {
    return Arrays.stream(values())
        .filter(it -> it.name.equals(name) || it.synonym.equals(name))
        .findFirst();
  }

  /** Lowers a call whose arguments are already loaded. */
  Meaning lower(List<Meaning> arguments, Emitter code, Token at) {
    Memory memory = new Memory(code);
    Meaning target = memory.dereference(arguments.get(0), at);
    List<Term> operands =
        arguments.stream()
            .skip(1)
            .map(it -> memory.convert(it, memory.typeOf(target, at), at))
            .toList();
    code.emit(new Instruction.Atomic(true));
    Value before = memory.number(target, at);
    Term old = before.term();
    Term next =
        switch (this) {
          case LOAD -> old;
          case CLEAR -> Terms.ZERO;
          case STORE, EXCHANGE -> operands.get(0);
          case FETCH_ADD, ADD_FETCH -> Terms.add(old, operands.get(0));
          case FETCH_SUBTRACT, SUBTRACT_FETCH -> Terms.subtract(old, operands.get(0));
          case SWAP_TELLING_VALUE, SWAP_TELLING_SUCCESS ->
              Terms.ite(Terms.eq(old, operands.get(0)), operands.get(1), old);
        };
    Value after = this == LOAD ? before : memory.store(target, Value.of(next), at);
    code.emit(new Instruction.Atomic(false));
    return switch (this) {
      case STORE, CLEAR -> Meaning.NOTHING;
      case ADD_FETCH, SUBTRACT_FETCH -> after;
      case SWAP_TELLING_SUCCESS -> Value.of(Terms.eq(old, operands.get(0)));
      case LOAD, EXCHANGE, FETCH_ADD, FETCH_SUBTRACT, SWAP_TELLING_VALUE -> before;
    };
  }
}
