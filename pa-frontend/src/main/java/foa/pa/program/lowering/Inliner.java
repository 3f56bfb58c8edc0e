package foa.pa.program.lowering;

import foa.pa.program.grammar.CParser;
import foa.pa.program.model.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;

/** Lowers a call of a function that the file defines, by copying in its body. */
final class Inliner {
  private Inliner() {}

  static List<Types.Declared> parameters(Meaning.Callee function, Unit unit) {
    List<Types.Declared> parameters = new ArrayList<>();
    CParser.ShapeContext list = Objects.requireNonNull(function.type()).parameters();
    if (list.variadic != null) {
      throw unit.error(
          list.variadic, "functions with a variable number of arguments are not supported");
    }
    list.typeName().forEach(name -> parameters.add(Types.declared(name, unit.scope, unit)));
    parameters.removeIf(parameter -> parameter.type() == CType.Basic.VOID);
    return parameters;
  }

  /** The arguments are already loaded. */
  static Meaning inline(Meaning.Callee function, List<Meaning> arguments, Emitter code, Token at) {
    Unit unit = code.unit;
    String name = function.name();
    List<Types.Declared> parameters = parameters(function, unit);
    if (parameters.size() != arguments.size()) {
      throw unit.error(
          at, "%s takes %s arguments, not %s".formatted(name, parameters.size(), arguments.size()));
    }
    if (!code.calls.add(name)) {
      throw unit.error(at, "recursion is not supported: " + name + " is called while it runs");
    }
    Scope scope = new Scope(unit.scope);
    code.at(at);
    for (int i = 0; i < parameters.size(); i++) {
      Token parameter = parameters.get(i).name();
      if (parameter != null) {
        String text = parameter.getText();
        scope.put(text, bind(text, parameters.get(i).type(), arguments.get(i), code, at));
      }
    }
    boolean atomic = name.startsWith("__VERIFIER_atomic_");
    if (atomic) {
      code.emit(new Instruction.Atomic(true));
    }
    Statements body = new Statements(code, name, Objects.requireNonNull(function.type()).result());
    Meaning result =
        unit.nested(at, () -> body.body(Objects.requireNonNull(function.body()), scope));
    code.at(at);
    if (atomic) {
      code.emit(new Instruction.Atomic(false));
    }
    code.calls.remove(name);
    return result;
  }

  private static Meaning bind(String name, CType type, Meaning argument, Emitter code, Token at) {
    boolean pointer = type instanceof CType.Pointer || type instanceof CType.Array;
    if (argument instanceof Meaning.Unusable && !argument.equals(Meaning.NOTHING)) {
      return argument;
    }
    if (pointer && !(argument instanceof Meaning.Value)) {
      return type instanceof CType.Pointer ? new Memory(code).cast(argument, type, at) : argument;
    }
    Meaning.Cell cell =
        new Meaning.Cell(code.local(name), type, code.unit.addressed.contains(name));
    new Memory(code).store(cell, argument, at);
    return cell;
  }
}
