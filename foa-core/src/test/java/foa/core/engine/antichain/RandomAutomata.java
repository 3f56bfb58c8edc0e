package foa.core.engine.antichain;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small seeded automata for each domain. */
final class RandomAutomata {
  private final Random random;

  RandomAutomata(long seed) {
    random = new Random(seed);
  }

  static List<Event> events(Sort sort) {
    return List.of(new Event("a", List.of(sort)), new Event("b", List.of(sort)));
  }

  private <T> T pick(List<? extends T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private List<TablePredicate> states(String side, Sort sort, IntSupplier arity) {
    return IntStream.range(0, 2 + random.nextInt(2))
        .mapToObj(
            i ->
                new TablePredicate(
                    side + i,
                    Collections.nCopies(arity.getAsInt(), sort),
                    side.equals("left") ? i == 1 : random.nextInt(4) > 0))
        .toList();
  }

  private Term atom(List<TablePredicate> states, List<? extends Term> values) {
    TablePredicate target = pick(states);
    return Terms.atom(target, target.sorts().stream().<Term>map(sort -> pick(values)).toList());
  }

  private static List<Term> values(Predicate state, Sort sort) {
    List<Term> values = new ArrayList<>(List.of(Terms.input(0, sort)));
    IntStream.range(0, state.sorts().size()).forEach(i -> values.add(Terms.argument(i, sort)));
    return values;
  }

  private Term either(Term guard, Supplier<Term> target, boolean deterministic) {
    Term other = random.nextInt(5) == 0 ? Terms.FALSE : target.get();
    return Terms.or(
        Terms.and(guard, target.get()),
        Terms.and(deterministic || random.nextBoolean() ? Terms.not(guard) : Terms.TRUE, other));
  }

  /** Guards bound clocks and their differences, and a clock may be set to 0 or 1. */
  Automaton timed(String side, int clocks, boolean deterministic, boolean strict) {
    List<TablePredicate> states = states(side, Sort.REAL, () -> clocks);
    for (TablePredicate state : states) {
      for (Event event : events(Sort.REAL)) {
        List<Term> stamps = values(state, Sort.REAL);
        Term guard =
            Terms.compare(
                pick(List.of(Relation.values())),
                Terms.subtract(
                    stamps.get(random.nextInt(clocks > 1 && random.nextInt(3) == 0 ? 2 : 1)),
                    stamps.get(1 + random.nextInt(clocks))),
                Terms.number(random.nextInt(3)));
        Supplier<Term> target =
            () ->
                Terms.atom(
                    pick(states),
                    stamps.stream()
                        .skip(1)
                        .map(
                            stamp ->
                                random.nextBoolean()
                                    ? stamp
                                    : Terms.subtract(
                                        Universe.Timed.TIME, Terms.number(random.nextInt(8) / 7)))
                        .toList());
        state.add(
            event, either(random.nextBoolean() ? guard : Terms.not(guard), target, deterministic));
      }
    }
    return new Automaton(
        events(Sort.REAL),
        List.of(),
        Terms.atom(states.get(0), Collections.nCopies(clocks, Terms.ZERO)),
        new Universe.Timed(strict));
  }

  /** Guards compare registers, the datum and the constants 0 and 2. */
  Automaton data(String side, Sort sort, boolean ordered, boolean deterministic) {
    List<TablePredicate> states = states(side, sort, () -> random.nextInt(3));
    for (TablePredicate state : states) {
      for (Event event : events(sort)) {
        List<Term> values = values(state, sort);
        List<Term> operands = new ArrayList<>(values);
        operands.add(Terms.number(2 * random.nextInt(2)));
        List<Relation> relations =
            ordered ? List.of(Relation.values()) : List.of(Relation.EQ, Relation.NE);
        Term guard =
            Terms.junction(
                random.nextBoolean(),
                Stream.generate(
                        () -> Terms.compare(pick(relations), pick(operands), pick(operands)))
                    .limit(2)
                    .toList());
        state.add(event, either(guard, () -> atom(states, values), deterministic));
      }
    }
    return new Automaton(events(sort), atom(states.subList(0, 1), List.of(Terms.ZERO)));
  }

  /** An alternating automaton over threads; a quantified one has quantifiers in its rules. */
  Automaton threads(String side, int arity, boolean quantified, OptionalInt fixed) {
    List<TablePredicate> states = states(side, Sort.INT, () -> 1 + random.nextInt(arity));
    TablePredicate start = new TablePredicate(side + "-start", List.of(), false);
    for (TablePredicate state : Stream.concat(states.stream(), Stream.of(start)).toList()) {
      for (Event event : events(Sort.INT)) {
        state.add(event, threadFormula(states, values(state, Sort.INT), 2, quantified));
      }
    }
    return new Automaton(
        events(Sort.INT),
        List.of(Universe.Threads.COUNT),
        Terms.atom(start),
        new Universe.Threads(fixed));
  }

  private Term threadFormula(
      List<TablePredicate> states, List<Term> threads, int depth, boolean quantified) {
    int kind = depth == 0 ? 0 : random.nextInt(quantified ? 7 : 6);
    Supplier<Term> part = () -> threadFormula(states, threads, depth - 1, quantified);
    if (kind == 6) {
      Variable bound = Terms.fresh("k", Sort.INT);
      List<Term> more = Stream.concat(threads.stream(), Stream.of(bound, bound)).toList();
      return Universe.Threads.quantify(
          random.nextBoolean(), bound, threadFormula(states, more, depth - 1, false));
    }
    return switch (kind) {
      case 0 -> atom(states, threads);
      case 1, 2 -> Terms.and(part.get(), part.get());
      case 3 -> Terms.or(part.get(), part.get());
      default -> either(Terms.eq(threads.get(0), threads.get(threads.size() - 1)), part, true);
    };
  }
}
