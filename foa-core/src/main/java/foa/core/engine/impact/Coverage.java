package foa.core.engine.impact;

import foa.core.budget.Budget;
import foa.core.engine.SymbolicWord;
import foa.core.engine.impact.Node.Target;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds earlier nodes whose labels, together, follow from the label of a node's parent and its
 * event. The cheap tests come first: clauses, then matching of atoms, then Z3 with quantifiers.
 */
final class Coverage {
  private static final int ROUNDS = 40;
  private static final int QUANTIFIED_CANDIDATES = 4;
  private static final Duration QUANTIFIED_LIMIT = Duration.ofMillis(100);

  private final Control control;
  private final Stepper stepper;
  private final Solver solver;
  private final Budget budget;
  private final long began = System.nanoTime();
  private long wasted;

  Coverage(Control control, Stepper stepper, Solver solver, Budget budget) {
    this.control = control;
    this.stepper = stepper;
    this.solver = solver;
    this.budget = budget;
  }

  /** A cover for the edge into a node, or null. Its clauses hold, but are yet to be established. */
  @Nullable List<Target> find(Node node, Collection<Node> earlier) {
    if (node.data.body().isFalse()) {
      return List.of();
    }
    if (control.holds(node, Control.NONE)) {
      return coverImpossible(node, earlier);
    }
    List<Node> candidates = new ArrayList<>();
    List<Target> cover = null;
    for (Node other : earlier) {
      if (control.allHold(node, other.control)) {
        if (other.data.isTrue()) {
          cover = List.of(new Target(other, Map.of()));
          break;
        }
        candidates.add(other);
      }
    }
    // A cover by labels with data lasts longer than one by a label that has none yet.
    if (cover == null || !node.parent().data.isTrue()) {
      List<Target> byData = byData(node, candidates, cover == null);
      cover = byData == null ? cover : byData;
    }
    return cover;
  }

  /** No word leads here, but the labels above need not say so if the edge is covered anyway. */
  private List<Target> coverImpossible(Node node, Collection<Node> earlier) {
    Node parent = node.parent();
    if (!control.leadsTo(parent, node.event(), Control.NONE)) {
      if (parent.data.isTrue()
          && earlier.contains(parent)
          && parent.control.stream().allMatch(c -> control.leadsTo(parent, node.event(), c))) {
        return List.of(new Target(parent, Map.of()));
      }
      control.establishEdge(node, Control.NONE);
    }
    return List.of();
  }

  private @Nullable List<Target> byData(Node node, List<Node> candidates, boolean thoroughly) {
    Term premise =
        stepper.step(node.parent().data.body(), node.event(), SymbolicWord.inputs(node.event()));
    if (premise.isTrue()) {
      return null;
    }
    List<Existential> patterns = candidates.stream().map(other -> other.data).toList();
    Optional<List<CoverSearch.Match>> matches =
        CoverSearch.find(premise, patterns, ROUNDS, solver, budget);
    if (matches.isEmpty()) {
      return thoroughly ? byQuantifiers(premise, candidates) : null;
    }
    return matches.get().stream()
        .map(match -> new Target(candidates.get(match.pattern()), match.instance()))
        .toList();
  }

  /** Only macros can imply one another without being equal. Failures get a fifth of the time. */
  private @Nullable List<Target> byQuantifiers(Term premise, List<Node> candidates) {
    if (Subterms.atoms(premise).stream().noneMatch(Macro::isMacro)) {
      return null;
    }
    solver.limit(QUANTIFIED_LIMIT);
    try {
      for (Node other : candidates.subList(0, Math.min(candidates.size(), QUANTIFIED_CANDIDATES))) {
        long now = System.nanoTime();
        if (wasted > (now - began) / 5 + QUANTIFIED_LIMIT.toNanos()) {
          break;
        }
        Term label = Terms.exists(other.data.variables(), Macro.expand(other.data.body()));
        if (solver.entails(Macro.expand(premise), label)) {
          return List.of(new Target(other, Map.of()));
        }
        wasted += System.nanoTime() - now;
      }
      return null;
    } finally {
      solver.limit(Duration.ZERO);
    }
  }
}
