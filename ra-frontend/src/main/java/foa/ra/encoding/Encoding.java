package foa.ra.encoding;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ra.analysis.TypeFlow;
import foa.ra.model.DataType;
import foa.ra.model.Guard;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The predicates of one model, made as they are reached, and what their rules share. */
final class Encoding {
  private final RegisterAutomaton model;
  private final Letters letters;
  private final Freshness freshness;
  private final Budget budget;
  private final List<List<Transition>> outgoing;
  private final BitSet productive;
  private final Liveness liveness;
  private final List<Sort> sorts;
  private final BitSet beforeFreshness;
  private final Set<DataType> watchedTypes = new LinkedHashSet<>();
  private final DataType tagType;
  private final String separator;
  private final SharedTerms terms = new SharedTerms();
  private final Map<List<Object>, LocationPredicate> predicates = new HashMap<>();

  Encoding(RegisterAutomaton model, Letters letters, Freshness freshness, Budget budget) {
    this.model = model;
    this.letters = letters;
    this.freshness = freshness;
    this.budget = budget;
    outgoing = model.outgoing();
    productive = model.productive();
    liveness = new Liveness(model, productive, budget);
    sorts = TypeFlow.sorts(model, budget);
    tagType = tagType(model);
    BitSet testing = new BitSet();
    for (Transition transition : model.transitions()) {
      for (int position : transition.unseen()) {
        testing.set(transition.source());
        watchedTypes.add(
            watchedType(model.symbols().get(transition.symbol()).types().get(position)));
      }
    }
    beforeFreshness = testing.isEmpty() ? testing : model.leadingTo(testing);
    separator = separator(model);
  }

  private static DataType tagType(RegisterAutomaton model) {
    for (Signature symbol : model.symbols()) {
      if (!symbol.types().equals(List.of(DataType.INTEGER))) {
        return DataType.RATIONAL;
      }
    }
    return DataType.INTEGER;
  }

  /** A text that no location's name holds. */
  private static String separator(RegisterAutomaton model) {
    int longest = 0;
    for (RegisterAutomaton.Location location : model.locations()) {
      int run = 0;
      for (int i = 0; i < location.name().length(); i++) {
        run = location.name().charAt(i) == '#' ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
    }
    return "#".repeat(longest + 1);
  }

  Automaton automaton() {
    List<Event> alphabet = new ArrayList<>();
    for (Signature symbol : model.symbols()) {
      alphabet.add(letters.event(symbol));
    }
    if (!productive.get(model.initial())) {
      return new Automaton(alphabet, Terms.FALSE);
    }
    BitSet live = liveness.at(model.initial());
    BitSet empty = new BitSet();
    List<Term> values = new ArrayList<>();
    for (int i = live.nextSetBit(0); i >= 0; i = live.nextSetBit(i + 1)) {
      Rational value = model.registers().get(i).initial();
      if (value == null) {
        empty.set(i);
      } else {
        values.add(Terms.number(value));
      }
    }
    return new Automaton(alphabet, Terms.atom(predicate(model.initial(), empty, null), values));
  }

  /**
   * The predicate of a location.
   *
   * @param empty the live registers that hold nothing yet
   * @param watched for a copy that watches an earlier value, the type of that value
   */
  synchronized LocationPredicate predicate(int location, BitSet empty, @Nullable DataType watched) {
    List<Object> key =
        watched == null ? List.of(location, empty) : List.of(location, empty, watched);
    LocationPredicate predicate = predicates.get(key);
    if (predicate == null) {
      predicate = new LocationPredicate(this, location, empty, watched);
      predicates.put(key, predicate);
    }
    return predicate;
  }

  /** The name of a predicate that is more than a location. */
  String name(String location, String suffix) {
    return location + separator + suffix;
  }

  /** The type that stands for all those comparable with this one. */
  DataType watchedType(DataType type) {
    return model.format() == RegisterAutomaton.Format.DEQ ? tagType : type;
  }

  /** The types of which some value must be unseen. */
  Set<DataType> watchedTypes() {
    return watchedTypes;
  }

  /** Whether a test of global freshness may still come. */
  boolean isBeforeFreshness(int location) {
    return beforeFreshness.get(location);
  }

  boolean isProductive(int location) {
    return productive.get(location);
  }

  List<Transition> outgoing(int location) {
    return outgoing.get(location);
  }

  BitSet live(int location) {
    return liveness.at(location);
  }

  /** What a letter must satisfy for a transition, over live registers only. */
  Guard condition(Transition transition) {
    return liveness.isUnconditional(transition) ? Guard.TRUE : transition.condition();
  }

  Sort sort(int register) {
    return sorts.get(register);
  }

  RegisterAutomaton model() {
    return model;
  }

  Letters letters() {
    return letters;
  }

  Freshness freshness() {
    return freshness;
  }

  SharedTerms terms() {
    return terms;
  }

  Budget budget() {
    return budget;
  }
}
