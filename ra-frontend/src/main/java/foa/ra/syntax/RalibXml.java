package foa.ra.syntax;

import foa.ra.model.DataType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of RALib's format. Children are lists, so that a repeated one is not lost. */
@XmlRootElement(name = "register-automaton")
final class RalibXml extends Container {
  @XmlElement List<Alphabet> alphabet = new ArrayList<>();
  @XmlElement List<Constants> constants = new ArrayList<>();
  @XmlElement List<Globals> globals = new ArrayList<>();
  @XmlElement List<Locations> locations = new ArrayList<>();
  @XmlElement List<Edges> transitions = new ArrayList<>();

  static final class Alphabet extends Container {
    @XmlElement List<Symbols> inputs = new ArrayList<>();
    @XmlElement List<Symbols> outputs = new ArrayList<>();
  }

  static final class Symbols extends Container {
    @XmlElement List<Symbol> symbol = new ArrayList<>();
  }

  static final class Symbol extends Container {
    @XmlAttribute @Nullable String name;
    @XmlElement List<Declaration> param = new ArrayList<>();
  }

  static final class Constants extends Container {
    @XmlElement List<Declaration> constant = new ArrayList<>();
  }

  static final class Globals extends Container {
    @XmlElement List<Declaration> variable = new ArrayList<>();
  }

  /** A parameter, constant or register. */
  static final class Declaration extends Leaf {
    @XmlAttribute @Nullable String name;
    @XmlAttribute @Nullable String type;

    String name() {
      return required(name, "name");
    }

    DataType type() {
      return DataType.named(required(type, "type"));
    }
  }

  static final class Locations extends Container {
    @XmlElement List<Location> location = new ArrayList<>();
  }

  static final class Location extends Container {
    @XmlAttribute @Nullable String name;
    @XmlAttribute @Nullable String initial;
    @XmlAttribute @Nullable String accepting;
  }

  static final class Edges extends Container {
    @XmlElement List<Edge> transition = new ArrayList<>();
  }

  static final class Edge extends Container {
    @XmlAttribute @Nullable String from;
    @XmlAttribute @Nullable String to;
    @XmlAttribute @Nullable String symbol;
    @XmlAttribute @Nullable String params;
    @XmlElement List<Leaf.Plain> guard = new ArrayList<>();
    @XmlElement List<Assignments> assignments = new ArrayList<>();
  }

  static final class Assignments extends Container {
    @XmlElement List<Assign> assign = new ArrayList<>();
  }

  static final class Assign extends Leaf {
    @XmlAttribute @Nullable String to;
  }
}
