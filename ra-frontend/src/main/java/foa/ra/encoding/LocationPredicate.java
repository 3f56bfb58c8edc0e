package foa.ra.encoding;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ra.model.DataType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A location, whose arguments are its live registers that hold a value. A copy that watches an
 * earlier value has that value as its last argument, and may stop anywhere.
 */
final class LocationPredicate extends Predicate {
  private final Encoding encoding;
  private final int location;
  private final BitSet empty;
  private final @Nullable DataType watched;
  private final int[] registers;
  private final List<Sort> sorts;
  private volatile @Nullable Rules rules;

  private record Rules(Map<Event, Term> byEvent, List<Event> events) {}

  LocationPredicate(Encoding encoding, int location, BitSet empty, @Nullable DataType watched) {
    this.encoding = encoding;
    this.location = location;
    this.empty = empty;
    this.watched = watched;
    BitSet filled = (BitSet) encoding.live(location).clone();
    filled.andNot(empty);
    registers = new int[filled.cardinality()];
    List<Sort> argumentSorts = new ArrayList<>(registers.length + 1);
    for (int i = filled.nextSetBit(0); i >= 0; i = filled.nextSetBit(i + 1)) {
      registers[argumentSorts.size()] = i;
      argumentSorts.add(encoding.sort(i));
    }
    if (watched != null) {
      argumentSorts.add(watched.sort());
    }
    sorts = List.copyOf(argumentSorts);
  }

  int location() {
    return location;
  }

  BitSet empty() {
    return empty;
  }

  @Nullable DataType watched() {
    return watched;
  }

  /** The registers that are arguments, in ascending order; the caller must not change them. */
  int[] registers() {
    return registers;
  }

  @Override
  public String name() {
    List<String> suffix = new ArrayList<>();
    for (int i = empty.nextSetBit(0); i >= 0; i = empty.nextSetBit(i + 1)) {
      suffix.add(encoding.model().registers().get(i).name());
    }
    if (watched != null) {
      suffix.add("seen " + watched);
    }
    String name = encoding.model().locations().get(location).name();
    return suffix.isEmpty() ? name : encoding.name(name, String.join(",", suffix));
  }

  @Override
  public List<Sort> sorts() {
    return sorts;
  }

  @Override
  public boolean isFinal() {
    return watched != null || encoding.model().locations().get(location).accepting();
  }

  @Override
  public Term rule(Event event) {
    return rules().byEvent().getOrDefault(event, Terms.FALSE);
  }

  @Override
  public List<Event> events() {
    return rules().events();
  }

  private Rules rules() {
    Rules known = rules;
    if (known == null) {
      synchronized (encoding) {
        known = rules;
        if (known == null) {
          Map<Event, Term> byEvent = new RuleBuilder(encoding, this).build();
          known = new Rules(byEvent, List.copyOf(byEvent.keySet()));
          rules = known;
        }
      }
    }
    return known;
  }

  @Override
  public List<String> argumentNames() {
    List<String> names = new ArrayList<>();
    for (int register : registers) {
      names.add(encoding.model().registers().get(register).name());
    }
    if (watched != null) {
      names.add("seen");
    }
    return names;
  }
}
