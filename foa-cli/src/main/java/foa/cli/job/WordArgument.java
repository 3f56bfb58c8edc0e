package foa.cli.job;

import foa.cli.syntax.Request;
import foa.cli.text.JsonWord;
import foa.cli.text.WordSyntax;
import foa.core.input.SourceFile;
import foa.core.question.TextWord;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Finds the word of {@code accepts}: in the argument itself, in a file, or on standard input. */
final class WordArgument {
  private WordArgument() {}

  static TextWord read(Request request, Consumer<String> warnings) {
    String argument = request.operands().get(1);
    SourceFile source;
    if (argument.equals("-")) {
      source = SourceFile.read("standard input", System.in, warnings);
    } else if (isFile(request, argument)) {
      source = SourceFile.read(request.path(argument), warnings);
    } else {
      source = SourceFile.of("the word", argument);
    }
    return source.text().stripLeading().matches("(?s)(\\{\\s*[\"}]|\\[\\s*[{\\]]).*")
        ? JsonWord.read(source)
        : WordSyntax.read(source);
  }

  /** A missing file must not pass for a word of one unknown event. */
  private static boolean isFile(Request request, String argument) {
    if (argument.matches("(?i)[^(){}\"]*(\\.(json|txt|word)|/[^(){}\"]*)")) {
      return true;
    }
    try {
      Path path = request.folder().resolve(argument);
      return Files.exists(path) && !Files.isDirectory(path);
    } catch (InvalidPathException noPath) {
      return false;
    }
  }
}
