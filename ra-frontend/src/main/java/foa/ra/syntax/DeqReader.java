package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Checks a file in DEQ's format, or in the dialects of RABiT and RAM-C. */
final class DeqReader {
  private final Budget budget;
  private final Names states = new Names("state");
  private final List<String> stateNames = new ArrayList<>();
  private final List<BitSet> available = new ArrayList<>();

  /** The position of each register, by its number in the file. */
  private final Map<Integer, Integer> positions = new HashMap<>();

  private final Map<String, Integer> positionsByText = new HashMap<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final Map<String, Integer> tags = new LinkedHashMap<>();
  private final Map<Integer, Guard> locallyFresh = new HashMap<>();

  DeqReader(Budget budget) {
    this.budget = budget;
  }

  RegisterAutomaton read(DeqElement xml) {
    List<DeqElement> declared = xml.inside("states");
    for (DeqElement state : declared) {
      declare(state);
    }
    int initial = state(xml.one("initial-state"));
    BitSet finals = new BitSet();
    for (DeqElement name : xml.all("final-state")) {
      finals.set(state(name));
    }
    List<RegisterAutomaton.Location> locations = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      locations.add(
          new RegisterAutomaton.Location(
              stateNames.get(i), finals.isEmpty() || finals.get(i), declared.get(i).place()));
    }
    List<RegisterAutomaton.Register> registers = new ArrayList<>();
    List<Guard> notInitial = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      Rational value = available.get(initial).get(i) ? Rational.of(numbers.get(i)) : null;
      registers.add(SingleValue.register(numbers.get(i), value));
      if (value != null) {
        notInitial.add(SingleValue.isNot(value));
      }
    }
    SingleValue guards = new SingleValue(numbers.size());
    Guard neverHeld = Guard.all(notInitial);
    List<Transition> transitions = new ArrayList<>();
    for (DeqElement edge : xml.inside("transitions")) {
      budget.check();
      transitions.add(transition(edge, guards, neverHeld));
    }
    List<Signature> symbols = new ArrayList<>();
    for (String tag : tags.keySet()) {
      symbols.add(SingleValue.symbol(tag));
    }
    return new RegisterAutomaton(
        xml.place().file().name(),
        RegisterAutomaton.Format.DEQ,
        symbols,
        registers,
        locations,
        initial,
        transitions,
        false);
  }

  private void declare(DeqElement state) {
    budget.check();
    DeqElement id = state.one("id");
    if (id.text().isEmpty()) {
      throw id.place().error("the name of this state is empty");
    }
    states.declare(id.text(), id.place());
    stateNames.add(id.text());
    BitSet registers = new BitSet();
    for (DeqElement register : state.inside("available-registers")) {
      Integer position = positionsByText.get(register.text());
      registers.set(position != null ? position : position(register));
    }
    available.add(registers);
  }

  private int position(DeqElement register) {
    int number = Numbers.register(register.text(), register.place());
    Integer position = positions.putIfAbsent(number, numbers.size());
    if (position == null) {
      position = numbers.size();
      numbers.add(number);
    }
    positionsByText.put(register.text(), position);
    return position;
  }

  private int state(DeqElement name) {
    return states.resolve(name.text(), name.place());
  }

  private Transition transition(DeqElement edge, SingleValue guards, Guard neverHeld) {
    int source = state(edge.one("from"));
    int target = state(edge.one("to"));
    DeqElement input = edge.optional("input");
    String tag = input == null || input.text().isEmpty() ? SingleValue.DEFAULT_TAG : input.text();
    DeqElement operation = edge.one("op");
    DeqElement named = edge.one("register");
    int number = Numbers.register(named.text(), named.place());
    int register = positions.getOrDefault(number, -1);
    BitSet unfilled = (BitSet) available.get(target).clone();
    unfilled.andNot(available.get(source));
    Guard guard;
    List<Integer> unseen = List.of();
    Map<Integer, Operand> assignments = Map.of();
    String kind = operation.text().toLowerCase(Locale.ROOT);
    if (kind.equals("read") || kind.equals("stored")) {
      if (register < 0 || !available.get(source).get(register)) {
        throw named.place().error("register " + number + " is not available in " + name(source));
      }
      guard = guards.isIn(register);
    } else if (kind.equals("lfresh") || kind.equals("gfresh")) {
      guard = locallyFresh.computeIfAbsent(source, state -> guards.isInNone(available.get(state)));
      if (kind.equals("gfresh")) {
        guard = Guard.all(List.of(guard, neverHeld));
        unseen = List.of(0);
      }
      if (register >= 0 && available.get(target).get(register)) {
        assignments = SingleValue.storeIn(register);
        unfilled.clear(register);
      }
    } else {
      throw operation
          .place()
          .error(
              "unknown op " + Names.quote(operation.text()) + ", expecting Read, LFresh or GFresh");
    }
    if (!unfilled.isEmpty()) {
      throw edge.place()
          .error(
              "register "
                  + numbers.get(unfilled.nextSetBit(0))
                  + " is available in "
                  + name(target)
                  + ", but has no value after this transition from "
                  + name(source));
    }
    tags.putIfAbsent(tag, tags.size());
    return new Transition(
        source,
        tags.getOrDefault(tag, 0),
        target,
        guard,
        null,
        unseen,
        assignments,
        tag + " " + operation.text() + " " + number,
        edge.place());
  }

  private String name(int state) {
    return "state " + Names.quote(stateNames.get(state));
  }
}
