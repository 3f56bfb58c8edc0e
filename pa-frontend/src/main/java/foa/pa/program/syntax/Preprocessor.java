package foa.pa.program.syntax;

import foa.core.budget.Budget;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.pa.program.grammar.CLexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries out the directives of a C file and expands its macros. */
public final class Preprocessor {
  /** Evaluates the constant expression of an {@code #if}. */
  public interface Conditions {
    boolean holds(List<Lexeme> expression, Place place);
  }

  /** An open {@code #if}; it is {@code settled} once no later branch may be taken. */
  private record Group(Place place, boolean active, boolean settled, boolean sawElse) {}

  private final Conditions conditions;
  private final Budget budget;
  private final Macros macros;
  private final Deque<Group> groups = new ArrayDeque<>();

  public Preprocessor(Conditions conditions, Budget budget) {
    this.conditions = conditions;
    this.budget = budget;
    this.macros = new Macros(budget);
    List.of("__STDC__=1", "__STDC_VERSION__=201112L", "__FILE__=\"\"").forEach(this::define);
  }

  /** Defines a macro as {@code -D} does. */
  public void define(String option) {
    String text = option.contains("=") ? option.replaceFirst("=", " ") : option + " 1";
    SourceFile source = SourceFile.of("-D", text.replace('\n', ' '));
    List<Lexeme> line = Lexeme.scan(source, budget);
    name(line, source.start());
    macros.define(line);
  }

  /** The tokens that the parser is to see. */
  public List<Lexeme> run(SourceFile file) {
    List<Lexeme> all = Lexeme.scan(file, budget);
    List<Lexeme> out = new ArrayList<>();
    List<Lexeme> text = new ArrayList<>();
    for (int start = 0, end; start < all.size(); start = end + 1) {
      end = start;
      while (end < all.size() && all.get(end).type() != CLexer.Newline) {
        end++;
      }
      if (all.get(start).type() == CLexer.Hash) {
        out.addAll(macros.expand(text));
        text.clear();
        if (end > start + 1) {
          directive(all.get(start + 1), all.subList(start + 2, end));
        }
      } else if (isActive()) {
        text.addAll(all.subList(start, end));
      }
    }
    if (!groups.isEmpty()) {
      throw groups.element().place().error("this #if has no #endif");
    }
    out.addAll(macros.expand(text));
    return out;
  }

  private boolean isActive() {
    return groups.isEmpty() || groups.element().active();
  }

  private void directive(Lexeme word, List<Lexeme> rest) {
    Place place = word.place();
    switch (word.text()) {
      case "if", "ifdef", "ifndef" -> {
        boolean taken = isActive() && test(word, rest);
        groups.push(new Group(place, taken, taken || !isActive(), false));
        Limit.NESTING.check(groups.size(), place);
      }
      case "elif", "elifdef", "elifndef", "else", "endif" -> {
        Group group = groups.poll();
        if (group == null || (group.sawElse() && !word.is("endif"))) {
          throw place.error("this #" + word.text() + " belongs to no #if");
        }
        if (!word.is("endif")) {
          boolean taken = !group.settled() && (word.is("else") || test(word, rest));
          groups.push(new Group(group.place(), taken, taken || group.settled(), word.is("else")));
        }
      }
      default -> {
        if (isActive() && word.type() != CLexer.Number) {
          command(word, rest);
        }
      }
    }
  }

  private void command(Lexeme word, List<Lexeme> rest) {
    Place place = word.place();
    switch (word.text()) {
      case "define" -> {
        name(rest, place);
        macros.define(rest);
      }
      case "undef" -> macros.undefine(name(rest, place));
      case "include" -> include(join(rest, ""), place);
      case "error" -> throw place.error("#error " + join(rest, " "));
      case "pragma" -> {
        if (!rest.isEmpty()
            && Set.of("omp", "push_macro", "pop_macro").contains(rest.get(0).text())) {
          throw place.error("#pragma " + rest.get(0).text() + " is not supported");
        }
      }
      case "line", "warning", "ident" -> {}
      default -> throw place.error("the directive #" + word.text() + " is not supported");
    }
  }

  private void include(String quoted, Place place) {
    String header = quoted.length() > 2 ? quoted.substring(1, quoted.length() - 1) : "";
    List<String> definitions =
        Headers.macros(header)
            .orElseThrow(
                () ->
                    place.error(
                        "#include "
                            + quoted
                            + " is not supported: only standard headers are"
                            + " known, so paste this one in"));
    definitions.forEach(definition -> define(definition.replaceFirst(" |$", "=")));
    if (header.equals("assert.h")) {
      macros.undefine("assert");
      if (macros.isDefined("NDEBUG")) {
        define("assert(condition)=((void) 0)");
      }
    }
  }

  private boolean test(Lexeme word, List<Lexeme> rest) {
    if (word.text().endsWith("def")) {
      return macros.isDefined(name(rest, word.place())) != word.text().endsWith("ndef");
    }
    List<Lexeme> resolved = new ArrayList<>();
    for (int i = 0; i < rest.size(); i++) {
      Lexeme next = rest.get(i);
      if (next.is("defined")) {
        boolean bracketed =
            i + 3 < rest.size() && rest.get(i + 1).is("(") && rest.get(i + 3).is(")");
        String name = name(rest.subList(i + (bracketed ? 2 : 1), rest.size()), next.place());
        resolved.addAll(next.replacedBy(macros.isDefined(name) ? "1" : "0", budget));
        i += bracketed ? 3 : 1;
      } else {
        resolved.add(next);
      }
    }
    List<Lexeme> numeric = new ArrayList<>();
    for (Lexeme next : macros.expand(resolved)) {
      numeric.addAll(next.isWord() ? next.replacedBy("0", budget) : List.of(next));
    }
    return conditions.holds(numeric, word.place());
  }

  private static String name(List<Lexeme> rest, Place place) {
    if (rest.isEmpty() || !rest.get(0).isWord()) {
      throw place.error("expected the name of a macro");
    }
    return rest.get(0).text();
  }

  private static String join(List<Lexeme> lexemes, String separator) {
    return lexemes.stream().limit(40).map(Lexeme::text).collect(Collectors.joining(separator));
  }
}
