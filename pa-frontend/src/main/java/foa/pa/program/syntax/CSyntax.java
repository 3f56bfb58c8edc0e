package foa.pa.program.syntax;

import foa.core.budget.Budget;
import foa.core.input.Parsing;
import foa.core.input.Place;
import foa.pa.program.grammar.CLexer;
import foa.pa.program.grammar.CParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;

/** Makes parsers for preprocessed tokens. */
public final class CSyntax {
  private CSyntax() {}

  /**
   * A parser that stops at the first error.
   *
   * @param types the names of the types that need no declaration
   * @param start the place to blame if there are no tokens
   */
  public static CParser parser(
      List<Lexeme> lexemes, Set<String> types, Place start, Budget budget) {
    List<Token> tokens = new ArrayList<>();
    Place end = start;
    for (Lexeme lexeme : new TokenFilter(types, budget).filter(lexemes)) {
      tokens.add(token(lexeme.type(), lexeme.text(), lexeme.place()));
      end = lexeme.place().plus(1, lexeme.text().length() + 1);
    }
    tokens.add(token(Token.EOF, "", end));
    CParser parser = new CParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    Parsing.guard(new CLexer(CharStreams.fromString("")), parser, start.file().start(), "", budget);
    return parser;
  }

  private static Token token(int type, String text, Place place) {
    CommonToken token = new CommonToken(type, text);
    token.setLine(place.line());
    token.setCharPositionInLine(place.column() - 1);
    return token;
  }
}
