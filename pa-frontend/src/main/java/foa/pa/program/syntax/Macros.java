package foa.pa.program.syntax;

import foa.core.budget.Budget;
import foa.core.input.Limit;
import foa.pa.program.grammar.CLexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros that are defined, and their expansion. */
final class Macros {
  private record Macro(
      @Nullable Map<String, Integer> parameters, boolean variadic, List<Lexeme> body) {
    /** Whether the parameter at this position takes the rest of the arguments. */
    boolean isRest(@Nullable Integer position) {
      return variadic
          && parameters != null
          && position != null
          && position == parameters.size() - 1;
    }
  }

  /** The type of a marker that follows a macro's expansion; its text is the macro's name. */
  private static final int END_OF_MACRO = -2;

  private final Budget budget;
  private final Map<String, Macro> defined = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private long produced;
  private int depth;

  Macros(Budget budget) {
    this.budget = budget;
  }

  boolean isDefined(String name) {
    return defined.containsKey(name);
  }

  void undefine(String name) {
    defined.remove(name);
  }

  /** Defines a macro from what follows {@code #define}, which starts with its name. */
  void define(List<Lexeme> line) {
    Map<String, Integer> parameters = null;
    boolean variadic = false;
    int at = 1;
    if (line.size() > 1 && line.get(1).is("(") && !line.get(1).spaced()) {
      parameters = new HashMap<>();
      for (at = 2; at < line.size() && !line.get(at).is(")"); at++) {
        Lexeme next = line.get(at);
        if (variadic || !(at % 2 == 0 ? next.isWord() || next.is("...") : next.is(","))) {
          throw next.place().error("unexpected '" + next.text() + "' among a macro's parameters");
        }
        variadic = next.is("...");
        String name = variadic ? "__VA_ARGS__" : next.text();
        if (at % 2 == 0 && parameters.put(name, parameters.size()) != null) {
          throw next.place().error("the macro has two parameters named " + name);
        }
        // GCC lets the rest of the arguments have a name, as in args...
        if (next.isWord() && at + 1 < line.size() && line.get(at + 1).is("...")) {
          variadic = true;
          at++;
        }
      }
      if (at++ == line.size()) {
        throw line.get(1).place().error("the parameters of this macro are never closed");
      }
    }
    defined.put(
        line.get(0).text(),
        new Macro(parameters, variadic, List.copyOf(line.subList(at, line.size()))));
  }

  List<Lexeme> expand(List<Lexeme> text) {
    List<Lexeme> out = new ArrayList<>();
    Deque<Lexeme> pending = new ArrayDeque<>(text);
    for (Lexeme next = take(pending); next != null; next = take(pending)) {
      Macro macro = next.frozen() ? null : defined.get(next.text());
      if (next.is("__LINE__")) {
        out.addAll(next.replacedBy(String.valueOf(next.place().line()), budget));
      } else if (macro == null || (macro.parameters() != null && !opens(pending))) {
        out.add(next);
      } else {
        List<Lexeme> body = substitute(macro, next, arguments(macro, next, pending));
        expanding.add(next.text());
        pending.push(next.as(END_OF_MACRO));
        for (int i = body.size() - 1; i >= 0; i--) {
          pending.push(body.get(i));
        }
      }
    }
    return out;
  }

  private void leaveMacros(Deque<Lexeme> pending) {
    while (!pending.isEmpty() && pending.element().type() == END_OF_MACRO) {
      expanding.remove(pending.pop().text());
    }
  }

  private @Nullable Lexeme take(Deque<Lexeme> pending) {
    budget.check();
    leaveMacros(pending);
    Lexeme next = pending.poll();
    return next != null && expanding.contains(next.text()) ? next.freeze() : next;
  }

  private boolean opens(Deque<Lexeme> pending) {
    leaveMacros(pending);
    return !pending.isEmpty() && pending.element().is("(");
  }

  private List<List<Lexeme>> arguments(Macro macro, Lexeme use, Deque<Lexeme> pending) {
    List<List<Lexeme>> arguments = new ArrayList<>();
    if (macro.parameters() == null) {
      return arguments;
    }
    int wanted = macro.parameters().size();
    pending.pop();
    List<Lexeme> current = new ArrayList<>();
    for (int open = 1; open > 0; ) {
      Lexeme next = take(pending);
      if (next == null) {
        throw use.place().error("the arguments of the macro " + use.text() + " are never closed");
      }
      count(1, use);
      open += next.is("(") ? 1 : next.is(")") ? -1 : 0;
      boolean inLast = macro.variadic() && arguments.size() == wanted - 1;
      if (open == 0 || (open == 1 && next.is(",") && !inLast)) {
        arguments.add(current);
        current = new ArrayList<>();
      } else {
        current.add(next);
      }
    }
    if (macro.variadic() && arguments.size() == wanted - 1) {
      arguments.add(List.of());
    }
    if (arguments.size() != wanted && !(wanted == 0 && arguments.equals(List.of(List.of())))) {
      throw use.place()
          .error(
              "the macro %s takes %s arguments, not %s"
                  .formatted(use.text(), wanted, arguments.size()));
    }
    return arguments;
  }

  private List<Lexeme> substitute(Macro macro, Lexeme use, List<List<Lexeme>> arguments) {
    Map<String, Integer> parameters = macro.parameters() == null ? Map.of() : macro.parameters();
    List<Lexeme> body = macro.body();
    List<Lexeme> out = new ArrayList<>();
    boolean pasting = false;
    boolean leftIsEmpty = true;
    for (int i = 0; i < body.size(); i++) {
      Lexeme next = body.get(i);
      String after = i + 1 < body.size() ? body.get(i + 1).text() : "";
      Integer parameter = parameters.get(next.text());
      List<Lexeme> piece = List.of(next.at(use.place()));
      if (next.type() == CLexer.Paste) {
        pasting = true;
        continue;
      } else if (next.type() == CLexer.Hash && parameters.containsKey(after)) {
        // The content of a string never matters to a verdict.
        piece = use.replacedBy("\"\"", budget);
        i++;
      } else if (parameter != null) {
        piece = arguments.get(parameter);
        piece = pasting || after.equals("##") ? piece : expandArgument(piece, use);
      }
      count(piece.size() + 1, use);
      // In GCC's ", ## rest", the comma goes if the rest is empty, and nothing is pasted.
      if (pasting && macro.isRest(parameter) && i > 1 && body.get(i - 2).is(",")) {
        if (piece.isEmpty()) {
          out.remove(out.size() - 1);
        }
        out.addAll(piece);
      } else if (pasting && !leftIsEmpty && !piece.isEmpty()) {
        String joined = out.remove(out.size() - 1).text() + piece.get(0).text();
        count(joined.length(), use);
        out.addAll(use.replacedBy(joined, budget));
        out.addAll(piece.subList(1, piece.size()));
      } else {
        out.addAll(piece);
      }
      leftIsEmpty = piece.isEmpty() && (leftIsEmpty || !pasting);
      pasting = false;
    }
    return out;
  }

  private List<Lexeme> expandArgument(List<Lexeme> argument, Lexeme use) {
    Limit.NESTING.check(++depth, use.place());
    List<Lexeme> expanded = expand(argument);
    depth--;
    return expanded;
  }

  private void count(int tokens, Lexeme use) {
    produced += tokens;
    Limit.MACRO_EXPANSION.check(produced, use.place());
  }
}
