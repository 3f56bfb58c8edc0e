package foa.core.automaton;

import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Small seeded automata with free alternation, and words for them. */
public final class RandomAlternating {
  /** What the rules may say. */
  public enum Kind {
    INTEGERS,
    REALS,
    EQUALITIES,
    BOUNDED_QUANTIFIERS,
    QUANTIFIERS,
    TIMED,
    THREADS
  }

  private static final Variable PARAMETER = Terms.variable("k", Sort.INT);

  private final Random random;
  private final Kind kind;
  private final Sort sort;

  public RandomAlternating(Kind kind, long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.kind = kind;
    boolean real =
        kind == Kind.REALS || kind == Kind.TIMED || (kind == Kind.QUANTIFIERS && seed % 3 == 0);
    this.sort = real ? Sort.REAL : Sort.INT;
  }

  private <T> T pick(List<? extends T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private List<Variable> parameters() {
    return switch (kind) {
      case THREADS -> List.of(Universe.Threads.COUNT);
      case INTEGERS -> List.of(PARAMETER);
      default -> List.of();
    };
  }

  public List<Event> alphabet() {
    return List.of(new Event("a", List.of(sort)), new Event("b", List.of(sort)));
  }

  /** Some rules are missing, and predicates are named after the side. */
  public Automaton automaton(String side) {
    List<TablePredicate> states = new ArrayList<>();
    for (int i = 0, count = 2 + random.nextInt(3); i < count; i++) {
      List<Sort> sorts = new ArrayList<>(Collections.nCopies(i == 0 ? 0 : random.nextInt(3), sort));
      if (kind == Kind.INTEGERS && i > 0 && random.nextInt(4) == 0) {
        sorts.add(Sort.BOOL);
      }
      states.add(new TablePredicate(side + i, sorts, i > 0 && random.nextInt(5) < 2));
    }
    for (TablePredicate state : states) {
      List<Variable> scope = new ArrayList<>(List.of(Terms.input(0, sort)));
      for (int i = 0; i < state.sorts().size(); i++) {
        scope.add(Terms.argument(i, state.sorts().get(i)));
      }
      if (kind == Kind.INTEGERS && random.nextInt(4) == 0) {
        scope.add(PARAMETER);
      }
      for (Event event : alphabet()) {
        if (random.nextInt(8) > 0) {
          state.add(event, formula(states, scope, 2));
        }
      }
    }
    Universe universe =
        switch (kind) {
          case TIMED -> new Universe.Timed(false);
          case THREADS -> new Universe.Threads(OptionalInt.empty());
          default -> Universe.ALL;
        };
    return new Automaton(alphabet(), parameters(), Terms.atom(states.get(0)), universe);
  }

  private Term formula(List<TablePredicate> states, List<Variable> scope, int depth) {
    Supplier<Term> part = () -> formula(states, scope, depth - 1);
    boolean quantified = kind.name().endsWith("QUANTIFIERS") || kind == Kind.THREADS;
    return switch (depth == 0 ? 0 : random.nextInt(quantified ? 10 : 8)) {
      case 0 -> {
        TablePredicate target = pick(states);
        yield Terms.atom(
            target,
            target.sorts().stream()
                .map(s -> s == Sort.BOOL ? guard(scope) : value(scope))
                .toList());
      }
      case 1, 2, 3 -> Terms.and(guard(scope), part.get());
      case 4 -> Terms.or(guard(scope), part.get());
      case 5, 6 -> Terms.and(part.get(), part.get());
      case 7 -> Terms.or(part.get(), part.get());
      default -> quantifier(states, scope, depth);
    };
  }

  private Term quantifier(List<TablePredicate> states, List<Variable> scope, int depth) {
    Variable bound = Terms.fresh("z", sort);
    List<Variable> inner = new ArrayList<>(scope);
    inner.addAll(List.of(bound, bound));
    Term body = formula(states, inner, depth - 1);
    boolean universal = random.nextBoolean();
    if (kind == Kind.THREADS) {
      return Universe.Threads.quantify(universal, bound, body);
    }
    Term range =
        kind == Kind.QUANTIFIERS
            ? Terms.compare(pick(List.of(Relation.values())), bound, value(scope))
            : Terms.and(Terms.le(Terms.number(-4), bound), Terms.le(bound, Terms.number(4)));
    return Terms.quantify(
        universal, bound, universal ? Terms.implies(range, body) : Terms.and(range, body));
  }

  private Term number(List<Variable> scope) {
    return pick(scope.stream().filter(variable -> variable.sort() != Sort.BOOL).toList());
  }

  private Term value(List<Variable> scope) {
    if (kind == Kind.EQUALITIES || kind == Kind.THREADS || kind == Kind.TIMED) {
      return number(scope);
    }
    return switch (random.nextInt(7)) {
      case 0 -> Terms.number(random.nextInt(3));
      case 1 -> Terms.add(number(scope), Terms.number(random.nextBoolean() ? 1 : -1));
      case 2 -> Terms.add(number(scope), number(scope));
      default -> number(scope);
    };
  }

  private Term guard(List<Variable> scope) {
    Variable first = pick(scope);
    Term guard;
    if (first.sort() == Sort.BOOL) {
      guard = first;
    } else if (kind == Kind.EQUALITIES || kind == Kind.THREADS) {
      guard =
          Terms.eq(scope.get(0), first.equals(scope.get(0)) ? scope.get(scope.size() - 1) : first);
    } else {
      Term other = value(scope);
      Term offset = Terms.number(random.nextInt(3));
      Term right = other.equals(first) ? offset : Terms.add(other, offset);
      guard = Terms.compare(pick(List.of(Relation.values())), first, right);
    }
    if (guard instanceof Truth) {
      return Terms.truth(random.nextInt(4) > 0);
    }
    return random.nextBoolean() ? guard : Terms.not(guard);
  }

  /** A short word, which may be ill formed. */
  public Word word() {
    List<Letter> letters = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      Rational datum = Rational.of(random.nextInt(4), sort == Sort.REAL ? 2 : 1);
      letters.add(new Letter(pick(alphabet()), List.of(Terms.number(datum))));
    }
    Map<Variable, Term> values = new HashMap<>();
    parameters().forEach(parameter -> values.put(parameter, Terms.number(1 + random.nextInt(3))));
    return new Word(letters, values);
  }
}
