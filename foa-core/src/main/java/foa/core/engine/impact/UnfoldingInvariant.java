package foa.core.engine.impact;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.engine.Invariant;
import foa.core.engine.SymbolicWord;
import foa.core.engine.impact.Node.Target;
import foa.core.formula.Rewriter;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels of a closed unfolding. Hints are worked out when the first one is asked for. */
final class UnfoldingInvariant implements Invariant {
  private static final int ROUNDS = 200;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** A clause with variables of its own, and what it calls those of the node's data part. */
  private record Label(Existential pattern, Map<Variable, Term> names) {}

  private record Hints(List<Cover> initial, List<Map<Event, List<Cover>>> successors) {}

  private final Automaton automaton;
  private final List<Node> nodes;
  private final Budget searchBudget;
  private final Map<Node, Integer> indices = new HashMap<>();
  private final List<Label> labels = new ArrayList<>();
  private @Nullable Hints hints;

  /** The first node is the root. */
  UnfoldingInvariant(Automaton automaton, List<Node> nodes, Control control, Budget budget) {
    this.automaton = automaton;
    this.nodes = nodes;
    this.searchBudget = budget;
    for (Node node : nodes) {
      indices.put(node, labels.size());
      labels.add(label(node, control));
    }
  }

  private Label label(Node node, Control control) {
    Map<Variable, Term> names = new HashMap<>();
    node.data.variables().forEach(v -> names.put(v, Terms.fresh("y", v.sort())));
    List<Term> parts = new ArrayList<>(List.of(Rewriter.substitute(node.data.body(), names)));
    Term ordinary = Rewriter.replaceAtoms(node.data.body(), a -> Macro.isMacro(a) ? Terms.TRUE : a);
    Skeleton data = Skeleton.of(ordinary, control::number);
    Map<Integer, Term> atoms = new HashMap<>();
    for (BitSet clause : node.control) {
      if (!data.needsOneOf(clause)) {
        parts.add(
            Terms.or(
                clause.stream()
                    .mapToObj(p -> atoms.computeIfAbsent(p, k -> anyAtom(control.predicate(k))))
                    .toList()));
      }
    }
    return new Label(
        Existential.of(Terms.and(parts), v -> !automaton.parameters().contains(v)), names);
  }

  private static Term anyAtom(Predicate predicate) {
    return Terms.atom(predicate, predicate.sorts().stream().map(s -> Terms.fresh("y", s)).toList());
  }

  @Override
  public int size() {
    return labels.size();
  }

  @Override
  public Clause clause(int index) {
    Existential pattern = labels.get(index).pattern();
    return new Clause(pattern.variables(), Macro.expand(pattern.body()));
  }

  @Override
  public List<Cover> initial() {
    return hints().initial();
  }

  @Override
  public Map<Event, List<Cover>> successors(int index) {
    return hints().successors().get(index);
  }

  private synchronized Hints hints() {
    if (hints == null) {
      Budget budget = Invariant.budgetAfter(searchBudget);
      try (Solver solver = Solver.open(budget)) {
        solver.limit(PATIENCE);
        hints = new Hinter(solver, budget).all();
      }
    }
    return hints;
  }

  /** Completes the instances that the search knows by terms for the variables of its clauses. */
  private final class Hinter {
    private final Solver solver;
    private final Budget budget;
    private final Stepper stepper;

    Hinter(Solver solver, Budget budget) {
      this.solver = solver;
      this.budget = budget;
      this.stepper = new Stepper(automaton, solver, budget);
    }

    Hints all() {
      Set<Variable> parameters = Set.copyOf(automaton.parameters());
      List<Cover> initial =
          covers(stepper.normalise(automaton.start()), targets(nodes.get(0)), Map.of(), parameters);
      List<Map<Event, List<Cover>>> successors = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        Label label = labels.get(i);
        Map<Event, List<Cover>> byEvent = new LinkedHashMap<>();
        for (Node child : nodes.get(i).children()) {
          List<Variable> inputs = SymbolicWord.inputs(child.event());
          Set<Variable> visible = new HashSet<>(parameters);
          visible.addAll(label.pattern().variables());
          visible.addAll(inputs);
          List<Target> targets = targets(child);
          if (!targets.isEmpty()) {
            Term premise = stepper.step(label.pattern().body(), child.event(), inputs);
            byEvent.put(child.event(), covers(premise, targets, label.names(), visible));
          }
        }
        successors.add(byEvent);
      }
      return new Hints(initial, successors);
    }

    private List<Target> targets(Node node) {
      if (node.cover != null) {
        return node.cover;
      }
      Map<Variable, Term> instance = new HashMap<>();
      Frontier frontier = node.frontier;
      if (frontier != null) {
        Map<Variable, Term> inputs = new HashMap<>();
        for (Variable input : frontier.inputs()) {
          inputs.put(input, Terms.input(inputs.size(), input.sort()));
        }
        for (Variable variable : node.data.variables()) {
          instance.put(variable, Rewriter.substitute(frontier.definition(variable), inputs));
        }
      }
      return List.of(new Target(node, instance));
    }

    private List<Cover> covers(
        Term premise, List<Target> targets, Map<Variable, Term> source, Set<Variable> visible) {
      List<Cover> known = new ArrayList<>();
      List<Existential> rests = new ArrayList<>();
      for (Target target : targets) {
        int index = Objects.requireNonNull(indices.get(target.node()));
        Label label = labels.get(index);
        Map<Variable, Term> instance = new LinkedHashMap<>();
        target
            .instance()
            .forEach(
                (variable, term) ->
                    instance.put(
                        (Variable) Objects.requireNonNull(label.names().get(variable)),
                        Rewriter.substitute(term, source)));
        instance.values().removeIf(term -> !visible.containsAll(Subterms.freeVariables(term)));
        known.add(new Cover(index, instance));
        rests.add(rest(label.pattern(), instance));
      }
      if (rests.stream().allMatch(rest -> rest.variables().isEmpty())) {
        return known;
      }
      List<Cover> covers = new ArrayList<>();
      Optional<List<CoverSearch.Match>> matches =
          CoverSearch.find(premise, rests, ROUNDS, solver, budget);
      for (CoverSearch.Match match : matches.orElse(List.of())) {
        Cover partial = known.get(match.pattern());
        Map<Variable, Term> instance = new LinkedHashMap<>(partial.instance());
        List<Variable> own = open(labels.get(partial.clause()).pattern(), partial.instance());
        for (int i = 0; i < own.size(); i++) {
          Term term = match.instance().get(rests.get(match.pattern()).variables().get(i));
          if (term != null && visible.containsAll(Subterms.freeVariables(term))) {
            instance.put(own.get(i), term);
          }
        }
        covers.add(new Cover(partial.clause(), instance));
      }
      return (matches.isPresent() ? covers : known).stream().distinct().toList();
    }

    private static List<Variable> open(Existential pattern, Map<Variable, Term> instance) {
      return pattern.variables().stream().filter(v -> !instance.containsKey(v)).toList();
    }

    /** The open variables are renamed, because a clause may be its own successor. */
    private static Existential rest(Existential pattern, Map<Variable, Term> instance) {
      Map<Variable, Term> values = new HashMap<>(instance);
      List<Variable> renamed = new ArrayList<>();
      for (Variable variable : open(pattern, instance)) {
        renamed.add(Terms.fresh("y", variable.sort()));
        values.put(variable, renamed.get(renamed.size() - 1));
      }
      Term body = Rewriter.substitute(pattern.body(), values);
      return new Existential(renamed, body, Subterms.atoms(body));
    }
  }
}
