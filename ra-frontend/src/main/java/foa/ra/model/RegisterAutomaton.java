package foa.ra.model;

import foa.core.formula.Rational;
import foa.core.input.InputException;
import foa.core.input.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A register automaton, whatever its format. Transitions and locations are in file order.
 *
 * @param firstMatch whether only the first enabled one of competing transitions fires
 */
public record RegisterAutomaton(
    String file,
    Format format,
    List<Signature> symbols,
    List<Register> registers,
    List<Location> locations,
    int initial,
    List<Transition> transitions,
    boolean firstMatch) {

  /** The file formats. */
  public enum Format {
    RALIB("RALib XML"),
    DEQ("DEQ XML"),
    FMA("finite-memory automaton");

    private final String title;

    Format(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** A register; one without an initial value starts empty. */
  public record Register(String name, DataType type, @Nullable Rational initial) {}

  /** A location. */
  public record Location(String name, boolean accepting, Place place) {}

  /**
   * Whether registers hold pairwise distinct values, and each guard is either one equality with a
   * register or says that the value is in none.
   */
  public boolean hasDistinctRegisters() {
    return format != Format.RALIB;
  }

  /** Whether the two values of these types, if equal as numbers, count as one value. */
  public boolean isComparable(DataType one, DataType other) {
    return format == Format.DEQ || one.equals(other);
  }

  /** Whether inputs alternate with outputs; otherwise this is a plain acceptor. */
  public boolean hasOutputs() {
    return transitions.stream().anyMatch(transition -> transition.output() != null);
  }

  /** Whether some transition needs a value that the word has not held. */
  public boolean hasGlobalFreshness() {
    for (Transition transition : transitions) {
      if (!transition.unseen().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** For each location, the transitions that leave it. Takes linear time, so keep the result. */
  public List<List<Transition>> outgoing() {
    return grouped(true);
  }

  /** For each location, the transitions that enter it. */
  public List<List<Transition>> incoming() {
    return grouped(false);
  }

  private List<List<Transition>> grouped(boolean bySource) {
    List<List<Transition>> groups = new ArrayList<>(locations.size());
    for (int i = 0; i < locations.size(); i++) {
      groups.add(new ArrayList<>(2));
    }
    for (Transition transition : transitions) {
      groups.get(bySource ? transition.source() : transition.target()).add(transition);
    }
    return groups;
  }

  /** The locations that some path from the initial one enters, whatever its guards. */
  public BitSet reachable() {
    BitSet found = new BitSet();
    found.set(initial);
    return closure(found, true);
  }

  /** The locations from which some path enters an accepting one, whatever its guards. */
  public BitSet productive() {
    BitSet found = new BitSet();
    for (int i = 0; i < locations.size(); i++) {
      found.set(i, locations.get(i).accepting());
    }
    return leadingTo(found);
  }

  /** The locations from which some path enters one of these, whatever its guards. */
  public BitSet leadingTo(BitSet targets) {
    return closure((BitSet) targets.clone(), false);
  }

  private BitSet closure(BitSet found, boolean forward) {
    List<List<Transition>> edges = grouped(forward);
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      waiting.add(i);
    }
    while (!waiting.isEmpty()) {
      for (Transition transition : edges.get(waiting.remove())) {
        int next = forward ? transition.target() : transition.source();
        if (!found.get(next)) {
          found.set(next);
          waiting.add(next);
        }
      }
    }
    return found;
  }

  /** This automaton with exactly the named locations accepting; an unknown name is an error. */
  public RegisterAutomaton accepting(Collection<String> names) {
    Set<String> wanted = new LinkedHashSet<>(names);
    List<Location> marked = new ArrayList<>();
    for (Location location : locations) {
      marked.add(new Location(location.name(), wanted.remove(location.name()), location.place()));
    }
    if (!wanted.isEmpty()) {
      throw new InputException(
          file + ": there is no location '" + wanted.iterator().next() + "' to make accepting");
    }
    return new RegisterAutomaton(
        file, format, symbols, registers, marked, initial, transitions, firstMatch);
  }

  /** This automaton with other transitions. */
  public RegisterAutomaton withTransitions(List<Transition> others) {
    return new RegisterAutomaton(
        file, format, symbols, registers, locations, initial, others, firstMatch);
  }

  /** This automaton with only the first enabled transition firing. */
  public RegisterAutomaton withFirstMatch() {
    return new RegisterAutomaton(
        file, format, symbols, registers, locations, initial, transitions, true);
  }

  /**
   * This automaton for a comparison with another. DEQ's tags have no type, so each takes that of
   * the other's first symbol of its name with one parameter.
   */
  public RegisterAutomaton typedLike(RegisterAutomaton other) {
    if (format != Format.DEQ || other.format != Format.RALIB) {
      return this;
    }
    Map<String, Signature> unary = new HashMap<>();
    for (Signature symbol : other.symbols) {
      if (symbol.types().size() == 1) {
        unary.putIfAbsent(symbol.name(), symbol);
      }
    }
    List<Signature> typed = symbols.stream().map(s -> unary.getOrDefault(s.name(), s)).toList();
    return new RegisterAutomaton(
        file, format, typed, registers, locations, initial, transitions, firstMatch);
  }
}
