package foa.core.engine.impact;

import foa.core.automaton.Automaton;
import foa.core.automaton.Word;
import foa.core.budget.GaveUp;
import foa.core.engine.SymbolicWord;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.solver.Interpolator;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Decides whether a word with a node's events is accepted; if none is, labels the path so. */
final class Refiner {
  private final Automaton automaton;
  private final Term start;
  private final Stepper stepper;
  private final Solver solver;
  private final Pruning pruning;
  private final Interpolator interpolator;
  private final Consumer<Node> strengthened;

  Refiner(
      Automaton automaton,
      Stepper stepper,
      Solver solver,
      Interpolator interpolator,
      Consumer<Node> strengthened) {
    this.automaton = automaton;
    this.start = automaton.start();
    this.stepper = stepper;
    this.solver = solver;
    this.pruning = new Pruning(solver);
    this.interpolator = interpolator;
    this.strengthened = strengthened;
  }

  /** Returns an accepted word, or else makes the node's label rule out acceptance. */
  Optional<Word> refine(Node node) {
    List<Node> path = node.path();
    List<Frontier> frontiers = Frontier.along(path, start, stepper);
    boolean macros = frontiers.stream().anyMatch(Frontier::hasMacros);
    // Labels that rest on witness terms alone have no universal quantifier, and so cover more.
    for (boolean exactly : macros ? List.of(false, true) : List.of(true)) {
      Deque<Term> parts = new ArrayDeque<>();
      parts.push(frontiers.get(node.depth).acceptance(exactly, stepper));
      solver.push();
      try {
        if (refute(path, frontiers, exactly, parts)) {
          label(path, frontiers, List.copyOf(parts));
          return Optional.empty();
        }
        if (exactly) {
          return Optional.of(word(path, frontiers));
        }
      } finally {
        solver.pop();
      }
    }
    throw new IllegalStateException("the exact path formula was not tried");
  }

  /** Goes back from the end of the path until the parts, with the label reached, are refuted. */
  private boolean refute(
      List<Node> path, List<Frontier> frontiers, boolean exactly, Deque<Term> parts) {
    solver.add(parts.element());
    for (int i = path.size() - 1; i >= 0; i--) {
      Term label = frontiers.get(i).toFlags(path.get(i).data.body());
      if (!label.isTrue() && solver.checkWith(label) == Satisfiability.UNSAT) {
        parts.push(label);
        return true;
      }
      parts.push(frontiers.get(i).transition(exactly));
      solver.add(parts.element());
    }
    Satisfiability answer = solver.check();
    if (answer == Satisfiability.UNKNOWN) {
      throw new GaveUp("the solver cannot decide a path formula");
    }
    return answer == Satisfiability.UNSAT;
  }

  private Word word(List<Node> path, List<Frontier> frontiers) {
    SymbolicWord word = new SymbolicWord();
    for (int i = 1; i < path.size(); i++) {
      word.append(path.get(i).event(), frontiers.get(i).inputs());
    }
    return word.solve(solver, automaton.parameters());
  }

  private void label(List<Node> path, List<Frontier> frontiers, List<Term> parts) {
    List<Term> interpolants =
        interpolator
            .interpolate(parts)
            .orElseThrow(() -> new GaveUp("the solvers disagree on a path formula"));
    solver.pop();
    try {
      int first = path.size() - interpolants.size();
      Term next = Terms.FALSE;
      for (int i = path.size() - 1; i >= first; i--) {
        Term interpolant =
            solver
                .eliminateQuantifiers(interpolants.get(i - first))
                .orElseThrow(() -> new GaveUp("an interpolant has a quantifier that stays"));
        next = pruning.prune(interpolant, Terms.and(parts.get(i - first + 1), Terms.not(next)));
        strengthen(path.get(i), frontiers.get(i), frontiers.get(i).toLabel(next));
      }
    } finally {
      solver.push();
    }
  }

  private void strengthen(Node node, Frontier frontier, Term fact) {
    Term old = node.data.body();
    if (fact.isTrue()
        || Subterms.conjuncts(old).containsAll(Subterms.conjuncts(fact))
        || (!old.isTrue() && solver.entails(frontier.toFlags(old), frontier.toFlags(fact)))) {
      return;
    }
    node.data = Existential.of(Terms.and(old, fact), stepper::isLocal);
    strengthened.accept(node);
  }

  /**
   * Has Z3 confirm that the edge into a node keeps the data part of the labels, so that no proof
   * rests on the word of the interpolating solver.
   */
  void confirm(Node node, boolean rejects) {
    if (node.data.isTrue() && !rejects) {
      return;
    }
    List<Frontier> frontiers = Frontier.along(node.path(), start, stepper);
    Frontier frontier = frontiers.get(node.depth);
    Term label = frontier.toFlags(node.data.body());
    Term before =
        node.isRoot()
            ? Terms.TRUE
            : frontiers.get(node.depth - 1).toFlags(node.parent().data.body());
    boolean macros = node.data.atoms().stream().anyMatch(Macro::isMacro);
    if (!solver.entails(Terms.and(before, frontier.transition(true)), label)
        || (rejects
            && !solver.entails(
                Terms.and(label, frontier.acceptance(macros, stepper)), Terms.FALSE))) {
      throw new GaveUp("the solver Z3 does not confirm an interpolant");
    }
  }
}
