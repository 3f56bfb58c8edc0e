package foa.core.engine.impact;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Interpolation without a solver, for facts that hold whatever the data are. Such a fact is a
 * clause: one of these predicates is present. It holds after an event if, before it, some predicate
 * is present whose rule needs the clause. Going back in this way to the root gives a sequence of
 * interpolants. A clause is never changed once it is made.
 */
final class Control {
  /** The clause that says that no word leads here. */
  static final BitSet NONE = new BitSet(0);

  private final List<Predicate> predicates = new ArrayList<>();
  private final IdentityHashMap<Predicate, Integer> numbers = new IdentityHashMap<>();
  private final List<Map<Event, Skeleton>> rules = new ArrayList<>();
  private final BitSet finals = new BitSet();
  private final Skeleton start;
  private final Consumer<Node> strengthened;

  Control(Term start, Consumer<Node> strengthened) {
    this.start = Skeleton.of(start, this::number);
    this.strengthened = strengthened;
  }

  int number(Predicate predicate) {
    Integer number = numbers.get(predicate);
    if (number == null) {
      number = predicates.size();
      numbers.put(predicate, number);
      predicates.add(predicate);
      rules.add(new HashMap<>());
      finals.set(number, predicate.isFinal());
    }
    return number;
  }

  Predicate predicate(int number) {
    return predicates.get(number);
  }

  private Skeleton rule(int number, Event event) {
    Skeleton rule = rules.get(number).get(event);
    if (rule == null) {
      rule = Skeleton.of(predicates.get(number).rule(event), this::number);
      rules.get(number).put(event, rule);
    }
    return rule;
  }

  /** The predicates that a clause about this node has any use for. */
  private BitSet possible(Node node) {
    BitSet possible = node.possible;
    if (possible == null) {
      possible = new BitSet();
      if (node.isRoot()) {
        start.addPredicatesTo(possible);
      } else {
        BitSet before = possible(node.parent());
        for (int p = before.nextSetBit(0); p >= 0; p = before.nextSetBit(p + 1)) {
          rule(p, node.event()).addPredicatesTo(possible);
        }
      }
      node.possible = possible;
    }
    return possible;
  }

  /** The clause that rules out acceptance at a node. */
  BitSet rejection(Node node) {
    BitSet clause = (BitSet) possible(node).clone();
    clause.andNot(finals);
    return clause;
  }

  /** The weakest clause at a node that leads to the given one by an event. */
  private BitSet before(Node node, Event event, BitSet clause) {
    BitSet possible = possible(node);
    BitSet before = new BitSet();
    for (int p = possible.nextSetBit(0); p >= 0; p = possible.nextSetBit(p + 1)) {
      if (rule(p, event).needsOneOf(clause)) {
        before.set(p);
      }
    }
    return before;
  }

  /** Whether the node's label, as it stands, leads to the clause by an event. */
  boolean leadsTo(Node node, Event event, BitSet clause) {
    for (BitSet own : node.control) {
      int p = own.nextSetBit(0);
      while (p >= 0 && rule(p, event).needsOneOf(clause)) {
        p = own.nextSetBit(p + 1);
      }
      if (p < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether the clause holds after the node's events, be it in the label or not. */
  boolean holds(Node node, BitSet clause) {
    if (node.isRoot()) {
      return start.needsOneOf(clause);
    }
    Map<BitSet, Boolean> known = node.known == null ? new HashMap<>() : node.known;
    node.known = known;
    Boolean holds = known.get(clause);
    if (holds == null) {
      holds = holds(node.parent(), before(node.parent(), node.event(), clause));
      known.put(clause, holds);
    }
    return holds;
  }

  /** Whether the control part of another label holds at a node where {@link #NONE} does not. */
  boolean allHold(Node node, List<BitSet> clauses) {
    BitSet possible = possible(node);
    for (int i = 0; i < clauses.size(); i++) {
      if (!clauses.get(i).intersects(possible)) {
        return false;
      }
    }
    return clauses.stream().allMatch(clause -> holds(node, clause));
  }

  /** Puts a clause that {@link #holds}, or a stronger one, into the label. */
  void establish(Node node, BitSet clause) {
    if (node.control.stream().anyMatch(own -> isSubset(own, clause))) {
      return;
    }
    BitSet least = clause;
    for (int p = clause.length() - 1; p >= 0; p = clause.previousSetBit(p - 1)) {
      BitSet smaller = (BitSet) least.clone();
      smaller.clear(p);
      least = holds(node, smaller) ? smaller : least;
    }
    BitSet added = least;
    establishEdge(node, added);
    node.control.removeIf(own -> isSubset(added, own));
    node.control.add(added);
    strengthened.accept(node);
  }

  /** Strengthens the labels above a node until the edge into it gives a clause that holds there. */
  void establishEdge(Node node, BitSet clause) {
    if (!node.isRoot()) {
      establish(node.parent(), before(node.parent(), node.event(), clause));
    }
  }

  private static boolean isSubset(BitSet small, BitSet large) {
    int p = small.nextSetBit(0);
    while (p >= 0 && large.get(p)) {
      p = small.nextSetBit(p + 1);
    }
    return p < 0;
  }
}
