package foa.ta.encoding;

import foa.core.automaton.Event;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rules for a specification whose silent steps are no letters: one rule holds all the chains of
 * silent steps that go with a letter. The other side's silent letters pass.
 */
final class ChainRules implements Rules {
  private final Language language;
  private final Silence silence;
  private final List<Event> passes;
  private final Budget budget;
  private final boolean instant;
  private final Map<StatePredicate, Map<Event, Term>> made = new HashMap<>();
  private final Map<StatePredicate, Set<Chains.Due>> due = new HashMap<>();
  private final Map<Long, Alarm> alarms = new HashMap<>();

  ChainRules(Language language, Silence silence, List<Event> passes, Budget budget) {
    this.language = language;
    this.silence = silence;
    this.passes = passes;
    this.budget = budget;
    this.instant = silence.isInstant();
  }

  @Override
  public boolean needsEntry() {
    return !instant;
  }

  @Override
  public boolean isFinal(State state) {
    return language.semantics().isAccepting(state);
  }

  @Override
  public Term initial(State state, Product product) {
    Chains chains = new Chains(language, silence, budget);
    List<Chain> start = List.of(chains.start(state));
    return anyOf(instant ? chains.closure(start) : start, List.of(), Terms.ZERO, product);
  }

  /** These rules cost too much to make twice, and must bind the same variables each time. */
  @Override
  public Map<Event, Term> of(StatePredicate source, Product product) {
    return made.computeIfAbsent(source, key -> make(key, product));
  }

  private Map<Event, Term> make(StatePredicate source, Product product) {
    Chains chains = new Chains(language, silence, budget);
    List<Term> arguments = source.stamps.arguments();
    List<Chain> before = chains.closure(chains.from(source));
    Map<Event, List<Chain>> read = new LinkedHashMap<>();
    for (Chain chain : before) {
      for (Transition transition : chains.transitions(chain.state())) {
        Event event = language.labelling().of(transition);
        if (!event.silent()) {
          read.computeIfAbsent(event, unused -> new ArrayList<>())
              .addAll(chains.step(chain, transition));
        }
      }
    }
    Map<Event, Term> rules = new LinkedHashMap<>();
    read.forEach(
        (event, after) ->
            rules.put(
                event,
                anyOf(
                    instant ? chains.closure(after) : after,
                    arguments,
                    Universe.Timed.TIME,
                    product)));
    Term passing = source.unchanged();
    if (instant) {
      List<Chain> moved = before.stream().filter(chain -> chain.before() != null).toList();
      passing = Terms.or(anyOf(moved, arguments, Universe.Timed.TIME, product), passing);
    } else {
      rules.put(Encoding.END, source.isFinal() ? Terms.TRUE : canAccept(before, arguments));
    }
    for (Event passed : passes) {
      rules.put(passed, passing);
    }
    return rules;
  }

  private Term canAccept(List<Chain> chains, List<Term> arguments) {
    return Terms.or(
        chains.stream()
            .filter(chain -> isFinal(chain.state()))
            .map(chain -> chain.possible(arguments, language.clockCount()))
            .toList());
  }

  private Term anyOf(List<Chain> chains, List<Term> arguments, Term now, Product product) {
    List<Term> cases = new ArrayList<>();
    for (Chain chain : chains) {
      budget.check();
      StatePredicate target = product.predicate(chain.state());
      cases.add(
          chain.formula(
              arguments,
              language.clockCount(),
              now,
              target,
              stamps -> alarms(target, stamps, now)));
    }
    return Terms.or(cases);
  }

  private Term alarms(StatePredicate target, List<Term> stamps, Term now) {
    if (!(silence instanceof Silence.Paced)) {
      return Terms.FALSE;
    }
    return Terms.or(
        due.computeIfAbsent(target, new Chains(language, silence, budget)::dueMoments).stream()
            .map(
                moment ->
                    alarms
                        .computeIfAbsent(moment.value(), Alarm::new)
                        .set(stamps.get(moment.position()), now))
            .toList());
  }
}
