package foa.pa.program.lowering;

import foa.core.formula.Numeral;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.lowering.Meaning.Address;
import foa.pa.program.lowering.Meaning.Cell;
import foa.pa.program.lowering.Meaning.Element;
import foa.pa.program.lowering.Meaning.Value;
import foa.pa.program.model.Instruction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.Token;

/** Loads, stores and conversions. Each access to an exposed variable is its own instruction. */
final class Memory {
  private final Emitter code;
  private final Unit unit;

  Memory(Emitter code) {
    this.code = code;
    this.unit = code.unit;
  }

  /** Reads a variable; anything else stays what it is. */
  Meaning load(Meaning meaning, Token at) {
    if (meaning instanceof Cell cell
        && (cell.type().isNumber() || cell.type() == CType.Basic.THREAD)) {
      code.at(at);
      Variable variable = cell.variable();
      return new Value(
          cell.exposed() ? code.keep(variable.name(), variable) : variable, cell.type().plain());
    }
    if (meaning instanceof Element element) {
      code.at(at);
      Term chosen = select(element.array().elements(), 0, element.index());
      return new Value(code.keep("handle", chosen), CType.Basic.THREAD);
    }
    return meaning;
  }

  private static Term select(List<Variable> elements, int offset, Term index) {
    if (elements.size() == 1) {
      return elements.get(0);
    }
    int half = elements.size() / 2;
    Term low = Terms.lt(index, Terms.number((long) offset + half));
    return Terms.ite(
        low,
        low.isFalse() ? Terms.ZERO : select(elements.subList(0, half), offset, index),
        low.isTrue()
            ? Terms.ZERO
            : select(elements.subList(half, elements.size()), offset + half, index));
  }

  /** The number that an expression gives. */
  Value number(Meaning meaning, Token at) {
    Meaning loaded = load(meaning, at);
    if (loaded instanceof Value value && value.type().isNumber()) {
      return value;
    }
    throw unit.error(at, refusal(loaded));
  }

  private static String refusal(Meaning meaning) {
    if (meaning instanceof Meaning.Unusable unusable) {
      return unusable.refusal();
    }
    if (meaning instanceof Address || meaning instanceof Meaning.Handles) {
      return Types.POINTERS + ", except an address that is passed to a function or a thread";
    }
    return meaning instanceof Meaning.Callee callee
        ? "function " + Types.POINTERS + ": " + callee.name() + " is not called here"
        : "a thread handle, mutex or condition variable cannot be used as a number";
  }

  /** A value as a variable of this type holds it. */
  Term convert(Meaning meaning, CType type, Token at) {
    Meaning loaded = load(meaning, at);
    if (type == CType.Basic.THREAD) {
      if (loaded instanceof Value value
          && (value.type() == type || value.term().equals(Terms.ZERO))) {
        return value.term();
      }
      throw unit.error(at, "a thread handle is needed here");
    }
    if (!type.isNumber()) {
      throw unit.error(at, Types.refusal(type).orElse("this cannot be copied"));
    }
    Value value = number(loaded, at);
    boolean narrows = type.plain() == CType.Basic.BOOL && value.type() != CType.Basic.BOOL;
    return Arithmetic.number(narrows ? Arithmetic.truth(value.term()) : value.term());
  }

  Meaning cast(Meaning meaning, CType type, Token at) {
    Meaning loaded = load(meaning, at);
    if (type == CType.Basic.VOID) {
      return Meaning.NOTHING;
    }
    if (type instanceof CType.Pointer pointer && !(loaded instanceof Value)) {
      return loaded instanceof Address address
          ? new Address(address.target(), pointer.target())
          : loaded;
    }
    return new Value(convert(loaded, type, at), type);
  }

  /** Writes a variable, and gives the value of the assignment. */
  Value store(Meaning target, Meaning source, Token at) {
    CType type = typeOf(target, at);
    Term value = convert(source, type, at);
    code.at(at);
    code.emit(new Instruction.Assign(stores(target, value)));
    if (target instanceof Cell cell && type instanceof CType.Whole) {
      unit.ranges.put(cell.variable(), type.range(cell.variable()));
    }
    if (value instanceof Numeral) {
      return new Value(value, type == CType.Basic.THREAD ? Types.INT : type);
    }
    return new Value(
        target instanceof Cell cell && !cell.exposed() ? cell.variable() : value, type);
  }

  /** Reads a variable and writes a function of it. Gives the old value, or else the new one. */
  Value update(Meaning target, UnaryOperator<Value> change, boolean givesOld, Token at) {
    boolean indivisible = target instanceof Cell cell && cell.type() instanceof CType.Indivisible;
    code.at(at);
    if (indivisible) {
      code.emit(new Instruction.Atomic(true));
    }
    Value old = number(target, at);
    if (givesOld && target instanceof Cell cell && !cell.exposed()) {
      old = new Value(code.keep(cell.variable().name(), old.term()), old.type());
    }
    Value stored = store(target, change.apply(old), at);
    if (indivisible) {
      code.emit(new Instruction.Atomic(false));
    }
    return givesOld ? old : stored;
  }

  /** The assignments that put a value into a variable or an element. */
  static Map<Variable, Term> stores(Meaning target, Term value) {
    if (target instanceof Cell cell) {
      return Map.of(cell.variable(), value);
    }
    Element element = (Element) target;
    Map<Variable, Term> stores = new LinkedHashMap<>();
    int position = 0;
    for (Variable handle : element.array().elements()) {
      Term hit = Terms.eq(element.index(), Terms.number(position++));
      if (!hit.isFalse()) {
        stores.put(handle, Terms.ite(hit, value, handle));
      }
    }
    return stores;
  }

  /** The type of something that can be assigned to. */
  CType typeOf(Meaning target, Token at) {
    if (target instanceof Cell cell) {
      return cell.type().plain();
    }
    if (target instanceof Element) {
      return CType.Basic.THREAD;
    }
    throw unit.error(at, target instanceof Value ? "a variable is needed here" : refusal(target));
  }

  Meaning address(Meaning target, Token at) {
    return target instanceof Meaning.Callee ? target : new Address(target, typeOf(target, at));
  }

  Meaning dereference(Meaning pointer, Token at) {
    if (pointer instanceof Meaning.Callee || pointer instanceof Meaning.Unusable) {
      return pointer;
    }
    if (!(pointer instanceof Address address)) {
      throw unit.error(at, Types.POINTERS + ": this is not the address of a known variable");
    }
    CType actual = typeOf(address.target(), at);
    boolean fits =
        (actual instanceof CType.Whole whole
                && address.pointee().plain() instanceof CType.Whole claimed)
            ? whole.bits() == claimed.bits()
            : actual.equals(address.pointee().plain());
    if (!fits) {
      throw unit.error(at, Types.POINTERS + " where they point to a variable of another type");
    }
    return address.target();
  }

  /** An element of an array of handles. An index out of range is an error of the program. */
  Element element(Meaning array, Term index, Token at) {
    if (!(array instanceof Meaning.Handles handles)) {
      throw unit.error(
          at,
          array instanceof Meaning.Unusable
              ? refusal(array)
              : "arrays and pointers are not supported, except arrays of pthread_t");
    }
    code.at(at);
    Term fixed = index instanceof Numeral ? index : code.keep("index", index);
    code.failUnless(
        Terms.and(
            Terms.le(Terms.ZERO, fixed), Terms.lt(fixed, Terms.number(handles.elements().size()))),
        "the index is outside the array");
    return new Element(handles, fixed);
  }
}
