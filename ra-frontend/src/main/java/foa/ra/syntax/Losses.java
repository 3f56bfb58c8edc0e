package foa.ra.syntax;

import foa.core.input.InputException;
import foa.core.input.Place;
import java.util.Set;

/** Refuses the parts of XML that no format gives a meaning, so that none is lost in silence. */
final class Losses {
  /** Attributes that editors add and that cannot change a language. */
  private static final Set<String> DECORATIONS =
      Set.of("id", "name", "label", "comment", "description", "version", "x", "y");

  private Losses() {}

  /** Takes an attribute that the format does not know. */
  static void attribute(String namespace, String name, Place place) {
    if (namespace.isEmpty() && !DECORATIONS.contains(name)) {
      throw place.error("unknown attribute " + Names.quote(name));
    }
  }

  /** Takes text that stands between elements. */
  static void text(String text, Place place) {
    if (!text.isBlank()) {
      throw place.error("the text " + Names.quote(text) + " belongs to no element here");
    }
  }

  static InputException repeated(String element, Place place) {
    return place.error("a second <" + element + ">; only one is allowed here");
  }
}
