package foa.pa.program.syntax;

import foa.core.budget.Budget;
import foa.core.input.Parsing;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.pa.program.grammar.CLexer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/**
 * A token during preprocessing.
 *
 * @param place where it stands, or where the macro that it comes from is used
 * @param spaced whether white space comes before it
 * @param frozen whether it names a macro that it came out of, and so is never expanded
 */
public record Lexeme(int type, String text, Place place, boolean spaced, boolean frozen) {
  /** The tokens of a file, with those that end lines and without comments. */
  static List<Lexeme> scan(SourceFile file, Budget budget) {
    CLexer lexer = new CLexer(CharStreams.fromString(file.text()));
    Parsing.limitBrackets(lexer, file.start());
    List<Lexeme> lexemes = new ArrayList<>();
    int end = -1;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      budget.check();
      Place place = Parsing.place(file.start(), token);
      boolean spaced = token.getStartIndex() != end;
      String literal = CLexer.VOCABULARY.getLiteralName(token.getType());
      String text = literal == null ? token.getText() : token.getText().intern();
      if (token.getType() == CLexer.Comment) {
        if (text.length() < 4 || !text.endsWith("*/")) {
          throw place.error("this comment is never closed");
        }
      } else if (token.getType() == CLexer.Splice) {
        if (!spaced && splitsToken(lexemes, lexer.getInputStream().LA(1))) {
          throw place.error("a backslash that splits a token over two lines is not supported");
        }
      } else {
        lexemes.add(new Lexeme(token.getType(), text, place, spaced, false));
        end = token.getStopIndex() + 1;
      }
    }
    return lexemes;
  }

  private static boolean splitsToken(List<Lexeme> before, int next) {
    Lexeme last = before.get(before.size() - 1);
    return (last.isWord() || last.type == CLexer.Number)
        ? Character.isJavaIdentifierPart(next)
        : ("+-&|<>=!*/%^".contains(last.text) && "+-&|<>=*/".indexOf(next) >= 0);
  }

  /** The tokens of a text that stands for this token. */
  List<Lexeme> replacedBy(String replacement, Budget budget) {
    return scan(SourceFile.of(place.toString(), replacement), budget).stream()
        .map(lexeme -> lexeme.at(place))
        .toList();
  }

  boolean is(String other) {
    return text.equals(other);
  }

  /** Whether this is an identifier or a keyword. */
  boolean isWord() {
    return type == CLexer.Identifier || Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
  }

  Lexeme at(Place other) {
    return new Lexeme(type, text, other, spaced, frozen);
  }

  Lexeme as(int other) {
    return new Lexeme(other, text, place, spaced, frozen);
  }

  Lexeme freeze() {
    return new Lexeme(type, text, place, spaced, true);
  }
}
