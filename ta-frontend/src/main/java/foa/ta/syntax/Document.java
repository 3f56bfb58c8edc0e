package foa.ta.syntax;

import foa.core.budget.Budget;
import foa.core.input.SourceFile;
import foa.core.input.Xml;
import java.util.List;
import java.util.Optional;

/**
 * A model file.
 *
 * @param globals the declarations that templates see, and the templates
 * @param system the system block, whose declarations they do not see
 * @param oldSyntax whether the file has something that only version 3 of the language allows
 */
public record Document(
    SourceFile file,
    List<Item> globals,
    List<Item> system,
    List<QueryText> queries,
    boolean oldSyntax) {
  /** Whether a file is UPPAAL's XML or, by its extension, XTA. */
  public static boolean recognises(SourceFile file) {
    Optional<String> root = Xml.rootName(file);
    if (root.isPresent()) {
      return root.get().equals("nta");
    }
    return file.extension().equals("xta") || file.extension().equals("ta");
  }

  /** Parses a file in either format. */
  public static Document read(SourceFile file, Budget budget) {
    if (Xml.rootName(file).isPresent()) {
      return new XmlReader(file, budget).read();
    }
    Reading reading = new Reading(budget);
    List<Item> items = reading.of(file.text(), file.start(), "").items();
    return new Document(file, items, List.of(), List.of(), reading.sawOldSyntax());
  }
}
