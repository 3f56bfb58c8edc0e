package foa.core.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Atom;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A clause as the source of steps.
 *
 * @param facts its conjuncts without predicates, which no letter changes
 * @param rest its other conjuncts
 */
record Premise(List<Term> facts, Term rest) {
  static Premise of(Term body) {
    Map<Boolean, List<Term>> parts =
        Subterms.conjuncts(body).stream().collect(Collectors.partitioningBy(Term::hasPredicates));
    return new Premise(
        parts.getOrDefault(false, List.of()), Terms.and(parts.getOrDefault(true, List.of())));
  }

  /** The events of the alphabet, except those for which one conjunct has the rule false. */
  List<Event> events(Automaton automaton) {
    List<Predicate> required = new ArrayList<>();
    List<Event> events = automaton.alphabet();
    for (Term conjunct : Subterms.conjuncts(rest)) {
      if (conjunct instanceof Atom atom && !Predicate.of(atom).isDual()) {
        required.add(Predicate.of(atom));
        List<Event> own = automaton.eventsOf(Predicate.of(atom));
        events = own.size() < events.size() ? own : events;
      }
    }
    return events.stream()
        .filter(event -> required.stream().noneMatch(predicate -> predicate.rule(event).isFalse()))
        .toList();
  }
}
