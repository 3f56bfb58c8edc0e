package foa.bench.micro;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.engine.antichain.AntichainEngine;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Expander;
import foa.core.engine.antichain.cube.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The cubes along one long path of an automaton, which serve as operands. */
final class Walk {

  final Domain domain;
  final Expander expander;
  final List<Cube> cubes = new ArrayList<>();

  /** Takes this many steps, each to the first successor. */
  Walk(Automaton automaton, int steps) {
    Budget budget = Budget.unlimited();
    domain = AntichainEngine.domain(automaton, budget);
    expander = new Expander(automaton, domain, budget);

    List<Cube> next = new ArrayList<>();
    expander.start(null, successor -> next.add(successor.cube()));
    while (cubes.size() <= steps) {
      Cube cube = domain.widen(next.get(0));
      cubes.add(cube);
      next.clear();
      successors(cube, next::add);
    }
  }

  void successors(Cube cube, Consumer<Cube> sink) {
    for (Moves.Move move : expander.load(cube)) {
      expander.expand(
          move,
          null,
          successor -> {
            sink.accept(successor.cube());
            return true;
          });
    }
  }
}
