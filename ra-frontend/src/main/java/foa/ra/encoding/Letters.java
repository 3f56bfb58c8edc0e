package foa.ra.encoding;

import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.question.TextWord;
import foa.ra.model.Action;
import foa.ra.model.DataType;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The events that stand for the symbols of one or two models, and their names in words. */
public final class Letters {
  private final Map<Signature, Event> events = new LinkedHashMap<>();
  private final Map<Event, Signature> symbols = new HashMap<>();
  private final Set<String> disputed = new HashSet<>();

  /**
   * Makes the events.
   *
   * @param claims whether a symbol that can be globally fresh gets one more input for each of its
   *     parameters, which is 1 to claim that the word has not held this value
   */
  Letters(List<RegisterAutomaton> models, boolean claims) {
    Map<String, Set<Signature>> byName = new LinkedHashMap<>();
    Set<Signature> claiming = new HashSet<>();
    for (RegisterAutomaton model : models) {
      Map<String, Set<Signature>> own = new LinkedHashMap<>();
      for (Signature symbol : model.symbols()) {
        own.computeIfAbsent(symbol.name(), unused -> new LinkedHashSet<>()).add(symbol);
      }
      for (Map.Entry<String, Set<Signature>> entry : own.entrySet()) {
        Set<Signature> earlier = byName.putIfAbsent(entry.getKey(), entry.getValue());
        if (earlier != null && !earlier.equals(entry.getValue())) {
          disputed.add(entry.getKey());
          earlier.addAll(entry.getValue());
        }
      }
      for (Transition transition : claims ? model.transitions() : List.<Transition>of()) {
        if (!transition.unseen().isEmpty()) {
          claiming.add(model.symbols().get(transition.symbol()));
        }
      }
    }
    Set<String> taken = new HashSet<>(byName.keySet());
    for (Set<Signature> namesakes : byName.values()) {
      for (Signature symbol : namesakes) {
        String name = namesakes.size() == 1 ? symbol.name() : symbol.qualifiedName();
        while (namesakes.size() > 1 && !taken.add(name)) {
          name += "'";
        }
        add(symbol, name, claiming.contains(symbol));
      }
    }
  }

  private void add(Signature symbol, String name, boolean claims) {
    List<Sort> inputs = new ArrayList<>();
    for (DataType type : symbol.types()) {
      inputs.add(type.sort());
    }
    inputs.addAll(Collections.nCopies(claims ? inputs.size() : 0, Sort.INT));
    Event event = new Event(name, inputs);
    events.put(symbol, event);
    symbols.put(event, symbol);
  }

  boolean hasEventsOf(Letters other) {
    return events.equals(other.events);
  }

  Event event(Signature symbol) {
    return Objects.requireNonNull(events.get(symbol));
  }

  /** The formula that the letter being read claims a parameter to be unseen; false if it cannot. */
  Term claim(Signature symbol, int position) {
    int index = symbol.types().size() + position;
    return index < event(symbol).inputs().size()
        ? Terms.eq(Terms.input(index, Sort.INT), Terms.number(1))
        : Terms.FALSE;
  }

  /** An engine's word in the models' terms. */
  public List<Action> actions(Word word) {
    List<Action> actions = new ArrayList<>();
    for (Letter letter : word.letters()) {
      Signature symbol = Objects.requireNonNull(symbols.get(letter.event()));
      List<Rational> values = new ArrayList<>();
      for (int i = 0; i < symbol.types().size(); i++) {
        values.add(letter.number(i));
      }
      actions.add(new Action(symbol, values));
    }
    return actions;
  }

  /** A word for users. A name that the two models declare differently carries its types. */
  public TextWord text(List<Action> word) {
    List<TextWord.Entry> entries = new ArrayList<>();
    for (Action action : word) {
      Signature symbol = action.symbol();
      entries.add(
          new TextWord.Entry(
              disputed.contains(symbol.name()) ? symbol.qualifiedName() : symbol.name(),
              action.values().stream().map(Rational::toString).toList()));
    }
    return new TextWord(entries, Map.of());
  }
}
