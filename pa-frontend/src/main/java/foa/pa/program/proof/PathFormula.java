package foa.pa.program.proof;

import foa.core.budget.Budget;
import foa.core.formula.Comparison;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.pa.program.encoding.Step;
import foa.pa.program.encoding.StepGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a run. State k is the one before turn k, and {@code x#k} is the value that
 * {@code x} has from state k until it is next set.
 */
final class PathFormula {
  /**
   * A constraint of one turn, which is the program's own unless it is a ledger's.
   *
   * @param narrow whether a proof that needs it is less likely to carry over to other runs
   * @param defines the new value that it bounds, if it is part of an assignment
   */
  record Part(
      int turn, Term formula, @Nullable Ledger ledger, boolean narrow, @Nullable Term defines) {}

  private final Map<Variable, NavigableSet<Integer>> versions = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();

  /** With {@code drifts}, loops may run on; narrow parts then say that they do not. */
  PathFormula(
      List<Turn> run,
      StepGraph graph,
      List<Ledger> ledgers,
      @Nullable Drifts drifts,
      Budget budget) {
    Map<Integer, Integer> lastTurns = new TreeMap<>();
    for (int turn = 0; turn < run.size(); turn++) {
      lastTurns.put(run.get(turn).thread(), turn);
    }
    lastTurns.remove(Indexed.NOBODY);
    for (int turn = 0; turn < run.size(); turn++) {
      budget.check();
      Step step = graph.steps().get(run.get(turn).step());
      int thread = run.get(turn).thread();
      int now = turn;
      lastTurns.values().removeIf(last -> last < now);
      for (Ledger ledger : step.boots() ? List.<Ledger>of() : ledgers) {
        count(turn, ledger, ledger.fact(step, lastTurns.keySet()), ledger.ghost(step, thread));
      }
      step.inputs().values().forEach(input -> renew(input, now));
      take(
          turn,
          Command.of(step, thread, graph),
          Optional.ofNullable(drifts)
              .flatMap(all -> all.after(step))
              .map(drift -> drift.by(thread, graph)));
    }
  }

  /**
   * A share is known only from the step that its thread takes next. So proofs that use it follow
   * the thread as the automaton does, backwards.
   */
  private void count(int turn, Ledger ledger, Term fact, Command ghost) {
    for (Term formula : List.of(fact, ghost.guard())) {
      if (!formula.isTrue()) {
        parts.add(new Part(turn, at(formula, turn), ledger, false, null));
      }
    }
    ghost.updates().keySet().forEach(variable -> renew(variable, turn + 1));
  }

  private void take(int turn, Command step, Optional<Command> drift) {
    renew(Drifts.ROUNDS, turn);
    Term rounds = at(Drifts.ROUNDS, turn);
    Command command =
        drift.map(it -> step.then(new Command(Terms.TRUE, it.updates()))).orElse(step);
    command.updates().keySet().forEach(variable -> renew(variable, turn + 1));
    command
        .updates()
        .forEach(
            (variable, value) -> {
              Term defined = at(variable, turn + 1);
              add(turn, Terms.eq(defined, at(value, turn)), false, defined);
            });
    if (drift.isPresent()) {
      add(turn, Terms.le(rounds, Terms.ZERO), true, null);
      add(
          turn,
          Terms.and(Terms.ge(rounds, Terms.ZERO), at(drift.get().guard(), turn + 1)),
          false,
          null);
    }
    for (Term conjunct : Subterms.conjuncts(command.guard())) {
      // Which thread a join waits for rarely matters, and it breaks the symmetry of the threads.
      add(turn, at(conjunct, turn), Subterms.freeVariables(conjunct).contains(Step.JOINED), null);
    }
  }

  private void renew(Variable variable, int state) {
    versions.computeIfAbsent(variable, unused -> new TreeSet<>()).add(state);
  }

  /** Halves of equations are separate parts, so that a proof can do with an inequality. */
  private void add(int turn, Term formula, boolean narrow, @Nullable Term defines) {
    for (Term conjunct : Subterms.conjuncts(formula)) {
      for (Term half : conjunct instanceof Comparison ? Clauses.of(conjunct) : List.of(conjunct)) {
        parts.add(new Part(turn, half, null, narrow, defines));
      }
    }
  }

  /** Some of the parts, the last first, without the assignments whose value none of them reads. */
  List<Part> parts(Predicate<Part> wanted) {
    List<Part> kept = new ArrayList<>();
    Set<Term> read = new HashSet<>();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      if (wanted.test(part) && (part.defines() == null || read.contains(part.defines()))) {
        kept.add(part);
        read.addAll(Subterms.freeVariables(part.formula()));
      }
    }
    return kept;
  }

  /** A term's value in a state. */
  Term at(Term term, int state) {
    return Rewriter.substitute(
        term,
        variable -> {
          Integer version =
              versions.getOrDefault(variable, Collections.emptyNavigableSet()).floor(state);
          return Terms.variable(variable.name() + "#" + (version == null ? 0 : version), Sort.INT);
        });
  }

  /** A term over the values of one state, as one over the variables. */
  static Term timeless(Term term) {
    return Rewriter.substitute(
        term,
        variable ->
            Terms.variable(
                variable.name().substring(0, variable.name().lastIndexOf('#')), Sort.INT));
  }
}
