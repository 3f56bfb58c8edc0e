package foa.pa.program.lowering;

import foa.core.formula.Numeral;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.pa.program.grammar.CParser;
import foa.pa.program.lowering.Meaning.Callee;
import foa.pa.program.lowering.Meaning.Cell;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Enters what declarations declare into a scope. */
final class Declarations {
  /** A lock or condition variable that starts as usual, before or after preprocessing. */
  private static final Pattern PLAIN_INITIALISER =
      Pattern.compile(
          "PTHREAD_(MUTEX|COND)_INITIALIZER|\\{([{},0]++|PTHREAD_MUTEX_TIMED_NP|\\(void\\*\\))*+");

  private final Unit unit;
  private final Scope scope;
  private final Types.Specified specified;

  Declarations(List<CParser.SpecifierContext> specifiers, Scope scope, Unit unit) {
    this.unit = unit;
    this.scope = scope;
    this.specified = Types.specified(specifiers, scope, unit);
  }

  /** A declaration or a function's definition at the top of the file. */
  void external(CParser.ExternalContext external) {
    List<CParser.InitialisedContext> items = items(external.declarators());
    if (external.block() != null
        && (items.size() != 1 || !(typeOf(items.get(0)) instanceof CType.Callable))) {
      throw unit.error(external.block().start, "this block belongs to no function");
    }
    for (CParser.InitialisedContext item : items) {
      Token name = nameOf(item);
      Meaning known = scope.own(name.getText());
      if (has("typedef")) {
        alias(name, typeOf(item));
      } else if (typeOf(item) instanceof CType.Callable type) {
        boolean defined = known instanceof Callee callee && callee.body() != null;
        if ((defined && external.block() != null) || !(known == null || known instanceof Callee)) {
          throw unit.error(name, name.getText() + " is defined twice");
        }
        if (!defined) {
          scope.put(name.getText(), new Callee(name.getText(), type, external.block()));
        }
      } else if (has("extern") && item.initialiser() == null) {
        if (known == null) {
          scope.put(
              name.getText(),
              new Meaning.Unusable(
                  name.getText() + " is extern, and this file does not define it"));
        }
      } else if (item.initialiser() != null
          || ((known == null || known instanceof Meaning.Unusable) && !isIdlePointer(item))) {
        if (known instanceof Cell tentative) {
          unit.globals.remove(tentative.variable());
        }
        scope.put(name.getText(), lasting(item));
      }
    }
  }

  /** Whether this declares a pointer that the rest of the file never names. */
  private boolean isIdlePointer(CParser.InitialisedContext item) {
    return typeOf(item) instanceof CType.Pointer && !unit.repeated.contains(nameOf(item).getText());
  }

  /**
   * A declaration in a block.
   *
   * @param skipped takes the variables that a jump over the declaration leaves without a value
   */
  void local(
      CParser.DeclarationContext declaration,
      Emitter code,
      Expressions expressions,
      Consumer<Cell> skipped) {
    for (CParser.InitialisedContext item : items(declaration.declarators())) {
      Token name = nameOf(item);
      CType type = typeOf(item);
      if (has("typedef")) {
        alias(name, type);
      } else if (has("extern") || type instanceof CType.Callable) {
        Meaning global = unit.scope.find(name.getText());
        scope.put(name.getText(), global != null ? global : new Callee(name.getText(), null, null));
      } else if (scope.own(name.getText()) != null) {
        throw unit.error(name, name.getText() + " is declared twice");
      } else if (has("static")) {
        scope.put(name.getText(), unit.statics.computeIfAbsent(item, unused -> lasting(item)));
      } else {
        code.at(name);
        automatic(item, code, expressions, skipped);
      }
    }
  }

  private void alias(Token name, CType type) {
    // A preprocessed file spells out the standard types, which must keep their meaning.
    boolean standard = Types.BUILT_IN.containsKey(name.getText()) && !name.getText().equals("bool");
    if (!standard) {
      scope.put(name.getText(), new Meaning.TypeAlias(type));
    }
  }

  /** A variable that lives as long as the program or the thread. */
  private Meaning lasting(CParser.InitialisedContext item) {
    Token name = nameOf(item);
    CType type = checked(item);
    CParser.AssignmentContext given = initialiser(item, type);
    Term initial = given == null ? Terms.ZERO : Expressions.constant(given, type, scope, unit);
    if (has("const")
        && given != null
        && !(type instanceof CType.Pointer)
        && !unit.addressed.contains(name.getText())) {
      return new Meaning.Value(initial, type);
    }
    if (has("_Thread_local")) {
      if (type instanceof CType.Array) {
        throw unit.error(name, "thread-local arrays are not supported");
      }
      return new Meaning.PerThread(name.getText(), type, initial);
    }
    Function<String, Variable> global =
        text -> {
          Variable variable = unit.variable(text, name);
          unit.globals.put(variable, initial);
          unit.names.put(variable, text);
          return variable;
        };
    return type instanceof CType.Array array
        ? handles(name, array, global)
        : new Cell(global.apply(name.getText()), type, true);
  }

  private void automatic(
      CParser.InitialisedContext item,
      Emitter code,
      Expressions expressions,
      Consumer<Cell> skipped) {
    Token name = nameOf(item);
    if (typeOf(item) instanceof CType.Pointer pointer && Types.refusal(pointer).isPresent()) {
      scope.put(name.getText(), renamedAddress(item, pointer, expressions));
      return;
    }
    CType type = checked(item);
    CParser.AssignmentContext given = initialiser(item, type);
    if (type instanceof CType.Array array) {
      Meaning.Handles handles = handles(name, array, code::local);
      handles.elements().forEach(code::preset);
      scope.put(name.getText(), handles);
      return;
    }
    Cell cell = new Cell(code.local(name.getText()), type, unit.addressed.contains(name.getText()));
    scope.put(name.getText(), cell);
    if (type.isNumber()) {
      skipped.accept(cell);
      code.choose(cell.variable(), type);
    } else {
      code.preset(cell.variable());
    }
    if (type == CType.Basic.MUTEX) {
      code.assign(cell.variable(), Terms.ZERO);
    }
    if (given != null) {
      Memory memory = new Memory(code);
      Term value = memory.convert(expressions.of(given), type, given.start);
      memory.store(cell, new Meaning.Value(value, type), name);
      if (has("const")
          && value instanceof Numeral
          && !cell.exposed()
          && !(type instanceof CType.Pointer)) {
        scope.put(name.getText(), new Meaning.Value(value, type));
      }
    }
  }

  /** The one use of a pointer variable: {@code int *p = (int *) argument}. */
  private Meaning renamedAddress(
      CParser.InitialisedContext item, CType.Pointer type, Expressions expressions) {
    CParser.AssignmentContext given =
        item.initialiser() == null ? null : item.initialiser().assignment();
    if (given != null
        && !given.getText().contains("&")
        && expressions.of(given) instanceof Meaning.Address address) {
      return new Meaning.Address(address.target(), type.target());
    }
    throw refusal(item, Types.refusal(type).orElseThrow());
  }

  private Meaning.Handles handles(
      Token name, CType.Array array, Function<String, Variable> declare) {
    if (array.length() == null) {
      throw unit.error(name, "the array " + name.getText() + " needs a constant size");
    }
    BigInteger length =
        ((Numeral) Expressions.constant(array.length(), Types.INT, scope, unit))
            .value()
            .numerator();
    if (length.signum() <= 0) {
      throw unit.error(name, "the array " + name.getText() + " needs a size from 1 up");
    }
    Limit.PROCESSES.check(
        length.bitLength() > 31 ? Long.MAX_VALUE : length.intValue(), unit.place(name));
    return new Meaning.Handles(
        IntStream.range(0, length.intValue())
            .mapToObj(i -> declare.apply(name.getText() + "[" + i + "]"))
            .toList());
  }

  /** The expression that a variable starts with, or null if it has none that matters. */
  private CParser.@Nullable AssignmentContext initialiser(
      CParser.InitialisedContext item, CType type) {
    CParser.InitialiserContext given = item.initialiser();
    if (given == null) {
      return null;
    }
    boolean scalar = type.isNumber() || type == CType.Basic.THREAD;
    if (!scalar && PLAIN_INITIALISER.matcher(given.getText()).matches()) {
      return null;
    }
    if (given.element().size() == 1 && given.element(0).getChildCount() == 1) {
      given = given.element(0).initialiser();
    }
    if (!scalar || given.assignment() == null) {
      throw unit.error(
          given.start, "this initialiser of " + nameOf(item).getText() + " is not supported");
    }
    return given.assignment();
  }

  private CType checked(CParser.InitialisedContext item) {
    Optional<String> refusal = Types.refusal(typeOf(item));
    if (refusal.isPresent()) {
      throw refusal(item, refusal.get());
    }
    return typeOf(item);
  }

  private InputException refusal(CParser.InitialisedContext item, String why) {
    return unit.error(nameOf(item), "cannot declare " + nameOf(item).getText() + ": " + why);
  }

  private CType typeOf(CParser.InitialisedContext item) {
    return Types.declared(item.declarator(), specified.type()).type();
  }

  private Token nameOf(CParser.InitialisedContext item) {
    Token name = Types.declared(item.declarator(), specified.type()).name();
    if (name == null) {
      throw unit.error(item.start, "this declaration names nothing");
    }
    return name;
  }

  private boolean has(String word) {
    return specified.words().contains(word);
  }

  private static List<CParser.InitialisedContext> items(CParser.@Nullable DeclaratorsContext list) {
    return list == null ? List.of() : list.initialised();
  }
}
