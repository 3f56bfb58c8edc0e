package foa.ta.syntax;

import foa.core.input.XmlElement;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;

/** The elements of UPPAAL's XML format. Each is bound to a list, so that a repeated one is seen. */
@XmlRootElement(name = "nta")
@XmlAccessorType(XmlAccessType.FIELD)
final class Nta extends XmlElement {
  List<Text> imports = new ArrayList<>();
  List<Text> declaration = new ArrayList<>();
  List<Graph> template = new ArrayList<>();
  List<Text> instantiation = new ArrayList<>();
  List<Text> system = new ArrayList<>();
  List<Queries> queries = new ArrayList<>();

  /** An element with text: a declaration, a name, or a label of some kind. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Text extends XmlElement {
    @XmlAttribute String kind = "";
    @XmlValue String text = "";
  }

  /** A template. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Graph extends XmlElement {
    List<Text> name = new ArrayList<>();
    List<Text> parameter = new ArrayList<>();
    List<Text> declaration = new ArrayList<>();
    List<Node> location = new ArrayList<>();
    List<Node> branchpoint = new ArrayList<>();
    List<Mark> init = new ArrayList<>();
    List<Arrow> transition = new ArrayList<>();
    // Some generators write the bends of an edge after it, instead of inside it.
    List<Mark> nail = new ArrayList<>();
  }

  /** A location. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Node extends XmlElement {
    @XmlAttribute String id = "";
    List<Text> name = new ArrayList<>();
    List<Text> label = new ArrayList<>();
    List<Mark> urgent = new ArrayList<>();
    List<Mark> committed = new ArrayList<>();
  }

  /** An edge. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Arrow extends XmlElement {
    List<Mark> source = new ArrayList<>();
    List<Mark> target = new ArrayList<>();
    List<Text> label = new ArrayList<>();
    List<Mark> nail = new ArrayList<>();
  }

  /** An empty element, which may refer to a location. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Mark extends XmlElement {
    @XmlAttribute String ref = "";
  }

  /** The queries or anything inside them. Only formulas matter; the rest are saved results. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Queries extends XmlElement {
    List<Queries> query = new ArrayList<>();
    List<Text> formula = new ArrayList<>();
    List<Text> comment = new ArrayList<>();
    List<Queries> option = new ArrayList<>();
    List<Queries> expect = new ArrayList<>();
    List<Queries> resource = new ArrayList<>();
    List<Queries> result = new ArrayList<>();
    List<Queries> details = new ArrayList<>();
    List<Queries> samples = new ArrayList<>();
    List<Queries> plot = new ArrayList<>();
    List<Queries> series = new ArrayList<>();
  }
}
