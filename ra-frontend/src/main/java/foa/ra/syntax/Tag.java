package foa.ra.syntax;

import foa.core.input.XmlElement;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element of either XML format, which refuses what it would otherwise lose. */
@XmlTransient
abstract class Tag extends XmlElement {
  /** Attributes that editors add and that cannot change a language. */
  private static final Set<String> DECORATIONS =
      Set.of("id", "name", "label", "comment", "description", "version", "x", "y");

  @XmlAnyAttribute @Nullable Map<QName, String> otherAttributes;

  /** Refuses the attributes that the subclass does not bind. */
  final void checkAttributes() {
    if (otherAttributes != null) {
      for (QName attribute : otherAttributes.keySet()) {
        if (attribute.getNamespaceURI().isEmpty()
            && !DECORATIONS.contains(attribute.getLocalPart())) {
          throw place().error("unknown attribute '" + attribute.getLocalPart() + "'");
        }
      }
    }
  }

  /** The trimmed value of an attribute that must be there. */
  final String required(@Nullable String value, String attribute) {
    if (value == null || value.isBlank()) {
      throw place().error("the attribute '" + attribute + "' is missing or empty");
    }
    return value.strip();
  }

  /** The child of this name, which may be missing but not repeated. */
  static <T extends Tag> @Nullable T atMostOne(List<T> children, String name) {
    if (children.size() > 1) {
      throw children.get(1).place().error("a second <" + name + ">; only one is allowed here");
    }
    return children.isEmpty() ? null : children.get(0);
  }

  /** The child of this name. */
  final <T extends Tag> T exactlyOne(List<T> children, String name) {
    T child = atMostOne(children, name);
    if (child == null) {
      throw place().error("<" + name + "> is missing");
    }
    return child;
  }
}
