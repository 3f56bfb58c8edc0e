package foa.ra.syntax;

import foa.core.input.XmlElement;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element of a RALib file, which refuses what it would otherwise lose. */
@XmlTransient
abstract class Tag extends XmlElement {

  @XmlAnyAttribute @Nullable Map<QName, String> otherAttributes;

  /** Refuses the attributes that the subclass does not bind. */
  final void checkAttributes() {
    if (otherAttributes != null) {
      for (QName attribute : otherAttributes.keySet()) {
        Losses.attribute(attribute.getNamespaceURI(), attribute.getLocalPart(), place());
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
      throw Losses.repeated(name, children.get(1).place());
    }
    return children.isEmpty() ? null : children.get(0);
  }
}
