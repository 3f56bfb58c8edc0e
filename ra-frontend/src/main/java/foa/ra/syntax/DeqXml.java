package foa.ra.syntax;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.List;

/** The elements of DEQ's format. Children are lists, so that a repeated one is not lost. */
@XmlTransient
abstract class DeqXml extends Container {
  @XmlElement List<States> states = new ArrayList<>();

  @XmlElement(name = "initial-state")
  List<Leaf.Plain> initialState = new ArrayList<>();

  @XmlElement(name = "final-state")
  List<Leaf.Plain> finalState = new ArrayList<>();

  @XmlElement List<Edges> transitions = new ArrayList<>();

  @XmlRootElement(name = "dra")
  static final class Dra extends DeqXml {}

  @XmlRootElement(name = "register-automaton")
  static final class RamC extends DeqXml {}

  static final class States extends Container {
    @XmlElement List<State> state = new ArrayList<>();
  }

  static final class State extends Container {
    @XmlElement List<Leaf.Plain> id = new ArrayList<>(1);

    @XmlElement(name = "available-registers")
    List<Available> available = new ArrayList<>(1);
  }

  static final class Available extends Container {
    @XmlElement List<Leaf.Plain> register = new ArrayList<>();
  }

  static final class Edges extends Container {
    @XmlElement List<Edge> transition = new ArrayList<>();
  }

  static final class Edge extends Container {
    @XmlElement List<Leaf.Plain> from = new ArrayList<>(1);
    @XmlElement List<Leaf.Plain> input = new ArrayList<>(1);
    @XmlElement List<Leaf.Plain> op = new ArrayList<>(1);
    @XmlElement List<Leaf.Plain> register = new ArrayList<>(1);
    @XmlElement List<Leaf.Plain> to = new ArrayList<>(1);
  }
}
