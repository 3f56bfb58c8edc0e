package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.input.Place;
import foa.ra.model.DataType;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols, constants and registers of a RALib file. */
final class RalibDeclarations {
  /** A symbol in one of the two tables, with the names that its parameters have by default. */
  record Declared(int number, Signature signature, List<String> parameters, boolean output) {}

  private record Constant(DataType type, Operand.Literal literal) {}

  private final Map<Signature, Integer> symbols = new LinkedHashMap<>();
  private final Map<String, Declared> inputs = new HashMap<>();
  private final Map<String, Declared> outputs = new HashMap<>();
  private final Map<String, Constant> constants = new LinkedHashMap<>();
  private final Names registerNames = new Names("register");
  private final List<RegisterAutomaton.Register> registers = new ArrayList<>();

  RalibDeclarations(RalibXml xml, Budget budget) {
    for (RalibXml.Symbol symbol :
        Container.merged(Container.merged(xml.alphabet, a -> a.inputs), s -> s.symbol)) {
      declare(symbol, false);
    }
    for (RalibXml.Symbol symbol :
        Container.merged(Container.merged(xml.alphabet, a -> a.outputs), s -> s.symbol)) {
      declare(symbol, true);
    }
    Names constantNames = new Names("constant");
    for (RalibXml.Declaration constant : Container.merged(xml.constants, c -> c.constant)) {
      budget.check();
      constantNames.declare(constant.name(), constant.place());
      constants.put(
          constant.name(), new Constant(constant.type(), new Operand.Literal(value(constant))));
    }
    for (RalibXml.Declaration variable : Container.merged(xml.globals, g -> g.variable)) {
      budget.check();
      registerNames.declare(variable.name(), variable.place());
      registers.add(
          new RegisterAutomaton.Register(variable.name(), variable.type(), value(variable)));
    }
  }

  private void declare(RalibXml.Symbol symbol, boolean output) {
    symbol.check();
    String name = symbol.required(symbol.name, "name");
    List<DataType> types = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (RalibXml.Declaration parameter : symbol.param) {
      if (!parameter.text().isEmpty()) {
        throw parameter.place().error("a parameter has no value, so this text would be lost");
      }
      types.add(parameter.type());
      parameters.add(parameter.name == null ? "" : parameter.name.strip());
    }
    Signature signature = new Signature(name, types);
    int number = symbols.computeIfAbsent(signature, unused -> symbols.size());
    Declared declared = new Declared(number, signature, parameters, output);
    Declared earlier = (output ? outputs : inputs).putIfAbsent(name, declared);
    if (earlier != null && !earlier.equals(declared)) {
      throw symbol.place().error("the symbol " + Names.quote(name) + " is declared twice");
    }
  }

  private static Rational value(RalibXml.Declaration declaration) {
    String text = declaration.text();
    Place place = declaration.place();
    String subject = "the value of " + Names.quote(declaration.name());
    Rational value = Numbers.value(text, place).orElse(null);
    if (value == null) {
      throw place.error(
          subject + (text.isEmpty() ? " is missing" : ", " + Names.quote(text) + ", is no number"));
    }
    if (declaration.type().equals(DataType.INTEGER) && !value.isInteger()) {
      throw place.error(subject + ", " + text + ", is no integer, as its type demands");
    }
    return value;
  }

  List<Signature> symbols() {
    return List.copyOf(symbols.keySet());
  }

  List<RegisterAutomaton.Register> registers() {
    return registers;
  }

  Names registerNames() {
    return registerNames;
  }

  boolean hasOutputs() {
    return !outputs.isEmpty();
  }

  @Nullable Declared symbol(String name, boolean output) {
    return (output ? outputs : inputs).get(name);
  }

  @Nullable Operand register(String name) {
    int number = registerNames.find(name);
    return number < 0 ? null : new Operand.Stored(number);
  }

  @Nullable Operand constant(String name) {
    Constant constant = constants.get(name);
    return constant == null ? null : constant.literal();
  }

  @Nullable DataType constantType(String name) {
    Constant constant = constants.get(name);
    return constant == null ? null : constant.type();
  }

  /** What a fresh value of this type must differ from, besides its sibling parameters. */
  List<Operand> known(DataType type, boolean withRegisters) {
    List<Operand> known = new ArrayList<>();
    for (int i = 0; withRegisters && i < registers.size(); i++) {
      if (registers.get(i).type().equals(type)) {
        known.add(new Operand.Stored(i));
      }
    }
    for (Constant constant : constants.values()) {
      if (constant.type().equals(type)) {
        known.add(constant.literal());
      }
    }
    return known;
  }
}
