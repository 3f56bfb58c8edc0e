package foa.core.engine.antichain.data;

import foa.core.automaton.Automaton;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.AtomMatcher;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Equalities;
import foa.core.engine.antichain.cube.Inapplicable;
import foa.core.engine.antichain.cube.Literal;
import foa.core.engine.antichain.cube.Restart;
import foa.core.engine.antichain.cube.Run;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Data that is compared by equality and order. Whole numbers are first treated as dense, which only
 * adds paths. If a path then has no word, the gaps between close constants are told apart.
 */
public final class DataDomain implements Domain {
  private final Automaton automaton;
  private final Pins pins;
  private final Budget budget;
  private final DataStore store;
  private final AtomMatcher matcher;

  public DataDomain(Automaton automaton, Budget budget) {
    this(automaton, Pins.ofStart(automaton), budget);
  }

  private DataDomain(Automaton automaton, Pins pins, Budget budget) {
    this.automaton = automaton;
    this.pins = pins;
    this.budget = budget;
    this.store =
        new DataStore(
            pins,
            () ->
                pins.complete()
                    ? new Inapplicable("a free variable")
                    : new Restart(
                        new DataDomain(automaton, Pins.ofAll(automaton, budget), budget)));
    this.matcher =
        new AtomMatcher(budget) {
          @Override
          protected boolean follows(int[] kept, int[] constraint) {
            for (int i = 0; i < kept.length; i++) {
              if ((kept[i] & ~constraint[i]) != 0) {
                return false;
              }
            }
            return true;
          }

          @Override
          protected boolean fits(Cube kept, Cube cube, int[] map, int value) {
            for (int other = 0; other < value; other++) {
              if (unlike(kept, value, other)
                  && (!unlike(cube, map[value], map[other])
                      || (less(kept, value, other) && !less(cube, map[value], map[other]))
                      || (less(kept, other, value) && !less(cube, map[other], map[value])))) {
                return false;
              }
            }
            return true;
          }
        };
  }

  private static boolean unlike(Cube cube, int one, int other) {
    return BitMatrix.get(cube.constraint(), 0, cube.values(), one, other);
  }

  private boolean less(Cube cube, int low, int high) {
    return pins.ordered()
        && BitMatrix.get(cube.constraint(), cube.constraint().length / 2, cube.values(), low, high);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public int @Nullable [] embed(Cube kept, Cube cube) {
    return matcher.embed(kept, cube);
  }

  @Override
  public Sort sort(Cube cube, int value) {
    for (int pin = 0; pin < pins.size(); pin++) {
      if (cube.arguments()[pin] == value && pins.term(pin).sort() == Sort.INT) {
        return Sort.INT;
      }
    }
    return Sort.REAL;
  }

  @Override
  public Term describe(Cube cube, List<? extends Term> names) {
    List<Term> facts = new ArrayList<>();
    for (int pin = 0; pin < pins.size(); pin++) {
      facts.add(Terms.eq(names.get(cube.arguments()[pin]), pins.term(pin)));
    }
    // The first values are the constants, whose relations go without saying.
    for (int value = pins.constants().size(); value < cube.values(); value++) {
      for (int other = 0; other < value; other++) {
        if (less(cube, other, value)) {
          facts.add(Terms.lt(names.get(other), names.get(value)));
        } else if (less(cube, value, other)) {
          facts.add(Terms.lt(names.get(value), names.get(other)));
        } else if (unlike(cube, value, other)) {
          facts.add(Terms.ne(names.get(other), names.get(value)));
        }
      }
    }
    return Terms.and(facts);
  }

  @Override
  public Optional<Word> solve(Run run) {
    if (run.literals().stream().noneMatch(literal -> literal.relation() == Relation.LT)
        && pins.constants().stream().allMatch(Rational::isInteger)) {
      return Optional.of(
          run.word(automaton.parameters(), new Equalities(run.literals(), false)::value));
    }
    try (Solver solver = Solver.open(budget)) {
      solver.add(Terms.and(run.literals().stream().map(Literal::toTerm).toList()));
      return solver.check() == Satisfiability.SAT
          ? Optional.of(run.word(automaton.parameters(), solver::value))
          : Optional.empty();
    }
  }

  @Override
  public Optional<Domain> refined() {
    return pins.wholeGaps()
        ? Optional.empty()
        : Optional.of(
            new DataDomain(automaton, Pins.ofAll(automaton, budget).withWholeGaps(), budget));
  }
}
