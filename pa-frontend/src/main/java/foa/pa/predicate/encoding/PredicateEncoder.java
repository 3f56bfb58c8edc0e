package foa.pa.predicate.encoding;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.core.question.TextWord;
import foa.pa.predicate.model.Formula;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.predicate.model.ThreadWord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** Encodes predicate automata. Those of one encoder share the letters that are written alike. */
public final class PredicateEncoder {
  private final Universe universe;
  private final Budget budget;
  private final Map<String, Event> events = new HashMap<>();

  public PredicateEncoder(OptionalInt threads, Budget budget) {
    this.universe = new Universe.Threads(threads);
    this.budget = budget;
  }

  /** Encodes a model; {@code prefix} keeps its predicates' names apart from another model's. */
  public Automaton encode(PredicateAutomaton model, String prefix) {
    List<Event> alphabet = model.letters().stream().map(this::event).toList();
    List<TablePredicate> predicates = new ArrayList<>();
    for (PredicateAutomaton.Definition definition : model.predicates()) {
      predicates.add(
          new TablePredicate(
              prefix + definition.name(),
              Collections.nCopies(definition.arity(), Sort.INT),
              definition.accepting()));
    }
    Term[] slots = new Term[model.slots()];
    for (int index = 0; index < predicates.size(); index++) {
      PredicateAutomaton.Definition definition = model.predicates().get(index);
      for (int i = 0; i < definition.arity(); i++) {
        slots[i] = Terms.argument(i, Sort.INT);
      }
      slots[definition.arity()] = Universe.Threads.THREAD;
      for (int letter : definition.rules().keySet()) {
        predicates
            .get(index)
            .add(alphabet.get(letter), term(definition.rule(letter), predicates, slots));
      }
    }
    return new Automaton(
        alphabet,
        List.of(Universe.Threads.COUNT),
        term(model.start(), predicates, slots),
        universe);
  }

  /** An engine's word in the model's terms. */
  public static ThreadWord decode(Word word) {
    List<ThreadWord.Action> actions = new ArrayList<>();
    for (Letter letter : word.letters()) {
      actions.add(new ThreadWord.Action(letter.event().name(), number(letter.data().get(0))));
    }
    return new ThreadWord(
        actions, number(Objects.requireNonNull(word.parameters().get(Universe.Threads.COUNT))));
  }

  private static int number(Term numeral) {
    return Integer.parseInt(TextWord.text(numeral));
  }

  private Event event(String letter) {
    return events.computeIfAbsent(
        PredicateAutomaton.key(letter), key -> new Event(letter, List.of(Sort.INT)));
  }

  private Term term(Formula formula, List<TablePredicate> predicates, Term[] slots) {
    budget.check();
    if (formula instanceof Formula.Call call) {
      return Terms.atom(
          predicates.get(call.predicate()), call.slots().stream().map(i -> slots[i]).toList());
    }
    if (formula instanceof Formula.Same same) {
      Term equal = Terms.eq(slots[same.left()], slots[same.right()]);
      return same.equal() ? equal : Terms.not(equal);
    }
    if (formula instanceof Formula.Connective connective) {
      List<Term> operands = new ArrayList<>();
      for (Formula operand : connective.operands()) {
        operands.add(term(operand, predicates, slots));
      }
      return Terms.junction(connective.conjunction(), operands);
    }
    if (formula instanceof Formula.Binder binder) {
      Variable thread = Terms.fresh("k", Sort.INT);
      slots[binder.slot()] = thread;
      Term body = term(binder.body(), predicates, slots);
      // There is always a thread, so a quantifier over a constant is that constant.
      return body instanceof Truth
          ? body
          : Universe.Threads.quantify(binder.universal(), thread, body);
    }
    return Terms.truth(((Formula.Constant) formula).value());
  }
}
