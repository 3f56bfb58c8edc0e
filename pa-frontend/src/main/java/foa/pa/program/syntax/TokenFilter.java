package foa.pa.program.syntax;

import foa.core.budget.Budget;
import foa.pa.program.grammar.CLexer;
import foa.pa.program.grammar.CParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Prepares tokens for the parser: marks the names of types, folds the members of a struct into one
 * token, and drops the compiler hints that have no bearing on what a program does.
 */
final class TokenFilter {
  private static final Set<String> HINTS =
      Set.of(
          "inline",
          "__inline",
          "__inline__",
          "restrict",
          "__restrict",
          "__restrict__",
          "__extension__",
          "_Noreturn");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "__const",
          "const",
          "__const__",
          "const",
          "__volatile",
          "volatile",
          "__volatile__",
          "volatile",
          "__signed",
          "signed",
          "__signed__",
          "signed",
          "__thread",
          "_Thread_local");
  private static final Set<String> ATTRIBUTES_WITH_MEANING =
      Set.of("constructor", "destructor", "cleanup", "alias", "weakref", "ifunc", "vector_size");
  private static final Set<String> TAGGED = Set.of("struct", "union", "enum");

  private final Set<String> typeNames;
  private final Budget budget;

  /** Takes the types that need no declaration. */
  TokenFilter(Set<String> builtIn, Budget budget) {
    this.typeNames = new HashSet<>(builtIn);
    this.budget = budget;
  }

  List<Lexeme> filter(List<Lexeme> tokens) {
    List<Lexeme> out = withoutHints(tokens);
    markTypeNames(out);
    return out;
  }

  private List<Lexeme> withoutHints(List<Lexeme> in) {
    List<Lexeme> out = new ArrayList<>(in.size());
    int braces = 0;
    for (int i = 0; i < in.size(); i++) {
      budget.check();
      Lexeme next = in.get(i);
      String before = out.isEmpty() ? "" : out.get(out.size() - 1).text();
      if (next.is("__attribute__") || next.is("__attribute")) {
        int end = closer(in, i + 1, "(", ")");
        in.subList(i, end).forEach(TokenFilter::checkAttribute);
        i = end;
      } else if (next.is("asm") || next.is("__asm") || next.is("__asm__")) {
        if (braces > 0 || !before.equals(")")) {
          throw next.place().error("inline assembly is not supported");
        }
        // After a prototype it only gives the linker another name for a library function.
        i = closer(in, i + 1, "(", ")");
      } else if (next.is("{") && opensMembers(out)) {
        out.add(new Lexeme(CParser.Members, "{...}", next.place(), true, false));
        i = closer(in, i, "{", "}");
      } else if (SPELLINGS.containsKey(next.text())) {
        out.addAll(next.replacedBy(SPELLINGS.get(next.text()), budget));
      } else if (!HINTS.contains(next.text())) {
        checkQuotes(next);
        braces += next.is("{") ? 1 : next.is("}") ? -1 : 0;
        boolean tag = next.type() == CLexer.Identifier && TAGGED.contains(before);
        out.add(tag ? next.as(CParser.Tag) : next);
      }
    }
    return out;
  }

  private static boolean opensMembers(List<Lexeme> out) {
    int at = out.size() - 1;
    if (at >= 0 && out.get(at).type() == CParser.Tag) {
      at--;
    }
    return at >= 0 && (out.get(at).is("struct") || out.get(at).is("union"));
  }

  private static void checkAttribute(Lexeme word) {
    if (ATTRIBUTES_WITH_MEANING.contains(word.text().replace("__", ""))) {
      throw word.place().error("the attribute " + word.text() + " is not supported");
    }
  }

  private static void checkQuotes(Lexeme next) {
    String text = next.text();
    if ((next.type() == CLexer.Text || next.type() == CLexer.Character)
        && (text.length() < 2 || text.charAt(text.length() - 1) != text.charAt(0))) {
      throw next.place().error("this quotation mark is never closed");
    }
  }

  private static int closer(List<Lexeme> in, int start, String open, String close) {
    int depth = 0;
    for (int i = start; i < in.size() && in.get(start).is(open); i++) {
      depth += in.get(i).is(open) ? 1 : in.get(i).is(close) ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    throw in.get(start - 1).place().error("expected '" + open + "' and '" + close + "' after this");
  }

  /** In a typedef, the first unknown name of each declarator is the one that it declares. */
  private void markTypeNames(List<Lexeme> tokens) {
    boolean inTypedef = false;
    boolean named = false;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme next = tokens.get(i);
      String after = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
      depth += next.is("(") || next.is("{") || next.is("[") ? 1 : 0;
      depth -= next.is(")") || next.is("}") || next.is("]") ? 1 : 0;
      if (next.is("typedef")) {
        inTypedef = true;
        named = false;
        depth = 0;
      } else if (depth == 0 && (next.is(";") || next.is(","))) {
        inTypedef &= next.is(",");
        named = false;
      } else if (next.type() == CLexer.Identifier) {
        boolean declares = inTypedef && !named && (depth == 0 || after.equals(")"));
        boolean isLast = after.equals(";") || after.equals(",");
        if (typeNames.contains(next.text()) && !(declares && isLast)) {
          tokens.set(i, next.as(CParser.TypeName));
        } else if (i + 1 < tokens.size() && tokens.get(i + 1).type() == CLexer.Identifier) {
          throw next.place().error("unknown type '" + next.text() + "'");
        } else if (declares) {
          typeNames.add(next.text());
          named = true;
        }
      }
    }
  }
}
