package foa.ta.syntax;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.Parsing;
import foa.core.input.Place;
import foa.ta.grammar.UppaalLexer;
import foa.ta.grammar.UppaalParser;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;

/** A piece of a file with its parser. Features outside timed automata are refused on sight. */
final class Fragment {
  /** Words that are keywords only before another word, since older models use them as names. */
  private static final Map<String, String> REFUSED_WORDS =
      Map.of(
          "double", "the type double",
          "string", "the type string",
          "hybrid", "a hybrid clock",
          "dynamic", "a dynamic process",
          "spawn", "a dynamic process",
          "import", "an external function",
          "branchpoint", "a branch point",
          "probability", "a probability weight");

  private final Place origin;
  private final String context;
  private final CommonTokenStream tokens;
  private final UppaalParser parser;

  Fragment(String text, Place origin, String context, Budget budget) {
    this.origin = origin;
    this.context = context;
    UppaalLexer lexer = new UppaalLexer(CharStreams.fromString(text));
    tokens = new CommonTokenStream(lexer);
    parser = new UppaalParser(tokens);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    Parsing.guard(lexer, parser, origin, context, budget);
    while (tokens.LA(1) != Token.EOF) {
      budget.check();
      screen(tokens.LT(1), tokens.LT(2));
      tokens.consume();
    }
    tokens.seek(0);
  }

  /** The refusal of a feature that timed automata lack. */
  static InputException refusal(Place place, String feature, String context) {
    return place.error(feature + context + " is outside timed automata and is refused");
  }

  private void screen(Token token, Token next) {
    String feature =
        switch (token.getType()) {
          case UppaalLexer.RATE -> "a stopwatch or clock rate";
          case UppaalLexer.FRACTION -> "the double " + token.getText();
          case UppaalLexer.NAME -> isWord(next) ? REFUSED_WORDS.get(token.getText()) : null;
          case UppaalLexer.OPEN_COMMENT -> throw error(place(token), "this comment never ends");
          default -> null;
        };
    if (feature != null) {
      throw refusal(place(token), feature);
    }
  }

  private static boolean isWord(Token token) {
    return switch (token.getType()) {
      case UppaalLexer.NAME, UppaalLexer.CLOCK, UppaalLexer.STRING, UppaalLexer.NUMBER -> true;
      default -> false;
    };
  }

  InputException refusal(Place place, String feature) {
    return refusal(place, feature, context);
  }

  UppaalParser parser() {
    return parser;
  }

  Place place(Token token) {
    return Parsing.place(origin, token);
  }

  Place place(ParserRuleContext rule) {
    return place(rule.getStart());
  }

  InputException error(Place place, String what) {
    return place.error(what + context);
  }

  /** A rule's text on one line, without comments. */
  String text(ParserRuleContext rule) {
    StringBuilder text = new StringBuilder();
    int end = Integer.MAX_VALUE;
    for (int i = rule.getStart().getTokenIndex(); i <= rule.getStop().getTokenIndex(); i++) {
      Token token = tokens.get(i);
      text.append(token.getStartIndex() - 1 > end ? " " : "").append(token.getText());
      end = token.getStopIndex();
    }
    return text.toString();
  }
}
