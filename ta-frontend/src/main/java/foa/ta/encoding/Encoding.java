package foa.ta.encoding;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.Predicate;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.engine.Result;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.ta.code.ModelError;
import foa.ta.model.Labelling;
import foa.ta.model.Language;
import foa.ta.model.State;
import foa.ta.run.Replay;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Builds the automata of networks, over timed words. */
public final class Encoding {
  /** Closes a word, so that the other side's acceptance can depend on clock values. */
  public static final Event END = Labelling.silent("$end");

  /** Does nothing on the left side, and lets the right side take a silent step. */
  public static final Event TICK = Labelling.silent("$tick");

  /**
   * What an automaton does beside the steps of its network.
   *
   * @param errors whether it also accepts each run into a model error
   * @param marksEnd whether {@link #END} follows each accepting run
   * @param passes silent letters of another automaton, which may go by without a step
   * @param dropped hears of each step into an error that is left out
   */
  public record Extras(
      boolean errors, boolean marksEnd, List<Event> passes, Consumer<ModelError> dropped) {
    /** With nobody to hear of errors. */
    public Extras(boolean errors, boolean marksEnd, List<Event> passes) {
      this(errors, marksEnd, passes, error -> {});
    }

    /** The language, and the runs into errors. */
    public static final Extras ERRORS = new Extras(true, false, List.of());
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
    return automaton(alphabet, initial(language, own -> new StepRules(own, extras), prefix));
  }

  /** The automaton of a specification, with its silent steps folded into the rules. */
  public Automaton chained(Language language, Silence silence, List<Event> passes, String prefix) {
    Set<Event> alphabet = new LinkedHashSet<>(language.labelling().visibleEvents());
    alphabet.addAll(passes);
    return automaton(
        alphabet, initial(language, own -> new ChainRules(own, silence, passes, budget), prefix));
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

  /** What a word and its route say of the steps of the left network. */
  public static List<Replay.Cue> cues(Result.NonEmpty found) {
    List<Replay.Cue> cues = new ArrayList<>();
    List<Letter> letters = found.word().letters();
    for (int i = 0; i < letters.size() && !letters.get(i).event().equals(END); i++) {
      State target = null;
      for (Predicate predicate :
          found.route().isEmpty() ? List.<Predicate>of() : found.route().get(i)) {
        target = predicate instanceof StatePredicate own ? own.state : target;
      }
      if (!letters.get(i).event().equals(TICK)) {
        cues.add(new Replay.Cue(letters.get(i), target));
      }
    }
    return cues;
  }

  /** An engine that lost a race may still ask for rules while the winner's word is replayed. */
  private Term initial(Language language, Function<Language, Rules> rules, String prefix) {
    Language own = language.copy(budget);
    return new Product(own, rules.apply(own), prefix).initial();
  }

  private Automaton automaton(Collection<Event> alphabet, Term initial) {
    return new Automaton(List.copyOf(alphabet), List.of(), initial, universe);
  }
}
