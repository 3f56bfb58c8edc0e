package foa.core.engine.antichain.thread;

import foa.core.automaton.Automaton;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Equalities;
import foa.core.engine.antichain.cube.Literal;
import foa.core.engine.antichain.cube.Run;
import foa.core.engine.antichain.cube.Store;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.membership.Membership;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Threads, for a fixed number of them or for all numbers at once. In the second case a universal
 * quantifier is instantiated only at the threads that a cube knows, which adds words and so is
 * sound for proofs. If a word so found is not accepted, the search goes on with one thread, two
 * threads and so on, which can find a word but prove nothing.
 */
public final class ThreadDomain implements Domain {
  private final Automaton automaton;
  private final OptionalInt fixed;
  private final boolean hunting;
  private final Budget budget;
  private final ThreadStore store;
  private final ThreadMatcher matcher;

  public ThreadDomain(Automaton automaton, Universe.Threads threads, Budget budget) {
    this(automaton, threads.fixed(), false, budget);
  }

  private ThreadDomain(Automaton automaton, OptionalInt fixed, boolean hunting, Budget budget) {
    this.automaton = automaton;
    this.fixed = fixed;
    this.hunting = hunting;
    this.budget = budget;
    this.store = new ThreadStore(fixed);
    this.matcher = new ThreadMatcher(budget);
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
    return Sort.INT;
  }

  @Override
  public Term describe(Cube cube, List<? extends Term> names) {
    List<Term> facts = new ArrayList<>(List.of(automaton.universe().within()));
    for (int i = 0; i < names.size(); i++) {
      facts.add(Universe.Threads.isThread(names.get(i)));
      for (int j = 0; j < i; j++) {
        facts.add(Terms.ne(names.get(j), names.get(i)));
      }
    }
    // That each thread is named follows by counting, which solvers are bad at.
    for (int thread = 1; thread <= fixed.orElse(0); thread++) {
      Term number = Terms.number(thread);
      facts.add(Terms.or(names.stream().map(name -> Terms.eq(name, number)).toList()));
    }
    return Terms.and(facts);
  }

  @Override
  public Optional<Word> solve(Run run) {
    List<Literal> literals =
        run.literals().stream().filter(literal -> literal.relation() == Relation.NE).toList();
    Equalities equalities = new Equalities(literals, true);
    run.word(List.of(), equalities::value);
    Term count = Terms.number(fixed.orElse(Math.max(1, equalities.complete(literals))));
    Word word =
        run.word(
            automaton.parameters(),
            variable ->
                variable.equals(Universe.Threads.COUNT) ? count : equalities.value(variable));
    return !store.hasApproximated() || Membership.accepts(automaton, word, budget)
        ? Optional.of(word)
        : Optional.empty();
  }

  @Override
  public boolean proves() {
    return !hunting;
  }

  @Override
  public Optional<Domain> refined() {
    return fixed.isPresent() && !hunting
        ? Optional.empty()
        : Optional.of(
            new ThreadDomain(automaton, OptionalInt.of(fixed.orElse(0) + 1), true, budget));
  }

  @Override
  public String shown() {
    return hunting && fixed.getAsInt() > 1
        ? "; there is no word for up to " + (fixed.getAsInt() - 1) + " threads"
        : "";
  }
}
