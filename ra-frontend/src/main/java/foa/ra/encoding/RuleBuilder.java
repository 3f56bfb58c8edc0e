package foa.ra.encoding;

import foa.core.automaton.Event;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ra.analysis.Overlaps;
import foa.ra.model.DataType;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the rules of one predicate from the transitions that leave its location. */
final class RuleBuilder {
  private final Encoding encoding;
  private final RegisterAutomaton model;
  private final LocationPredicate source;
  private final Term[] arguments;

  /** By target, the successor of transitions that assign nothing. */
  private final Map<Integer, Term> unchanged = new HashMap<>();

  /** By the sorts of the inputs, the formulas of guards, which transitions may share. */
  private final Map<List<Sort>, IdentityHashMap<Guard, Term>> formulas = new HashMap<>();

  private List<Term> inputs = List.of();
  private IdentityHashMap<Guard, Term> knownFormulas = new IdentityHashMap<>();

  RuleBuilder(Encoding encoding, LocationPredicate source) {
    this.encoding = encoding;
    this.model = encoding.model();
    this.source = source;
    arguments = new Term[source.sorts().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = encoding.terms().argument(i, source.sorts().get(i));
    }
  }

  Map<Event, Term> build() {
    // For each event and each successor, the conditions that lead there.
    Map<Event, Map<Term, List<Term>>> choices = new LinkedHashMap<>();
    Priorities priorities = new Priorities(model);
    for (Transition transition : encoding.outgoing(source.location())) {
      encoding.budget().check();
      Signature symbol = model.symbols().get(transition.symbol());
      Event event = encoding.letters().event(symbol);
      readInputsOf(event);
      Term first =
          model.firstMatch()
              ? priorities.next(transition, formula(transition.guard()))
              : Terms.TRUE;
      if (!encoding.isProductive(transition.target())) {
        continue;
      }
      Term condition = formula(encoding.condition(transition));
      Term further = Terms.and(first, unseen(transition, symbol));
      if (!further.isTrue()) {
        condition = Terms.and(further, condition);
      }
      if (!condition.isFalse()) {
        choices
            .computeIfAbsent(event, unused -> new LinkedHashMap<>())
            .computeIfAbsent(successor(transition, symbol), unused -> new ArrayList<>())
            .add(condition);
      }
    }
    Map<Event, Term> rules = new LinkedHashMap<>();
    for (Map.Entry<Event, Map<Term, List<Term>>> choice : choices.entrySet()) {
      List<Term> alternatives = new ArrayList<>();
      for (Map.Entry<Term, List<Term>> successor : choice.getValue().entrySet()) {
        alternatives.add(Terms.and(Terms.or(successor.getValue()), successor.getKey()));
      }
      rules.put(choice.getKey(), Terms.or(alternatives));
    }
    return rules;
  }

  private void readInputsOf(Event event) {
    inputs = new ArrayList<>();
    for (Sort sort : event.inputs()) {
      inputs.add(Terms.input(inputs.size(), sort));
    }
    knownFormulas = formulas.computeIfAbsent(event.inputs(), unused -> new IdentityHashMap<>());
  }

  private Term formula(Guard guard) {
    if (guard instanceof Guard.Test test) {
      Term left = term(test.left());
      Term right = term(test.right());
      return (left == null || right == null)
          ? Terms.truth(test.relation() == Relation.NE)
          : encoding.terms().compare(test.relation(), left, right);
    }
    Term formula = knownFormulas.get(guard);
    if (formula == null) {
      Guard.Group group = (Guard.Group) guard;
      List<Term> parts = new ArrayList<>(group.parts().size());
      for (Guard part : group.parts()) {
        encoding.budget().check();
        parts.add(formula(part));
      }
      formula = Terms.junction(group.all(), parts);
      knownFormulas.put(guard, formula);
    }
    return formula;
  }

  /** Null for an empty register. */
  private @Nullable Term term(Operand operand) {
    if (operand instanceof Operand.Stored stored) {
      return register(stored.register());
    }
    return operand instanceof Operand.Parameter parameter
        ? inputs.get(parameter.position())
        : Terms.number(((Operand.Literal) operand).value());
  }

  private @Nullable Term register(int register) {
    int[] registers = source.registers();
    // Live registers are mostly neighbours, and then no search is needed.
    int position = registers.length == 0 ? -1 : register - registers[0];
    if (position >= registers.length || (position >= 0 && registers[position] != register)) {
      position = Arrays.binarySearch(registers, register);
    }
    return position < 0 ? null : arguments[position];
  }

  private Term unseen(Transition transition, Signature symbol) {
    DataType watched = source.watched();
    List<Term> tests = new ArrayList<>();
    for (int position : transition.unseen()) {
      if (encoding.freshness() == Freshness.NEVER) {
        return Terms.FALSE;
      } else if (encoding.freshness() == Freshness.CLAIMS) {
        tests.add(encoding.letters().claim(symbol, position));
      } else if (watched != null && model.isComparable(watched, symbol.types().get(position))) {
        tests.add(Terms.ne(inputs.get(position), arguments[arguments.length - 1]));
      }
    }
    return Terms.and(tests);
  }

  private Term successor(Transition transition, Signature symbol) {
    DataType watched = source.watched();
    boolean watching =
        encoding.freshness() == Freshness.COPIES && encoding.isBeforeFreshness(transition.target());
    if (watched != null) {
      return watching ? atom(transition, watched, arguments[arguments.length - 1]) : Terms.TRUE;
    }
    Term next = transition.assignments().isEmpty() ? unchanged.get(transition.target()) : null;
    if (next == null) {
      next = atom(transition, null, null);
      if (transition.assignments().isEmpty()) {
        unchanged.put(transition.target(), next);
      }
    }
    return watching ? Terms.and(next, copies(transition, symbol)) : next;
  }

  /**
   * The copies that a transition spawns. With distinct registers, a fresh value is tested against
   * all of them anyway, so a value needs its copy only once it is in no live register.
   */
  private Term copies(Transition transition, Signature symbol) {
    List<Term> copies = new ArrayList<>();
    if (!model.hasDistinctRegisters()) {
      for (int i = 0; i < symbol.types().size(); i++) {
        if (encoding.watchedTypes().contains(symbol.types().get(i))) {
          copies.add(atom(transition, symbol.types().get(i), inputs.get(i)));
        }
      }
      return Terms.and(copies);
    }
    DataType type = encoding.watchedType(symbol.types().get(0));
    BitSet live = encoding.live(transition.target());
    for (int register : source.registers()) {
      if (!live.get(register) || transition.assignments().containsKey(register)) {
        copies.add(atom(transition, type, register(register)));
      }
    }
    if (Overlaps.key(transition) < 0
        && transition.assignments().keySet().stream().noneMatch(live::get)) {
      copies.add(atom(transition, type, inputs.get(0)));
    }
    return Terms.and(copies);
  }

  /** The transition's target, or with a {@code seen} value the copy of it that watches this. */
  private Term atom(Transition transition, @Nullable DataType watched, @Nullable Term seen) {
    Map<Integer, Operand> assignments = transition.assignments();
    BitSet empty = (BitSet) source.empty().clone();
    empty.and(encoding.live(transition.target()));
    for (int register : assignments.keySet()) {
      empty.clear(register);
    }
    LocationPredicate target = encoding.predicate(transition.target(), empty, watched);
    List<Term> values = new ArrayList<>(target.sorts().size());
    for (int register : target.registers()) {
      Operand assigned = assignments.isEmpty() ? null : assignments.get(register);
      values.add(Objects.requireNonNull(assigned == null ? register(register) : term(assigned)));
    }
    if (seen != null) {
      values.add(seen);
    }
    return Terms.atom(target, values);
  }
}
