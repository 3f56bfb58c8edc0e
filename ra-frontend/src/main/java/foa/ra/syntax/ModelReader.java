package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.input.SourceFile;
import foa.core.input.Xml;
import foa.ra.model.RegisterAutomaton;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells the formats apart by their content, and reads a file of any of them. */
public final class ModelReader {
  private static final Pattern FMA_SECTION =
      Pattern.compile("^[ \\t]*(registers|reassign)[ \\t]*:", Pattern.MULTILINE);

  private ModelReader() {}

  /** Whether the file is meant as a register automaton. */
  public static boolean recognises(SourceFile file) {
    Optional<String> root = Xml.rootName(file);
    if (root.isPresent()) {
      return root.get().equals("register-automaton") || root.get().equals("dra");
    }
    return file.extension().equals("fma")
        || (startsLikeFma(file.text()) && FMA_SECTION.matcher(file.text()).find());
  }

  /** Whether the first line that is no comment could be one of a finite-memory automaton. */
  private static boolean startsLikeFma(String text) {
    return text.lines()
        .map(FmaReader::withoutComment)
        .filter(line -> !line.isBlank())
        .findFirst()
        .filter(FmaReader::isWellShaped)
        .isPresent();
  }

  /**
   * Reads a file.
   *
   * @param globalFreshness whether RALib's fresh outputs are unlike all earlier values of the word
   */
  public static RegisterAutomaton read(
      SourceFile file, boolean globalFreshness, Consumer<String> warnings, Budget budget) {
    Optional<String> root = Xml.rootName(file);
    if (root.isEmpty()) {
      return new FmaReader(file, budget).read();
    }
    return (root.get().equals("dra") || hasDeqBody(file.text()))
        ? new DeqReader(budget).read(DeqElement.read(file, budget))
        : new RalibReader(globalFreshness, warnings, budget)
            .read(Xml.read(file, RalibXml.class, budget));
  }

  /** RAM-C puts DEQ's sections under RALib's root, so the first telling section decides. */
  private static boolean hasDeqBody(String text) {
    int at = text.indexOf('<');
    while (at >= 0) {
      int end = at + 1;
      if (text.startsWith("<!--", at)) {
        end = text.indexOf("-->", at);
      } else {
        while (end < text.length() && " \t\n/><".indexOf(text.charAt(end)) < 0) {
          end++;
        }
        String name = text.substring(at + 1, end);
        switch (name.substring(name.indexOf(':') + 1)) {
          case "states", "initial-state" -> {
            return true;
          }
          case "alphabet", "locations" -> {
            return false;
          }
          default -> {}
        }
      }
      at = end < 0 ? -1 : text.indexOf('<', end);
    }
    return false;
  }
}
