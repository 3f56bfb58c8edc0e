package foa.core.engine.antichain;

import foa.core.automaton.Event;
import foa.core.engine.Invariant;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.CubeIndex;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Head;
import foa.core.engine.antichain.cube.Moves;
import foa.core.engine.antichain.cube.Naming;
import foa.core.engine.antichain.cube.Node;
import foa.core.engine.antichain.cube.Successor;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The kept cubes as an invariant. The hints are found by taking each step again. */
final class CubeInvariant implements Invariant {
  private final Domain domain;
  private final Expander expander;
  private final CubeIndex index;
  private final Map<Node, Integer> numbers = new HashMap<>();
  private List<Node> nodes = List.of();

  CubeInvariant(Domain domain, Expander expander, CubeIndex index) {
    this.domain = domain;
    this.expander = expander;
    this.index = index;
    expander.listRenamings();
  }

  private List<Node> nodes() {
    if (nodes.isEmpty()) {
      // The search keeps a cube that a deeper one covers, so that its words are shortest.
      for (Node node : index.nodes()) {
        if (index.isCoveredByAnother(node, Integer.MAX_VALUE)) {
          index.remove(node);
        }
      }
      nodes = index.nodes();
      nodes.forEach(node -> numbers.put(node, numbers.size()));
    }
    return nodes;
  }

  @Override
  public int size() {
    return nodes().size();
  }

  @Override
  public Clause clause(int number) {
    Cube cube = nodes().get(number).cube();
    List<Variable> variables = variables(cube);
    return new Clause(
        variables, Terms.and(Terms.and(cube.atoms(variables)), domain.describe(cube, variables)));
  }

  private List<Variable> variables(Cube cube) {
    BitSet whole = new BitSet();
    int position = cube.leading();
    for (Head head : cube.heads()) {
      for (Sort sort : head.predicate().sorts()) {
        int value = cube.arguments()[position++];
        whole.set(value, whole.get(value) || sort == Sort.INT);
      }
    }
    return IntStream.range(0, cube.values())
        .mapToObj(
            value -> Terms.argument(value, whole.get(value) ? Sort.INT : domain.sort(cube, value)))
        .toList();
  }

  @Override
  public List<Cover> initial() {
    nodes();
    Set<Cover> covers = new LinkedHashSet<>();
    expander.start(new Naming(List.of(), List.of()), successor -> cover(successor, covers));
    return List.copyOf(covers);
  }

  @Override
  public Map<Event, List<Cover>> successors(int number) {
    Cube cube = nodes().get(number).cube();
    List<Variable> variables = variables(cube);
    Map<Event, List<Cover>> successors = new LinkedHashMap<>();
    for (Moves.Move move : expander.load(cube)) {
      Event event = move.event();
      List<Variable> inputs =
          IntStream.range(0, event.inputs().size())
              .mapToObj(i -> Terms.input(i, event.inputs().get(i)))
              .toList();
      Set<Cover> covers = new LinkedHashSet<>();
      expander.expand(move, new Naming(variables, inputs), successor -> cover(successor, covers));
      if (!covers.isEmpty()) {
        successors.put(event, List.copyOf(covers));
      }
    }
    return successors;
  }

  private boolean cover(Successor successor, Set<Cover> covers) {
    List<Term> names = successor.names();
    BiConsumer<Node, int[]> sink = (node, map) -> covers.add(hint(node, map, names));
    Node node = index.cover(successor.cube());
    if (node != null) {
      sink.accept(node, Objects.requireNonNull(domain.embed(node.cube(), successor.cube())));
    } else if (!domain.coverJointly(successor.cube(), index, sink)) {
      throw new IllegalStateException("the kept cubes are no invariant");
    }
    return true;
  }

  private Cover hint(Node node, int[] map, List<Term> names) {
    Map<Variable, Term> instance = new LinkedHashMap<>();
    for (Variable variable : variables(node.cube())) {
      Term name = names.get(map[variable.index()]);
      // The witness of an existential quantifier has no name outside of its rule.
      if (!(name instanceof Variable witness && witness.kind() == Variable.Kind.FRESH)) {
        instance.put(variable, name);
      }
    }
    return new Cover(Objects.requireNonNull(numbers.get(node)), instance);
  }
}
