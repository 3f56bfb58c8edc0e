package foa.ra.syntax;

import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlValue;

/** An element that holds only text. */
@XmlTransient
abstract class Leaf extends Tag {
  /** One without attributes. */
  static final class Plain extends Leaf {}

  @XmlValue String raw = "";

  /** The trimmed text. */
  final String text() {
    checkAttributes();
    return raw.strip();
  }
}
