package foa.pa.program.proof;

import foa.core.formula.Numeral;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What further rounds of a loop would do to its counters. A run that stays impossible when its
 * loops may go on for longer has a proof that does not count their rounds, such as {@code x == i}.
 * Zero further rounds are always allowed, so a poor guess costs nothing but time.
 */
final class Drifts {
  /** The number of further rounds. */
  static final Variable ROUNDS = Terms.variable("$$rounds", Sort.INT);

  private static final int LONGEST_CYCLE = 16;

  private final StepGraph graph;
  private final Map<List<Integer>, List<Step>> outgoing = new HashMap<>();
  private final Map<List<Integer>, Optional<Command>> known = new HashMap<>();

  Drifts(StepGraph graph) {
    this.graph = graph;
    for (Step step : Ledger.transactions(graph)) {
      outgoing
          .computeIfAbsent(List.of(step.routine(), step.from()), unused -> new ArrayList<>())
          .add(step);
    }
  }

  /**
   * If a step ends at the head of a loop with counters: their values after {@link #ROUNDS} more
   * rounds, with a guard over those new values which says that the last round was possible.
   */
  Optional<Command> after(Step step) {
    if (step.to() == Step.NOWHERE || !graph.census().graph(step.routine()).isLoopHead(step.to())) {
      return Optional.empty();
    }
    return known.computeIfAbsent(
        List.of(step.routine(), step.to()), unused -> drift(cycle(step.routine(), step.to())));
  }

  /** The steps of one further round after a step, if they can be repeated by one thread alone. */
  List<Step> round(Step step) {
    List<Step> cycle = after(step).isEmpty() ? List.of() : cycle(step.routine(), step.to());
    return cycle.stream().allMatch(it -> it.creates() < 0 && graph.joins(it) == null)
        ? cycle
        : List.of();
  }

  /** A shortest way round, or no steps. */
  private List<Step> cycle(int routine, int head) {
    Deque<List<Step>> ways = new ArrayDeque<>(List.of(List.of()));
    Set<Integer> seen = new HashSet<>();
    while (!ways.isEmpty() && ways.element().size() < LONGEST_CYCLE) {
      List<Step> way = ways.remove();
      int at = way.isEmpty() ? head : way.get(way.size() - 1).to();
      for (Step step : outgoing.getOrDefault(List.of(routine, at), List.of())) {
        List<Step> longer = Stream.concat(way.stream(), Stream.of(step)).toList();
        if (step.to() == head) {
          return longer;
        }
        if (seen.add(step.to())) {
          ways.add(longer);
        }
      }
    }
    return List.of();
  }

  private Optional<Command> drift(List<Step> cycle) {
    Command round = new Command(Terms.TRUE, Map.of());
    for (Step step : cycle) {
      round = round.then(new Command(step.guard(), step.updates()));
    }
    Map<Variable, Term> ahead = new LinkedHashMap<>();
    Map<Variable, Term> back = new HashMap<>();
    round
        .updates()
        .forEach(
            (variable, value) -> {
              if (Terms.subtract(value, variable) instanceof Numeral change
                  && change.value().signum() != 0) {
                ahead.put(variable, Terms.add(variable, Terms.times(change.value(), ROUNDS)));
                back.put(variable, Terms.subtract(variable, change));
              }
            });
    Set<Variable> written = round.updates().keySet();
    Term possible =
        Terms.and(
            Subterms.conjuncts(round.guard()).stream()
                .filter(
                    it ->
                        Subterms.freeVariables(it).stream()
                            .allMatch(
                                read ->
                                    back.containsKey(read)
                                        || (graph.state().contains(read)
                                            && !written.contains(read))))
                .toList());
    Term guard = Terms.or(Terms.le(ROUNDS, Terms.ZERO), Rewriter.substitute(possible, back));
    return ahead.isEmpty() ? Optional.empty() : Optional.of(new Command(guard, ahead));
  }
}
