package foa.core.engine.antichain;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Head;
import foa.core.engine.antichain.cube.Literal;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Naming;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Run;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Takes the steps to a node again, this time recording the comparisons that they rest on. */
final class PathReader {
  private final List<Letter> letters = new ArrayList<>();
  private final List<Literal> literals = new ArrayList<>();
  private List<Term> names = List.of();

  private PathReader() {}

  static Run read(Node last, Expander expander) {
    PathReader reader = new PathReader();
    path(last).forEach(node -> reader.take(node, expander));
    return new Run(reader.letters, reader.literals);
  }

  /** The predicates after each letter. */
  static List<List<Predicate>> route(Node last) {
    return path(last).stream()
        .skip(1)
        .map(node -> Arrays.stream(node.cube().heads()).map(Head::predicate).toList())
        .toList();
  }

  private static Deque<Node> path(Node last) {
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = last; node != null; node = node.parent()) {
      path.push(node);
    }
    return path;
  }

  private void take(Node node, Expander expander) {
    Event event = node.event();
    Naming naming =
        new Naming(
            names,
            event == null
                ? List.of()
                : event.inputs().stream().map(sort -> Terms.fresh("x", sort)).toList());
    Expander.Visitor visitor =
        successor -> {
          if (successor.ordinal() < node.ordinal()) {
            return true;
          }
          names = successor.names();
          literals.addAll(naming.literals());
          if (event != null) {
            letters.add(successor.letter(event));
          }
          return false;
        };
    Node parent = node.parent();
    Optional<Moves.Move> move =
        parent == null
            ? Optional.empty()
            : expander.load(parent.cube()).stream()
                .filter(one -> one.event().equals(event))
                .findFirst();
    if (parent == null
        ? expander.start(naming, visitor)
        : expander.expand(move.orElseThrow(), naming, visitor)) {
      throw new IllegalStateException("a step of the search could not be taken again");
    }
  }
}
