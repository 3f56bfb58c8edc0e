package foa.core.input;

import jakarta.xml.bind.annotation.XmlTransient;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The base of JAXB-bound classes that want to know where they stand in their file. */
@XmlTransient
public abstract class XmlElement {
  @XmlTransient private @Nullable Place place;

  /** The position just after the start tag, where the element's text begins. */
  public final Place place() {
    return Objects.requireNonNull(place, "not read from a file");
  }

  final void locate(Place found) {
    place = found;
  }
}
