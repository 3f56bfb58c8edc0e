package foa.pa.program.proof;

import foa.core.formula.Linear;
import foa.core.formula.Rational;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.Checker;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import foa.pa.program.model.Program;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A counting argument, which Hoare triples about finitely many threads cannot make: at all times
 * {@code total >= base +} the sum, over all threads, of the share that a thread's location gives
 * it. Shares are never negative, so the sum over any few different threads is a bound too, and
 * triples may assume it. A ghost variable holds each thread's share.
 *
 * <p>This holds by induction if each step raises the total by at least its {@link #cost}.
 *
 * @param shares for each routine, the share at each location; it is 0 where none is listed
 */
record Ledger(int index, Term total, long base, List<Map<Integer, Long>> shares, StepGraph graph) {
  long share(int routine, int node) {
    return shares.get(routine).getOrDefault(node, 0L);
  }

  /** The ghost that holds a pooled thread's share, before it is marked with that thread. */
  Variable pooledGhost() {
    return Terms.variable("$$share" + index, Sort.INT);
  }

  private Variable singleGhost(int routine) {
    return Terms.variable(
        "$$share"
            + index
            + "_"
            + graph.program().routines().get(routine).name()
            + (routine == Program.MAIN ? "" : "'" + routine),
        Sort.INT);
  }

  private boolean hasShares(int routine) {
    return !shares.get(routine).isEmpty();
  }

  /** The ghosts of the single routines. */
  List<Variable> singleGhosts() {
    return IntStream.range(0, shares.size())
        .filter(routine -> graph.census().isSingle(routine) && hasShares(routine))
        .mapToObj(this::singleGhost)
        .toList();
  }

  /** What a step tells about its thread's share, and does to it. */
  Command ghost(Step step, int thread) {
    Variable ghost =
        thread == Indexed.NOBODY ? singleGhost(step.routine()) : Indexed.of(pooledGhost(), thread);
    long before = step.boots() ? 0 : share(step.routine(), step.from());
    return new Command(
        before == 0 ? Terms.TRUE : Terms.ge(ghost, Terms.number(before)),
        Map.of(ghost, Terms.number(share(step.routine(), step.to()))));
  }

  /**
   * What holds before a step, unless it is the first, for these different pooled threads. Before a
   * join the ended thread has just given up its share, which still counts.
   */
  Term fact(Step step, Collection<Integer> threads) {
    List<Variable> ghosts = new ArrayList<>(singleGhosts());
    if (IntStream.range(0, shares.size())
        .anyMatch(routine -> !graph.census().isSingle(routine) && hasShares(routine))) {
      threads.forEach(thread -> ghosts.add(Indexed.of(pooledGhost(), thread)));
    }
    Linear sum = new Linear().add(Rational.of(base + taken(step)));
    List<Term> facts = new ArrayList<>();
    for (Variable ghost : ghosts) {
      sum.add(Rational.ONE, ghost);
      facts.add(Terms.ge(ghost, Terms.ZERO));
    }
    facts.add(Terms.ge(total, sum.toTerm()));
    return Terms.and(facts);
  }

  /** By how much a transaction raises the bound, with the thread that it starts or joins. */
  long cost(Step step) {
    return share(step.routine(), step.to())
        - (step.boots() ? -base : share(step.routine(), step.from()))
        + transfer(step);
  }

  /**
   * The share that a transaction gives to a new thread, less that which it takes from an ended one.
   */
  long transfer(Step step) {
    return (step.creates() < 0 ? 0 : share(step.creates(), 0)) - taken(step);
  }

  private long taken(Step step) {
    Set<Integer> joined = graph.joins(step);
    if (joined == null || !graph.census().joinsAreUnique()) {
      return 0;
    }
    return graph.steps().stream()
        .filter(end -> end.kind() == Step.Kind.END && joined.contains(end.routine()))
        .mapToLong(end -> share(end.routine(), end.from()))
        .min()
        .orElse(0);
  }

  /** By how much a step changes a total. Before the program starts, a total counts as 0. */
  static Term change(Term total, Step step) {
    Term after = Rewriter.substitute(total, step.updates());
    return step.boots() ? after : Terms.subtract(after, total);
  }

  /**
   * The steps that the induction is over: a run ends at its failure, and other letters only hand
   * over.
   */
  static List<Step> transactions(StepGraph graph) {
    return graph.steps().stream()
        .filter(step -> step.kind() == Step.Kind.RUN && !graph.fails(step))
        .toList();
  }

  /** The steps of the induction. */
  List<Checker.Lemma> lemmas() {
    List<Checker.Lemma> lemmas = new ArrayList<>();
    for (Step step : transactions(graph)) {
      lemmas.add(
          new Checker.Lemma(
              "%s rises by at least %s from %s to %s"
                  .formatted(
                      CText.of(total),
                      cost(step),
                      graph.describe(step.routine(), step.from()),
                      graph.describe(step.routine(), step.to())),
              Terms.and(step.guard(), Terms.lt(change(total, step), Terms.number(cost(step))))));
    }
    return lemmas;
  }

  /** The argument in words. */
  String describe() {
    Set<String> parts = new LinkedHashSet<>();
    for (int routine = 0; routine < shares.size(); routine++) {
      int owner = routine;
      shares
          .get(routine)
          .forEach((node, share) -> parts.add(share + " at " + graph.describe(owner, node)));
    }
    String listed =
        parts.stream().limit(8).collect(Collectors.joining(", "))
            + (parts.size() > 8 ? ", ..." : "");
    String ghost = pooledGhost().name();
    Term sum = parts.isEmpty() ? Terms.ZERO : Terms.variable("sum(" + ghost + ")", Sort.INT);
    return CText.of(Terms.ge(total, Terms.add(sum, Terms.number(base))))
        + (parts.isEmpty() ? "" : ", where a thread's " + ghost + " is " + listed);
  }
}
