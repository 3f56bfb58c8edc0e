package foa.pa.program.proof;

import foa.core.budget.GaveUp;
import foa.core.formula.Comparison;
import foa.core.formula.Linear;
import foa.core.formula.Rational;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Interpolator;
import foa.core.solver.Solver;
import foa.pa.program.encoding.Step;
import foa.pa.program.proof.Assertion.Instance;
import foa.pa.program.proof.Obligation.Goal;
import foa.pa.program.proof.PathFormula.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Extends a proof space until it rules out one impossible run.
 *
 * <p>The run is first cut down to a minimal contradiction that lies as near to the failure as it
 * can, since that one is likeliest to hold for other runs and more threads. Then triples are chosen
 * from the last turn back. Each assertion that is needed in a state follows from the cut-down turns
 * before it, so a precondition always exists: at worst the weakest one. A precondition speaks only
 * of the threads of its postcondition and its step, which keeps quantifiers out of the automaton.
 */
final class Refiner {
  /** The solver for triples, the one that holds the start of the run, and the interpolator. */
  record Solvers(Solver triples, Solver prefix, Interpolator interpolator) {}

  private static final int ROUNDS_PER_SECOND_TRY = 8;

  private final ProofSpace space;
  private final Solvers solvers;
  private final List<Turn> run;
  private final PathFormula path;
  private final List<Term> turns = new ArrayList<>();
  private final List<List<Term>> interpolants = new ArrayList<>();

  Refiner(ProofSpace space, Solvers solvers, List<Turn> run, PathFormula path) {
    this.space = space;
    this.solvers = solvers;
    this.run = run;
    this.path = path;
  }

  /** Learns from the run. Rounds differ in their choices, so that no one habit goes on forever. */
  void refine(int round) {
    List<Part> plain = core(part -> part.ledger() == null);
    // Counting stands in for the initial values, which tie a proof to one number of threads.
    boolean counts = plain.stream().anyMatch(part -> part.turn() == 0);
    boolean both = round % ROUNDS_PER_SECOND_TRY == 0;
    List<Part> counted = counts || both ? core(part -> true) : plain;
    learn(counted, round % 2 == 1);
    if (both && !counted.equals(plain)) {
      learn(plain, true);
    }
    space.saturate(solvers.triples());
  }

  private void learn(List<Part> core, boolean weak) {
    turns.clear();
    turns.addAll(Collections.nCopies(run.size(), Terms.TRUE));
    for (Part part : core) {
      turns.set(part.turn(), Terms.and(turns.get(part.turn()), part.formula()));
      if (part.ledger() != null) {
        space.use(part.ledger());
      }
    }
    interpolate(weak);
    int known = space.assertions().size();
    chooseTriples(false);
    // Bounds on sums tend to grow by a summand with each thread, where bounds on each would do.
    if (space.assertions().stream().skip(known).anyMatch(it -> Clauses.boundsSum(it.formula()))) {
      chooseTriples(true);
    }
  }

  private List<Part> core(Predicate<Part> allowed) {
    List<Part> preferred = path.parts(allowed.and(part -> !part.narrow()));
    if (!Queries.refutes(
        solvers.prefix(), List.of(Terms.and(preferred.stream().map(Part::formula).toList())))) {
      preferred = path.parts(allowed);
      preferred.sort(Comparator.comparing(Part::narrow));
    }
    return Queries.preferredCore(solvers.prefix(), preferred, Part::formula);
  }

  /**
   * Gives each state the clauses of its interpolant. SMTInterpol's say what the start of the run
   * guarantees. The {@code weak} ones, from the reversed run, say what its end needs.
   */
  private void interpolate(boolean weak) {
    List<Term> parts = new ArrayList<>(turns.stream().filter(turn -> !turn.isTrue()).toList());
    if (weak) {
      Collections.reverse(parts);
    }
    Deque<Term> found =
        new ArrayDeque<>(
            solvers
                .interpolator()
                .interpolate(parts)
                .orElseThrow(
                    () -> new GaveUp("the solvers disagree on whether a run is possible")));
    interpolants.clear();
    List<Term> current = List.of();
    for (Term turn : turns) {
      interpolants.add(current);
      if (!turn.isTrue() && !found.isEmpty()) {
        Term next = weak ? Terms.not(found.removeLast()) : found.removeFirst();
        current =
            solvers
                .triples()
                .eliminateQuantifiers(next)
                .map(PathFormula::timeless)
                .map(Clauses::of)
                .orElse(List.of());
      }
    }
  }

  private void chooseTriples(boolean byBounds) {
    for (Term turn : turns) {
      solvers.prefix().push();
      solvers.prefix().add(turn);
    }
    Set<Instance> needed = Set.of(space.assertions().get(0).itself());
    for (int turn = run.size() - 1; turn >= 0; turn--) {
      solvers.prefix().pop();
      Set<Instance> before = new LinkedHashSet<>();
      for (Instance post : needed) {
        before.addAll(new Choosing(post, turn).precondition(byBounds));
      }
      needed = before;
    }
  }

  /** The choice of one triple. Its formulas number the threads as the obligation does. */
  private final class Choosing {
    private final int turn;
    private final List<Integer> threads;
    private final Obligation obligation;

    Choosing(Instance post, int turn) {
      this.turn = turn;
      this.threads = new ArrayList<>(post.threads());
      int actor = run.get(turn).thread();
      if (actor != Indexed.NOBODY && !threads.contains(actor)) {
        threads.add(actor);
      }
      this.obligation =
          space.obligation(
              new Goal(post.assertion(), run.get(turn).step(), threads.indexOf(actor)));
    }

    List<Instance> precondition(boolean byBounds) {
      space.saturate(obligation, solvers.triples());
      List<Instance> chosen = null;
      for (List<Instance> premise : obligation.premises) {
        List<Term> formulas = premise.stream().map(Instance::formula).toList();
        if (!(byBounds && formulas.stream().anyMatch(Clauses::boundsSum))
            && implied(formulas).size() == formulas.size()) {
          chosen = premise;
          break;
        }
      }
      if (chosen == null) {
        chosen = newPremise(byBounds).stream().map(space::instance).toList();
        obligation.add(chosen);
      }
      return chosen.stream().map(instance -> instance.renamed(threads::get)).toList();
    }

    private List<Term> newPremise(boolean byBounds) {
      Set<Term> candidates = new LinkedHashSet<>();
      candidates.addAll(
          implied(
              space
                  .instances(
                      obligation,
                      0,
                      variables -> !Collections.disjoint(variables, obligation.variables))
                  .stream()
                  .map(Instance::formula)
                  .toList()));
      for (Term clause : interpolants.get(turn)) {
        if (threads.containsAll(Indexed.threads(clause))) {
          candidates.add(Indexed.rename(clause, threads::indexOf));
        }
      }
      List<Term> preferred = new ArrayList<>(candidates);
      if (byBounds) {
        candidates.stream()
            .filter(Clauses::boundsSum)
            .forEach(sum -> preferred.addAll(bounds((Comparison) sum)));
        preferred.sort(Comparator.comparing(Clauses::boundsSum));
      }
      Solver solver = solvers.triples();
      solver.push();
      solver.add(obligation.violation);
      boolean enough = Queries.refutes(solver, preferred);
      List<Term> chosen =
          enough ? Queries.preferredCore(solver, preferred, term -> term) : weakest();
      solver.pop();
      return chosen;
    }

    private Term inRun(Term term) {
      return path.at(Indexed.rename(term, threads::get), turn);
    }

    private List<Term> implied(List<Term> formulas) {
      return Queries.refuted(solvers.prefix(), formulas, formula -> Terms.not(inRun(formula)));
    }

    /** For each summand of {@code sum <= 0}, the upper bound that the run gives it. */
    private List<Term> bounds(Comparison sum) {
      List<Term> bounds = new ArrayList<>();
      Linear.of(sum.left())
          .factors()
          .forEach(
              (summand, factor) -> {
                Term opposite = Terms.times(Rational.of(-factor.signum()), summand);
                Queries.least(solvers.prefix(), inRun(opposite))
                    .ifPresent(
                        least ->
                            bounds.addAll(Clauses.of(Terms.ge(opposite, Terms.number(least)))));
              });
      return bounds;
    }

    private List<Term> weakest() {
      Step step = space.graph().steps().get(obligation.goal.step());
      List<Variable> inputs =
          step.inputs().values().stream().filter(obligation.variables::contains).toList();
      Term violation =
          solvers
              .triples()
              .eliminateQuantifiers(Terms.exists(inputs, obligation.violation))
              .orElseThrow(
                  () ->
                      new GaveUp("the solver Z3 found no precondition for a step of the program"));
      return Clauses.of(solvers.triples().simplify(Terms.not(violation)));
    }
  }
}
