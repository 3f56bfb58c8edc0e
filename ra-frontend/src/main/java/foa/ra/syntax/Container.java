package foa.ra.syntax;

import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An element that holds only other elements. */
@XmlTransient
abstract class Container extends Tag {
  @XmlMixed List<String> looseText = new ArrayList<>(0);

  /** Refuses unknown attributes and text between the children. */
  final void check() {
    checkAttributes();
    for (String text : looseText) {
      Losses.text(text, place());
    }
  }

  /** The children of several sections of one kind, in order. */
  static <S extends Container, T> List<T> merged(List<S> sections, Function<S, List<T>> children) {
    List<T> all = new ArrayList<>();
    for (S section : sections) {
      section.check();
      all.addAll(children.apply(section));
    }
    return all;
  }
}
