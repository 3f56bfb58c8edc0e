package foa.pa.program.proof;

import foa.core.budget.Budget;
import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Solver;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.model.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the {@link Ledger}s of a program: for each counter, and for sums and differences of two.
 */
final class Ledgers {
  private static final int MOST_COUNTERS = 32;
  private static final int MOST_PAIRED = 6;

  private final StepGraph graph;
  private final List<Step> transactions;
  private final Solver solver;
  private final Budget budget;
  private final List<Ledger> found = new ArrayList<>();

  private Ledgers(StepGraph graph, Solver solver, Budget budget) {
    this.graph = graph;
    this.transactions = Ledger.transactions(graph);
    this.solver = solver;
    this.budget = budget;
  }

  static List<Ledger> of(StepGraph graph, Solver solver, Budget budget) {
    return new Ledgers(graph, solver, budget).find();
  }

  private List<Ledger> find() {
    List<Variable> counters =
        transactions.stream()
            .filter(step -> !step.boots())
            .flatMap(step -> step.updates().keySet().stream())
            .filter(
                variable ->
                    graph.program().names().containsKey(variable) && !graph.isPooled(variable))
            .distinct()
            .sorted(
                Comparator.comparing(variable -> !graph.program().globals().containsKey(variable)))
            .limit(MOST_COUNTERS)
            .toList();
    Set<Term> bounded = new HashSet<>();
    for (Variable counter : counters) {
      signed(counter).stream().filter(this::add).forEach(bounded::add);
    }
    for (int i = 0; i < Math.min(counters.size(), MOST_PAIRED); i++) {
      for (int j = 0; j < i; j++) {
        List<Variable> pair = List.of(counters.get(j), counters.get(i));
        boolean together =
            transactions.stream()
                .anyMatch(step -> !step.boots() && step.updates().keySet().containsAll(pair));
        for (Term one : signed(pair.get(0))) {
          for (Term other : signed(pair.get(1))) {
            if (together || !bounded.contains(one) || !bounded.contains(other)) {
              add(Terms.add(one, other));
            }
          }
        }
      }
    }
    return found;
  }

  private static List<Term> signed(Variable counter) {
    return List.of(counter, Terms.times(Rational.MINUS_ONE, counter));
  }

  private boolean add(Term total) {
    long[] rises = new long[transactions.size()];
    for (int i = 0; i < rises.length; i++) {
      Optional<Rational> least = leastChange(total, transactions.get(i));
      if (least.isEmpty() || least.get().numerator().bitLength() > 31) {
        return false;
      }
      rises[i] = least.get().numerator().longValue();
    }
    List<Map<Integer, Long>> shares = new ArrayList<>();
    graph.program().routines().forEach(routine -> shares.add(Map.of()));
    Ledger draft = new Ledger(found.size(), total, 0, shares, graph);
    // A creator pays for its threads, so their shares come first; they are mostly later routines.
    for (int pass = 0; pass < 3; pass++) {
      for (int routine = shares.size() - 1; routine >= 0; routine--) {
        shares.set(routine, largestShares(routine, rises, draft));
      }
    }
    Ledger ledger = new Ledger(found.size(), total, -draft.share(Program.MAIN, 0), shares, graph);
    return IntStream.range(0, rises.length)
            .allMatch(i -> ledger.cost(transactions.get(i)) <= rises[i])
        && found.add(ledger);
  }

  private Optional<Rational> leastChange(Term total, Step step) {
    Term change = Ledger.change(total, step);
    if (change instanceof Numeral numeral) {
      return Optional.of(numeral.value());
    }
    solver.push();
    solver.add(step.guard());
    Optional<Rational> least = Queries.least(solver, change);
    solver.pop();
    return least;
  }

  /** Shortest distances from the routine's start, raised until none is negative (Bellman-Ford). */
  private Map<Integer, Long> largestShares(int routine, long[] rises, Ledger draft) {
    int[] own =
        IntStream.range(0, rises.length)
            .filter(i -> transactions.get(i).routine() == routine)
            .toArray();
    long[] gains =
        Arrays.stream(own).mapToLong(i -> rises[i] - draft.transfer(transactions.get(i))).toArray();
    Map<Integer, Long> distances = new TreeMap<>(Map.of(0, 0L));
    boolean changed = true;
    for (int round = 0; changed && round <= distances.size(); round++) {
      budget.check();
      changed = false;
      for (int i = 0; i < own.length; i++) {
        Step step = transactions.get(own[i]);
        Long before = distances.get(step.from());
        if (before != null
            && before + gains[i] < distances.getOrDefault(step.to(), Long.MAX_VALUE)) {
          distances.put(step.to(), before + gains[i]);
          changed = true;
        }
      }
    }
    long least = Collections.min(distances.values());
    distances.replaceAll((node, distance) -> distance - least);
    distances.values().removeIf(share -> share == 0);
    return changed || least < Integer.MIN_VALUE ? Map.of() : distances;
  }
}
