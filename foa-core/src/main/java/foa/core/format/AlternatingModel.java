package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import java.util.List;
import java.util.Set;

/**
 * An automaton as its file gives it.
 *
 * @param predicates all that are declared, in order
 * @param unused the events without a rule, whose data the file does not say
 * @param startingValues whether the parameters are the values of an {@code .ada} file's variables
 *     before the first event
 */
public record AlternatingModel(
    String name,
    Automaton automaton,
    List<Predicate> predicates,
    Set<Event> unused,
    boolean startingValues) {}
