package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.core.input.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * An element of a DEQ file, in a place where the format allows it. These files list n²/2 registers
 * for a stack of n, and binding so many with JAXB would take longer than the check.
 */
final class DeqElement {
  private static final List<String> SECTIONS =
      List.of("states", "initial-state", "final-state", "transitions");

  /** The children that each element may have. The others hold text. */
  private static final Map<String, List<String>> CHILDREN =
      Map.of(
          "dra", SECTIONS,
          "register-automaton", SECTIONS,
          "states", List.of("state"),
          "state", List.of("id", "available-registers"),
          "available-registers", List.of("register"),
          "transitions", List.of("transition"),
          "transition", List.of("from", "input", "op", "register", "to"));

  private final String name;
  private final Place place;
  private final @Nullable DeqElement parent;
  private final @Nullable List<String> allowed;
  private final List<DeqElement> children;
  private String text = "";

  private DeqElement(String name, Place place, @Nullable DeqElement parent) {
    this.name = name;
    this.place = place;
    this.parent = parent;
    this.allowed = CHILDREN.get(name);
    this.children = allowed == null ? List.of() : new ArrayList<>();
  }

  /** The root of a file. */
  static DeqElement read(SourceFile file, Budget budget) {
    Builder builder = new Builder();
    Xml.scan(file, builder, budget);
    return Objects.requireNonNull(builder.open);
  }

  Place place() {
    return place;
  }

  /** The trimmed text. */
  String text() {
    return text;
  }

  /** The children of this name. */
  List<DeqElement> all(String child) {
    List<DeqElement> found = new ArrayList<>();
    for (DeqElement element : children) {
      if (element.name.equals(child)) {
        found.add(element);
      }
    }
    return found;
  }

  /** The children of all sections of this name. */
  List<DeqElement> inside(String section) {
    List<DeqElement> found = new ArrayList<>();
    for (DeqElement element : all(section)) {
      found.addAll(element.children);
    }
    return found;
  }

  /** The child of this name, which may be missing but not repeated. */
  @Nullable DeqElement optional(String child) {
    DeqElement found = null;
    for (int i = 0; i < children.size(); i++) {
      DeqElement element = children.get(i);
      if (element.name.equals(child)) {
        if (found != null) {
          throw Losses.repeated(child, element.place);
        }
        found = element;
      }
    }
    return found;
  }

  /** The child of this name. */
  DeqElement one(String child) {
    DeqElement found = optional(child);
    if (found == null) {
      throw place.error("<" + child + "> is missing");
    }
    return found;
  }

  private static final class Builder implements Xml.Visitor {
    private final StringBuilder text = new StringBuilder();
    private @Nullable DeqElement open;

    @Override
    public void start(String name, Attributes attributes, Place place) {
      DeqElement element = new DeqElement(name, place, open);
      if (open != null) {
        if (open.allowed == null || !open.allowed.contains(name)) {
          throw place.error("unexpected element <" + name + "> in <" + open.name + ">");
        }
        takeText(open);
        open.children.add(element);
      }
      for (int i = 0; i < attributes.getLength(); i++) {
        Losses.attribute(attributes.getURI(i), attributes.getLocalName(i), place);
      }
      open = element;
    }

    @Override
    public void text(char[] chars, int from, int length) {
      int start = from;
      while (start < from + length && chars[start] <= ' ' && text.isEmpty()) {
        start++;
      }
      text.append(chars, start, from + length - start);
    }

    @Override
    public void end() {
      DeqElement closed = Objects.requireNonNull(open);
      takeText(closed);
      open = closed.parent == null ? closed : closed.parent;
    }

    private void takeText(DeqElement element) {
      if (!text.isEmpty()) {
        element.text = text.toString().strip();
        text.setLength(0);
        if (element.allowed != null) {
          Losses.text(element.text, element.place);
        }
      }
    }
  }
}
