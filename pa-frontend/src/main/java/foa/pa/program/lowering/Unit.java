package foa.pa.program.lowering;

import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.Parsing;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** What all functions of a file share while they are lowered. */
final class Unit {
  /** A thread's function, and the address that it gets as its argument, if it gets one. */
  record Entry(Meaning.Callee function, Meaning.@Nullable Address argument) {}

  final SourceFile file;
  final Budget budget;
  final Scope scope = new Scope(null);
  final Map<Variable, Term> globals = new LinkedHashMap<>();
  final Map<Variable, String> names = new LinkedHashMap<>();
  final Map<Variable, Term> ranges = new HashMap<>();
  final Map<ParserRuleContext, Meaning> statics = new HashMap<>();
  final List<Entry> entries = new ArrayList<>();

  /** The names that follow an {@code &} somewhere; other locals are hidden from other threads. */
  final Set<String> addressed = new HashSet<>();

  /** The words that stand in the file more than once. */
  final Set<String> repeated = new HashSet<>();

  /** Whether the file marks its errors by calls, so that a label ERROR is only a label. */
  boolean callsFailure;

  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Entry, Integer> positions = new HashMap<>();
  private int depth;
  private long size;

  Unit(SourceFile file, Budget budget) {
    this.file = file;
    this.budget = budget;
    Types.BUILT_IN.forEach((name, type) -> scope.put(name, new Meaning.TypeAlias(type)));
  }

  /** A variable unlike all others, named after the stem. */
  Variable variable(String stem, Token at) {
    grow(at);
    int count = uses.merge(stem, 1, Integer::sum);
    return Terms.variable(count == 1 ? stem : stem + "'" + count, Sort.INT);
  }

  /** Counts one more instruction or variable. */
  void grow(Token at) {
    budget.check();
    Limit.INLINING.check(++size, place(at));
  }

  /** Runs a piece of work one level deeper; levels add up across inlined calls. */
  <T> T nested(Token at, Supplier<T> work) {
    budget.check();
    if (++depth > 4 * Limit.NESTING.most()) {
      throw error(at, Limit.NESTING.exceeded());
    }
    T result = work.get();
    depth--;
    return result;
  }

  void within(Token at, Runnable work) {
    nested(
        at,
        () -> {
          work.run();
          return true;
        });
  }

  /** The position of the routine that a thread runs; it is lowered later. */
  int routine(Entry entry, Token at) {
    if (positions.putIfAbsent(entry, entries.size()) == null) {
      entries.add(entry);
      Limit.PROCESSES.check(entries.size(), place(at));
    }
    return positions.get(entry);
  }

  Place place(Token token) {
    return Parsing.place(file.start(), token);
  }

  InputException error(Token at, String what) {
    return place(at).error(what);
  }
}
