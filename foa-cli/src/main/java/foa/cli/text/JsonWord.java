package foa.cli.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import foa.core.input.InputException;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.core.question.TextWord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a word from an answer in JSON, or from the list of its letters alone. */
public final class JsonWord {
  private final SourceFile source;
  private final JsonParser parser;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private JsonWord(SourceFile source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Reads the first word of the text, which may hold several answers. */
  public static TextWord read(SourceFile source) {
    try (JsonParser parser = new JsonFactory().createParser(source.text())) {
      return new JsonWord(source, parser).word();
    } catch (JsonProcessingException malformed) {
      String what = String.valueOf(malformed.getOriginalMessage()).split(" \\(|\n", 2)[0];
      throw place(source, malformed.getLocation()).error("malformed JSON: " + what);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Place place(SourceFile source, @Nullable JsonLocation location) {
    return location == null
        ? source.start()
        : new Place(source, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
  }

  private TextWord word() throws IOException {
    while (parser.nextToken() != null) {
      parameters.clear();
      List<TextWord.Entry> letters = parser.isExpectedStartArrayToken() ? letters() : answer();
      if (letters != null) {
        return new TextWord(letters, parameters);
      }
    }
    throw source.start().error("this answer holds no word");
  }

  private @Nullable List<TextWord.Entry> answer() throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    List<TextWord.Entry> letters = null;
    for (String key = nextKey(); key != null; key = nextKey()) {
      switch (key) {
        case "word" -> letters = letters();
        case "threads" -> parameters.put("n", value());
        case "before", "parameters" -> {
          expect(JsonToken.START_OBJECT, "an object with a value for each name");
          for (String name = nextKey(); name != null; name = nextKey()) {
            parameters.put(name, value());
          }
        }
        default -> parser.skipChildren();
      }
    }
    return letters;
  }

  private List<TextWord.Entry> letters() throws IOException {
    expect(JsonToken.START_ARRAY, "a list of letters");
    List<TextWord.Entry> letters = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      expect(JsonToken.START_OBJECT, "a letter, such as {\"event\": \"a\", \"data\": [\"0\"]}");
      String event = null;
      List<String> data = new ArrayList<>();
      for (String key = nextKey(); key != null; key = nextKey()) {
        if (key.equals("event")) {
          event = value();
        } else if (key.equals("data")) {
          expect(JsonToken.START_ARRAY, "a list of values");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            data.add(value());
          }
        } else {
          parser.skipChildren();
        }
      }
      if (event == null) {
        throw error("the key \"event\"");
      }
      letters.add(new TextWord.Entry(event, data));
    }
    return letters;
  }

  /** Moves to the value of an object's next key, or returns null at its end. */
  private @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  private String value() throws IOException {
    if (!parser.currentToken().isScalarValue() || parser.hasToken(JsonToken.VALUE_NULL)) {
      throw error("a string, a number, true or false");
    }
    return parser.getText();
  }

  private void expect(JsonToken token, String expected) {
    if (!parser.hasToken(token)) {
      throw error(expected);
    }
  }

  private InputException error(String expected) {
    return place(source, parser.currentTokenLocation()).error("expected " + expected);
  }
}
