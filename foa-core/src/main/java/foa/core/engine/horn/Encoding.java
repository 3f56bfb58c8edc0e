package foa.core.engine.horn;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.TransitionSystem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * An automaton as a transition system, with a flag for each predicate and one tuple of slots, which
 * predicates share unless they can clash. An atom means: the flag is set, and the slots hold these
 * arguments. So every path to the target is an accepting run. If no predicate is ever asked to hold
 * two tuples, every accepting run is such a path too.
 */
final class Encoding {
  /** Up to this size, Spacer gains from being told which flags exclude each other. */
  private static final int FEW_PREDICATES = 64;

  private final Automaton automaton;
  private final Rules rules;
  private final Map<Predicate, Variable> flags = new LinkedHashMap<>();
  private final Map<Predicate, List<Variable>> slots = new HashMap<>();
  private final Map<Variable, Variable> next = new LinkedHashMap<>();
  private final List<Variable> parameters = new ArrayList<>();
  private final Term exclusions;
  private final TransitionSystem system;

  /** Predicates that share their slots. */
  private record Group(List<Predicate> members, Map<Sort, List<Variable>> slots) {}

  Encoding(Automaton automaton, Rules rules, Company company, Budget budget) {
    this.automaton = automaton;
    this.rules = rules;
    List<Group> groups = new ArrayList<>();
    Set<Variable> inRules = new HashSet<>();
    for (Predicate predicate : rules.predicates()) {
      budget.check();
      flags.put(predicate, declare(Terms.fresh("b", Sort.BOOL)));
      slots.put(predicate, place(predicate, groups, company));
      rules.of(predicate).values().forEach(rule -> inRules.addAll(Subterms.freeVariables(rule)));
    }
    List<Term> kept = new ArrayList<>();
    for (Variable parameter : automaton.parameters()) {
      if (inRules.contains(parameter)) {
        parameters.add(declare(parameter));
        kept.add(Terms.eq(next(parameter), parameter));
      }
    }
    Term frame = Terms.and(kept);
    exclusions = exclusions(company);
    Term hint = flags.size() <= FEW_PREDICATES ? exclusions : Terms.TRUE;
    List<Term> steps = new ArrayList<>();
    for (Event event : automaton.alphabet()) {
      budget.check();
      List<Term> demands = new ArrayList<>(List.of(frame, hint));
      rulesAt(event).forEach((flag, rule) -> demands.add(Terms.implies(flag, stored(rule))));
      steps.add(Terms.and(demands));
    }
    List<Term> ends = new ArrayList<>();
    flags.forEach(
        (predicate, flag) -> ends.add(predicate.isFinal() ? Terms.TRUE : Terms.not(flag)));
    system =
        new TransitionSystem(
            List.copyOf(next.keySet()),
            List.copyOf(next.values()),
            Terms.and(frame, stored(rules.start())),
            steps,
            Terms.and(ends));
  }

  private Term exclusions(Company company) {
    List<Predicate> predicates = rules.predicates();
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < predicates.size(); i++) {
      List<Term> absent = new ArrayList<>();
      for (Predicate other : predicates.subList(0, i)) {
        if (!company.together(predicates.get(i), other)) {
          absent.add(Terms.not(flag(other)));
        }
      }
      parts.add(Terms.implies(flag(predicates.get(i)), Terms.and(absent)));
    }
    return Terms.and(parts);
  }

  /** Says that no two flags are set whose predicates are never present together. */
  Term exclusions() {
    return exclusions;
  }

  private Variable declare(Variable variable) {
    next.put(variable, Terms.fresh(variable.stem(), variable.sort()));
    return variable;
  }

  private Variable next(Variable variable) {
    return Objects.requireNonNull(next.get(variable));
  }

  private List<Variable> place(Predicate predicate, List<Group> groups, Company company) {
    if (predicate.sorts().isEmpty()) {
      return List.of();
    }
    Group group =
        groups.stream()
            .filter(g -> g.members().stream().noneMatch(other -> company.clash(predicate, other)))
            .findFirst()
            .orElseGet(() -> new Group(new ArrayList<>(), new EnumMap<>(Sort.class)));
    if (group.members().isEmpty()) {
      groups.add(group);
    }
    group.members().add(predicate);
    Map<Sort, Integer> used = new EnumMap<>(Sort.class);
    List<Variable> own = new ArrayList<>();
    for (Sort sort : predicate.sorts()) {
      List<Variable> ofSort = group.slots().computeIfAbsent(sort, unused -> new ArrayList<>());
      int index = used.merge(sort, 1, Integer::sum) - 1;
      if (index == ofSort.size()) {
        ofSort.add(declare(Terms.fresh("y", sort)));
      }
      own.add(ofSort.get(index));
    }
    return own;
  }

  /** For each flag, its predicate's rule at the slots. */
  Map<Term, Term> rulesAt(Event event) {
    Map<Term, Term> result = new LinkedHashMap<>();
    flags.forEach(
        (predicate, flag) ->
            result.put(
                flag,
                Rewriter.substitute(
                    rules.of(predicate).getOrDefault(event, Terms.FALSE),
                    v ->
                        v.kind() == Variable.Kind.ARGUMENT ? slots(predicate).get(v.index()) : v)));
    return result;
  }

  private Term stored(Term formula) {
    return Rewriter.replaceAtoms(
        formula,
        atom -> {
          Predicate predicate = Predicate.of(atom);
          List<Term> parts = new ArrayList<>(List.of(next(flag(predicate))));
          for (int i = 0; i < atom.children().size(); i++) {
            parts.add(Terms.eq(next(slots(predicate).get(i)), atom.children().get(i)));
          }
          return Terms.and(parts);
        });
  }

  Automaton automaton() {
    return automaton;
  }

  Rules rules() {
    return rules;
  }

  /** Its steps are the events of the alphabet, in order. */
  TransitionSystem system() {
    return system;
  }

  Variable flag(Predicate predicate) {
    return Objects.requireNonNull(flags.get(predicate));
  }

  List<Variable> slots(Predicate predicate) {
    return Objects.requireNonNull(slots.get(predicate));
  }

  /** The flags and the slots: the state without the parameters. */
  List<Variable> variables() {
    return system.state().subList(0, system.state().size() - parameters.size());
  }
}
