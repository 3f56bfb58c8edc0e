package foa.core.input;

import foa.core.budget.Budget;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Makes an ANTLR parser stop at its first error with a located message, and obey the limits. */
public final class Parsing {
  /** A level of nesting takes up to this many grammar rules. */
  private static final int RULES_PER_LEVEL = 4;

  private Parsing() {}

  /**
   * Prepares a lexer and its parser.
   *
   * @param origin where the parsed text starts in its file
   * @param context appended to each message, such as " in a guard of template P"
   */
  public static void guard(
      Lexer lexer, Parser parser, Place origin, String context, Budget budget) {
    BaseErrorListener errors =
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              @Nullable Object offending,
              int line,
              int column,
              String message,
              @Nullable RecognitionException cause) {
            String what =
                offending instanceof Token token
                    ? unexpected(token, message)
                    : message.replace("token recognition error at:", "unexpected text");
            throw origin.plus(line, column + 1).error(shorten(what) + context);
          }
        };
    limitBrackets(lexer, origin);
    lexer.removeErrorListeners();
    lexer.addErrorListener(errors);
    parser.removeErrorListeners();
    parser.addErrorListener(errors);
    parser.addParseListener(new DepthGuard(origin, budget));
  }

  /** Refuses brackets that no parser would take as they are lexed, before they fill the heap. */
  public static void limitBrackets(Lexer lexer, Place origin) {
    lexer.setTokenFactory(
        new CommonTokenFactory() {
          private int depth;

          @Override
          public CommonToken create(
              Pair<TokenSource, CharStream> source,
              int type,
              @Nullable String text,
              int channel,
              int start,
              int stop,
              int line,
              int column) {
            CommonToken token =
                super.create(source, type, text, channel, start, stop, line, column);
            if (start == stop && source.b.index() == stop + 1) {
              int character = source.b.LA(-1);
              if (")]}".indexOf(character) >= 0) {
                depth = Math.max(0, depth - 1);
              } else if ("([{".indexOf(character) >= 0
                  && ++depth > Limit.NESTING.most() * RULES_PER_LEVEL) {
                throw place(origin, token).error(Limit.NESTING.exceeded());
              }
            }
            return token;
          }
        });
  }

  /** The place of a token in a text that starts at {@code origin}. */
  public static Place place(Place origin, Token token) {
    return origin.plus(token.getLine(), token.getCharPositionInLine() + 1);
  }

  private static String unexpected(Token token, String message) {
    String found =
        token.getType() == Token.EOF
            ? "unexpected end"
            : "unexpected '" + shorten(token.getText()) + "'";
    int expecting = message.lastIndexOf(" expecting ");
    if (message.startsWith("missing ") && message.contains(" at ")) {
      return found + ", " + message.substring(0, message.indexOf(" at "));
    }
    return expecting >= 0 && message.length() - expecting < 50
        ? found + "," + message.substring(expecting).replace("<EOF>", "the end")
        : found;
  }

  private static String shorten(String text) {
    return (text.length() > 120 ? text.substring(0, 120) + "..." : text).replace('\n', ' ');
  }

  private static final class DepthGuard implements ParseTreeListener {
    private final Place origin;
    private final Budget budget;
    private int depth;

    DepthGuard(Place origin, Budget budget) {
      this.origin = origin;
      this.budget = budget;
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
      if (++depth > Limit.NESTING.most() * RULES_PER_LEVEL) {
        throw place(origin, rule.getStart()).error(Limit.NESTING.exceeded());
      }
      budget.check();
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
      depth--;
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}
  }
}
