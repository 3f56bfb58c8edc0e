package foa.pa.program.proof;

import foa.core.budget.Budget;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Solver;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.proof.Assertion.Instance;
import foa.pa.program.proof.Obligation.Goal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A set of assertions and valid Hoare triples (Farzan, Kincaid and Podelski, POPL 2015). It starts
 * with {@code false} alone. A step that sets none of an assertion's variables leaves it alone.
 * Triples, and the preconditions that were tried in vain, are kept from round to round.
 */
final class ProofSpace {
  /** Instances of known assertions are tried for up to this many threads. */
  private static final int MOST_ARRANGED = 4;

  /** A step as one thread takes it, with the ghosts and facts of the ledgers in use. */
  private record Context(Command command, Term facts, Set<Variable> tested) {}

  private final StepGraph graph;
  private final Budget budget;
  private final List<Assertion> assertions = new ArrayList<>();
  private final Map<Term, Assertion> byFormula = new HashMap<>();
  private final List<Ledger> ledgers = new ArrayList<>();
  private final Map<Goal, Obligation> obligations = new LinkedHashMap<>();
  private final Map<List<Integer>, Context> contexts = new HashMap<>();

  ProofSpace(StepGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    declare(Terms.FALSE, 0);
  }

  StepGraph graph() {
    return graph;
  }

  /** The first is {@code false}. */
  List<Assertion> assertions() {
    return assertions;
  }

  List<Ledger> ledgers() {
    return ledgers;
  }

  /** Adds an assertion over the threads below {@code arity}. */
  Assertion declare(Term formula, int arity) {
    Assertion assertion =
        new Assertion(assertions.size(), formula, arity, Subterms.freeVariables(formula));
    assertions.add(assertion);
    byFormula.put(formula, assertion);
    return assertion;
  }

  /** A formula about particular threads as an instance of an assertion, which is added if new. */
  Instance instance(Term formula) {
    List<Integer> threads = Indexed.threads(formula);
    int arity = threads.size();
    for (List<Integer> order :
        arity > MOST_ARRANGED ? List.<List<Integer>>of() : Indexed.arrangements(arity, arity)) {
      List<Integer> arranged = order.stream().map(threads::get).toList();
      Assertion known = byFormula.get(Indexed.rename(formula, arranged::indexOf));
      if (known != null) {
        return new Instance(known, arranged);
      }
    }
    Term general = Indexed.rename(formula, threads::indexOf);
    Assertion known = byFormula.get(general);
    return new Instance(known != null ? known : declare(general, arity), threads);
  }

  /** Lets triples assume a ledger. The triples so far stay valid, and more may now be. */
  void use(Ledger ledger) {
    if (ledgers.stream().noneMatch(known -> known.index() == ledger.index())) {
      ledgers.add(ledger);
      contexts.clear();
      obligations.replaceAll(
          (goal, old) -> {
            Obligation renewed = derive(goal);
            old.premises.forEach(renewed::add);
            return renewed;
          });
    }
  }

  /** The cases of who takes a step: each thread of the assertion and then another, or nobody. */
  List<Goal> cases(Assertion post, int step) {
    return graph.isPooled(graph.steps().get(step))
        ? IntStream.rangeClosed(0, post.arity())
            .mapToObj(actor -> new Goal(post, step, actor))
            .toList()
        : List.of(new Goal(post, step, Indexed.NOBODY));
  }

  /** The obligation, which is kept from now on, so that triples can be added to it. */
  Obligation obligation(Goal goal) {
    return obligations.computeIfAbsent(goal, this::derive);
  }

  /** The obligation with its triples, for reading. */
  Obligation peek(Goal goal) {
    Obligation known = obligations.get(goal);
    return known != null ? known : derive(goal);
  }

  /** The obligations that may have triples beyond the one that leaves the assertion alone. */
  Collection<Obligation> obligations() {
    return obligations.values();
  }

  /** The preconditions of the triples. */
  Collection<List<Instance>> premises(Goal goal) {
    Obligation known = obligations.get(goal);
    if (known != null) {
      return known.premises;
    }
    return sets(goal) ? List.of() : List.of(List.of(goal.post().itself()));
  }

  private boolean sets(Goal goal) {
    return !Collections.disjoint(
        context(goal).command().updates().keySet(), goal.post().variables());
  }

  private Obligation derive(Goal goal) {
    Context context = context(goal);
    return new Obligation(goal, context.command(), context.facts());
  }

  private Context context(Goal goal) {
    return contexts.computeIfAbsent(
        List.of(goal.step(), goal.actor(), goal.threads()),
        unused -> {
          Step step = graph.steps().get(goal.step());
          Command command = Command.of(step, goal.actor(), graph);
          Term facts = Terms.TRUE;
          for (Ledger ledger : ledgers) {
            command = command.then(ledger.ghost(step, goal.actor()));
            if (!step.boots()) {
              facts =
                  Terms.and(
                      facts,
                      ledger.fact(step, IntStream.range(0, goal.threads()).boxed().toList()));
            }
          }
          return new Context(
              command, facts, Subterms.freeVariables(Terms.and(facts, command.guard())));
        });
  }

  /** Adds each valid triple whose precondition is true, or one assertion over related variables. */
  void saturate(Solver solver) {
    for (Assertion post : assertions) {
      for (int step = 0; step < graph.steps().size(); step++) {
        budget.check();
        for (Goal goal : cases(post, step)) {
          if (post.index() == 0
              || sets(goal)
              || !Collections.disjoint(context(goal).tested(), post.variables())) {
            saturate(obligation(goal), solver);
          }
        }
      }
    }
  }

  void saturate(Obligation obligation, Solver solver) {
    if (obligation.isUnconditional() || obligation.tried == assertions.size()) {
      return;
    }
    List<Instance> candidates =
        instances(obligation, Math.max(0, obligation.tried), obligation.variables::containsAll);
    candidates.removeIf(candidate -> obligation.premises.contains(List.of(candidate)));
    solver.push();
    solver.add(obligation.violation);
    if (obligation.tried < 0 && Queries.refutes(solver, List.of())) {
      obligation.add(List.of());
    } else {
      Queries.refuted(solver, candidates, Instance::formula)
          .forEach(valid -> obligation.add(List.of(valid)));
    }
    solver.pop();
    obligation.tried = assertions.size();
  }

  /** The instances for an obligation's threads, from a position on, whose variables pass a test. */
  List<Instance> instances(Obligation obligation, int from, Function<Set<Variable>, Boolean> test) {
    List<Instance> instances = new ArrayList<>();
    int threads = obligation.goal.threads();
    for (Assertion assertion : assertions.subList(Math.max(1, from), assertions.size())) {
      budget.check();
      if (assertion.arity() > 0 && threads > MOST_ARRANGED) {
        continue;
      }
      for (List<Integer> arranged : Indexed.arrangements(assertion.arity(), threads)) {
        Instance instance = new Instance(assertion, arranged);
        if (test.apply(
            arranged.isEmpty()
                ? assertion.variables()
                : Subterms.freeVariables(instance.formula()))) {
          instances.add(instance);
        }
      }
    }
    return instances;
  }
}
