package foa.pa.program.lowering;

import foa.core.budget.Budget;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.pa.program.grammar.CParser;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import foa.pa.program.syntax.CSyntax;
import foa.pa.program.syntax.Lexeme;
import foa.pa.program.syntax.Preprocessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;

/** Reads a C file into a checked {@link Program}. */
public final class CReader {
  private CReader() {}

  /** Reads a file, with the macros of {@code -D}. */
  public static Program read(
      SourceFile file, List<String> defines, Consumer<String> warnings, Budget budget) {
    Preprocessor preprocessor =
        new Preprocessor((expression, place) -> holds(expression, place, budget), budget);
    defines.forEach(preprocessor::define);
    List<Lexeme> tokens = preprocessor.run(file);
    Unit unit = new Unit(file, budget);
    survey(tokens, unit);
    for (CParser.ExternalContext external :
        CSyntax.parser(tokens, Types.BUILT_IN.keySet(), file.start(), budget).unit().external()) {
      budget.check();
      new Declarations(external.specifier(), unit.scope, unit).external(external);
    }
    if (!(unit.scope.find("main") instanceof Meaning.Callee main) || main.body() == null) {
      throw file.start().error("the program has no function main");
    }
    unit.entries.add(new Unit.Entry(main, null));
    List<Routine> routines = new ArrayList<>();
    for (int i = 0; i < unit.entries.size(); i++) {
      routines.add(routine(unit.entries.get(i), i == Program.MAIN, unit));
    }
    Program program = new Program(file, unit.globals, routines, unit.names, unit.ranges);
    if (program.instructions().noneMatch(Instruction.Fail.class::isInstance)) {
      warnings.accept(file.name() + ": no thread of this program has an assertion");
    }
    return Unroller.unroll(program, budget);
  }

  private static boolean holds(List<Lexeme> expression, Place place, Budget budget) {
    Unit unit = new Unit(place.file(), budget);
    List<CParser.AssignmentContext> parts =
        CSyntax.parser(expression, Set.of(), place, budget)
            .wholeExpression()
            .expression()
            .assignment();
    return !Expressions.constant(parts.get(parts.size() - 1), Types.INT, unit.scope, unit)
        .equals(Terms.ZERO);
  }

  /** Notes what the lowering must know of the whole file before it meets a name. */
  private static void survey(List<Lexeme> tokens, Unit unit) {
    boolean afterAmpersand = false;
    Set<String> seen = new HashSet<>();
    for (Lexeme token : tokens) {
      String text = token.text();
      if (!seen.add(text)) {
        unit.repeated.add(text);
      }
      if (afterAmpersand) {
        unit.addressed.add(text);
      }
      afterAmpersand = text.equals("&") || (afterAmpersand && text.equals("("));
      unit.callsFailure |= Call.FAILURES.contains(text) || text.equals("assert");
    }
  }

  private static Routine routine(Unit.Entry entry, boolean isMain, Unit unit) {
    Token start = Objects.requireNonNull(entry.function().body()).start;
    Emitter code = new Emitter(unit, isMain, start);
    Variable parameter = code.temporary("argument");
    List<Meaning> arguments = new ArrayList<>();
    for (Types.Declared declared : Inliner.parameters(entry.function(), unit)) {
      if (!isMain && arguments.isEmpty()) {
        arguments.add(
            entry.argument() != null
                ? entry.argument()
                : new Meaning.Value(parameter, Types.OPAQUE));
      } else if (isMain && declared.type() instanceof CType.Whole) {
        Variable count = code.temporary("argc");
        code.choose(count, new CType.Whole(32, false));
        arguments.add(Meaning.Value.of(count));
      } else if (isMain) {
        arguments.add(new Meaning.Unusable("the pointers that main gets are not supported"));
      }
    }
    if (Inliner.inline(entry.function(), arguments, code, start) instanceof Meaning.Value result) {
      code.exitThread(result.term());
    }
    return code.finish(entry.function().name(), parameter);
  }
}
