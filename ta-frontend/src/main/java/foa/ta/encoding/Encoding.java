package foa.ta.encoding;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.ta.model.Labelling;
import foa.ta.model.Language;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds the automata of networks, over timed words. */
public final class Encoding {
  /** Closes a word, so that the other side's acceptance can depend on clock values. */
  public static final Event END = Labelling.silent("$end");

  /**
   * What an automaton does beside the steps of its network.
   *
   * @param errors whether it also accepts each run into a model error
   * @param marksEnd whether {@link #END} follows each accepting run
   * @param passes silent letters of another automaton, which may go by without a step
   */
  public record Extras(boolean errors, boolean marksEnd, List<Event> passes) {
    /** The language, and the runs into errors. */
    public static final Extras ERRORS = new Extras(true, false, List.of());

    /** The language, with these letters anywhere in its words. */
    public static Extras passing(List<Event> passes) {
      return new Extras(false, false, passes);
    }
  }

  private final Universe universe;
  private final Budget budget;

  public Encoding(boolean strictTime, Budget budget) {
    this.universe = new Universe.Timed(strictTime);
    this.budget = budget;
  }

  /** The automaton in which each step is a letter; the prefix starts each predicate's name. */
  public Automaton stepwise(Language language, Extras extras, String prefix) {
    Set<Event> alphabet = new LinkedHashSet<>(language.labelling().visibleEvents());
    alphabet.addAll(language.labelling().silentEvents());
    alphabet.addAll(extras.passes());
    if (extras.errors()) {
      alphabet.add(Labelling.ERROR);
    }
    if (extras.marksEnd()) {
      alphabet.add(END);
    }
    return automaton(
        alphabet, new Product(language, new StepRules(language, extras), prefix).initial());
  }

  /** The automaton of a specification, with its silent steps folded into the rules. */
  public Automaton chained(Language language, Silence silence, List<Event> passes, String prefix) {
    Set<Event> alphabet = new LinkedHashSet<>(language.labelling().visibleEvents());
    alphabet.addAll(passes);
    return automaton(
        alphabet,
        new Product(language, new ChainRules(language, silence, passes, budget), prefix).initial());
  }

  /** The words over an alphabet that have at most so many letters, and end by some time. */
  public Automaton horizon(List<Event> alphabet, int letters, long time) {
    Variable start = Terms.argument(0, Sort.REAL);
    Term inTime = Terms.le(Terms.subtract(Universe.Timed.TIME, start), Terms.number(time));
    TablePredicate next = new TablePredicate("$letters-left 0", List.of(Sort.REAL), true);
    for (int left = 1; left <= letters; left++) {
      budget.check();
      TablePredicate earlier =
          new TablePredicate("$letters-left " + left, List.of(Sort.REAL), true);
      Term rule = Terms.and(inTime, Terms.atom(next, start));
      alphabet.forEach(event -> earlier.add(event, rule));
      next = earlier;
    }
    return automaton(alphabet, Terms.atom(next, Terms.ZERO));
  }

  private Automaton automaton(Collection<Event> alphabet, Term initial) {
    return new Automaton(List.copyOf(alphabet), List.of(), initial, universe);
  }
}
