package foa.pa.predicate.model;

import foa.core.budget.Budget;
import foa.pa.predicate.model.Formula.Binder;
import foa.pa.predicate.model.Formula.Call;
import foa.pa.predicate.model.Formula.Connective;
import foa.pa.predicate.model.Formula.Constant;
import foa.pa.predicate.model.Formula.Same;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an automaton accepts a word, by the definition. A forward pass lists the facts
 * that may matter at each position, and a backward pass finds those that accept the rest.
 *
 * <p>Threads that the word does not mention are interchangeable, and no formula can tell apart more
 * of them than it has slots. So quantifiers range over only that many of them.
 */
public final class Run {
  private record Fact(int predicate, List<Integer> threads) {}

  private final PredicateAutomaton automaton;
  private final ThreadWord word;
  private final Budget budget;
  private final int[] letters;
  private final List<Integer> domain;
  private final int[] slots;
  private final List<Set<Fact>> holding = new ArrayList<>();

  public Run(PredicateAutomaton automaton, ThreadWord word, Budget budget) {
    this.automaton = automaton;
    this.word = word;
    this.budget = budget;
    this.slots = new int[automaton.slots()];
    Map<String, Integer> positions = new HashMap<>();
    automaton
        .letters()
        .forEach(name -> positions.put(PredicateAutomaton.key(name), positions.size()));
    this.letters =
        word.actions().stream()
            .mapToInt(action -> positions.getOrDefault(PredicateAutomaton.key(action.letter()), -1))
            .toArray();
    Set<Integer> threads = new TreeSet<>();
    word.actions().forEach(action -> threads.add(action.thread()));
    int enough = Math.min(word.threads(), threads.size() + slots.length);
    for (int thread = 1; threads.size() < enough; thread++) {
      threads.add(thread);
    }
    this.domain = List.copyOf(threads);
    listFacts();
    keepAcceptingFacts();
  }

  public boolean accepts() {
    return holds(automaton.start(), holding.get(0));
  }

  /** For an accepted word, the facts of one accepting run before each letter and at the end. */
  public List<List<String>> configurations() {
    List<List<String>> shown = new ArrayList<>();
    Set<Fact> current = new LinkedHashSet<>();
    collect(automaton.start(), holding.get(0), current);
    for (int position = 0; position < letters.length; position++) {
      shown.add(current.stream().map(this::text).toList());
      Set<Fact> next = new LinkedHashSet<>();
      for (Fact fact : current) {
        collect(enter(fact, position), holding.get(position + 1), next);
      }
      current = next;
    }
    shown.add(current.stream().map(this::text).toList());
    return shown;
  }

  private String text(Fact fact) {
    return automaton.predicates().get(fact.predicate()).name()
        + fact.threads().stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
  }

  private void listFacts() {
    Set<Fact> first = new HashSet<>();
    collect(automaton.start(), null, first);
    holding.add(first);
    for (int position = 0; position < letters.length; position++) {
      Set<Fact> next = new HashSet<>();
      for (Fact fact : holding.get(position)) {
        collect(enter(fact, position), null, next);
      }
      holding.add(next);
    }
  }

  private void keepAcceptingFacts() {
    holding
        .get(letters.length)
        .removeIf(fact -> !automaton.predicates().get(fact.predicate()).accepting());
    for (int position = letters.length - 1; position >= 0; position--) {
      int at = position;
      holding.get(at).removeIf(fact -> !holds(enter(fact, at), holding.get(at + 1)));
    }
  }

  /** Fills the slots for a fact that reads the letter at a position, and gives its rule. */
  private Formula enter(Fact fact, int position) {
    Formula rule = automaton.predicates().get(fact.predicate()).rule(letters[position]);
    int arity = fact.threads().size();
    for (int i = 0; i < arity; i++) {
      slots[i] = fact.threads().get(i);
    }
    slots[arity] = word.actions().get(position).thread();
    return rule;
  }

  private Fact fact(Call call) {
    return new Fact(call.predicate(), call.slots().stream().map(slot -> slots[slot]).toList());
  }

  /** Adds the facts that make a true formula true, or, without {@code facts}, all that it has. */
  private void collect(Formula formula, @Nullable Set<Fact> facts, Set<Fact> found) {
    budget.check();
    if (formula instanceof Call call) {
      found.add(fact(call));
    } else if (formula instanceof Connective connective) {
      for (Formula operand : connective.operands()) {
        if (facts == null || connective.conjunction()) {
          collect(operand, facts, found);
        } else if (holds(operand, facts)) {
          collect(operand, facts, found);
          return;
        }
      }
    } else if (formula instanceof Binder binder) {
      for (int thread : domain) {
        slots[binder.slot()] = thread;
        if (facts == null || binder.universal()) {
          collect(binder.body(), facts, found);
        } else if (holds(binder.body(), facts)) {
          collect(binder.body(), facts, found);
          return;
        }
      }
    }
  }

  private boolean holds(Formula formula, Set<Fact> facts) {
    budget.check();
    if (formula instanceof Call call) {
      return facts.contains(fact(call));
    }
    if (formula instanceof Same same) {
      return (slots[same.left()] == slots[same.right()]) == same.equal();
    }
    if (formula instanceof Connective connective) {
      for (Formula operand : connective.operands()) {
        if (holds(operand, facts) != connective.conjunction()) {
          return !connective.conjunction();
        }
      }
      return connective.conjunction();
    }
    if (formula instanceof Binder binder) {
      for (int thread : domain) {
        slots[binder.slot()] = thread;
        if (holds(binder.body(), facts) != binder.universal()) {
          return !binder.universal();
        }
      }
      return binder.universal();
    }
    return ((Constant) formula).value();
  }
}
