package foa.core.solver;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Atom;
import foa.core.formula.Numeral;
import foa.core.formula.Quotient;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.core.solver.Z3Stack.Assertion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stack of assertions, decided by Z3. Free variables are unknown constants, and predicates are
 * uninterpreted. Z3 is loaded by the first query. Once the budget ends, the running query and all
 * later ones throw {@link GaveUp}. Only one thread at a time may use a solver.
 */
public final class Solver implements AutoCloseable {
  /** Z3 is started afresh after this many new terms, which frees those of popped assertions. */
  private static final long RENEWAL = 200_000;

  private static final long FIRST_TRY_MILLIS = 300;

  private final Budget budget;
  private final long renewal;
  private final List<Assertion> assertions = new ArrayList<>();
  private final List<Integer> frames = new ArrayList<>();
  private @Nullable Z3Stack z3;
  private long renewAt;
  private int sentAssertions;
  private int sentFrames;
  private int quantified;
  private long limitMillis;
  private List<Term> assumed = List.of();
  private Satisfiability last = Satisfiability.UNKNOWN;

  Solver(Budget budget, long renewal) {
    this.budget = budget;
    this.renewal = renewal;
  }

  /** An empty stack. This is cheap. */
  public static Solver open(Budget budget) {
    return new Solver(budget, RENEWAL);
  }

  /** Lets each later query answer "unknown" after about this time. Zero lifts the limit. */
  public void limit(Duration perQuery) {
    limitMillis = perQuery.isZero() ? 0 : Math.max(1, perQuery.toMillis());
  }

  public void add(Term formula) {
    add(new Assertion(formula, Terms.TRUE));
  }

  /** Z3 eliminates no quantifier that has an atom in its scope, so closed atoms become flags. */
  private void add(Assertion assertion) {
    Term formula = assertion.formula();
    if (formula.hasQuantifiers() && formula.hasPredicates()) {
      Set<Variable> free = Subterms.freeVariables(formula);
      Map<Atom, Term> flags = new LinkedHashMap<>();
      formula =
          Rewriter.replaceAtoms(
              formula,
              atom ->
                  free.containsAll(Subterms.freeVariables(atom))
                      ? flags.computeIfAbsent(atom, unused -> Terms.fresh("holds", Sort.BOOL))
                      : atom);
      flags.forEach((atom, flag) -> append(new Assertion(atom, flag)));
    }
    append(new Assertion(formula, assertion.value()));
  }

  private void append(Assertion assertion) {
    assertions.add(assertion);
    quantified += assertion.formula().hasQuantifiers() ? 1 : 0;
    last = Satisfiability.UNKNOWN;
  }

  /** Asserts that a formula is false. Unlike {@link Terms#not}, this takes predicates. */
  public void addNegation(Term formula) {
    add(new Assertion(formula, Terms.FALSE));
  }

  /** Asserts that a Bool variable is equivalent to a formula, which may hold predicates. */
  public void define(Variable flag, Term formula) {
    add(new Assertion(formula, flag));
  }

  public void push() {
    frames.add(assertions.size());
  }

  /** Takes back all that was added since the matching {@link #push}. */
  public void pop() {
    int size = frames.remove(frames.size() - 1);
    if (z3 != null && sentFrames > frames.size()) {
      z3.pop();
      sentFrames--;
      sentAssertions = size;
    }
    while (assertions.size() > size) {
      quantified -= assertions.remove(assertions.size() - 1).formula().hasQuantifiers() ? 1 : 0;
    }
    last = Satisfiability.UNKNOWN;
  }

  /** Whether the assertions can all hold. */
  public Satisfiability check() {
    return check(List.of());
  }

  /** Whether the assertions and these formulas can all hold. The formulas are not kept. */
  public Satisfiability check(List<Term> assumptions) {
    last = Satisfiability.UNKNOWN;
    assumed = List.copyOf(assumptions);
    Z3Stack stack = synchronise();
    boolean hard = quantified > 0 || assumed.stream().anyMatch(Term::hasQuantifiers);
    last = hard ? checkQuantified(stack) : stack.check(assumed, limitMillis);
    return last;
  }

  /** Pure arithmetic has decision procedures; with predicates, instantiation may or may not end. */
  private Satisfiability checkQuantified(Z3Stack stack) {
    List<Term> all = new ArrayList<>(assumed);
    assertions.forEach(assertion -> all.add(assertion.formula()));
    long brief = limitMillis == 0 ? FIRST_TRY_MILLIS : Math.min(limitMillis, FIRST_TRY_MILLIS);
    Satisfiability answer;
    if (all.stream().anyMatch(Term::hasPredicates) || !isOfOneTheory(all)) {
      answer = stack.check(assumed, brief);
    } else {
      answer = stack.checkBy(List.of("simplify", "qe-light", "qsat"), assumed, limitMillis);
    }
    return answer != Satisfiability.UNKNOWN
        ? answer
        : stack.checkBy(List.of("simplify", "qe-light", "qe", "smt"), assumed, limitMillis);
  }

  /** Whether there is no rounding, and no comparison of an Int with a Real. */
  private static boolean isOfOneTheory(List<Term> formulas) {
    for (Term formula : formulas) {
      for (Term term : Subterms.of(formula)) {
        if (term instanceof Quotient
            || (term.sort() == Sort.REAL
                && term.children().stream().anyMatch(child -> child.sort() == Sort.INT))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the assertions and one more formula can all hold. It leaves no model. */
  public Satisfiability checkWith(Term formula) {
    return counterexample(formula, Terms.FALSE);
  }

  /** Whether the assertions and the premise can hold while the conclusion fails. */
  public Satisfiability counterexample(Term premise, Term conclusion) {
    if (premise.isFalse() || conclusion.isTrue() || premise.equals(conclusion)) {
      return Satisfiability.UNSAT;
    }
    push();
    try {
      add(premise);
      if (!conclusion.isFalse()) {
        addNegation(conclusion);
      }
      return check();
    } finally {
      pop();
    }
  }

  /** Whether the assertions and the premise provably imply the conclusion. "Unknown" is false. */
  public boolean entails(Term premise, Term conclusion) {
    return counterexample(premise, conclusion) == Satisfiability.UNSAT;
  }

  /**
   * The constant that a quantifier-free term has in the model. This is legal after a check that
   * answered SAT, until the next add, pop or query.
   */
  public Term value(Term term) {
    Term value = answered(Satisfiability.SAT).value(term);
    if (value instanceof Numeral || value instanceof Truth) {
      return value;
    }
    throw new GaveUp("the solver Z3 gave no value for a term");
  }

  /**
   * Some of the last check's assumptions, in their order, that already contradict the assertions.
   * This is legal after UNSAT, until the next add, pop or query. The core need not be minimal.
   */
  public List<Term> unsatCore() {
    return answered(Satisfiability.UNSAT).core(assumed);
  }

  /**
   * An equivalent formula without quantifiers, or nothing if Z3 finds none within the limit. The
   * formula must hold no predicate. The assertions play no part.
   */
  public Optional<Term> eliminateQuantifiers(Term formula) {
    if (!formula.hasQuantifiers()) {
      return Optional.of(formula);
    }
    return transform(formula, List.of("simplify", "qe-light", "qe", "simplify"))
        .filter(result -> !result.hasQuantifiers());
  }

  /** An equivalent and usually smaller form of a formula without predicates. */
  public Term simplify(Term formula) {
    return transform(formula, List.of("simplify", "propagate-values", "ctx-simplify"))
        .orElse(formula);
  }

  private Optional<Term> transform(Term formula, List<String> tactics) {
    if (formula.hasPredicates()) {
      throw new IllegalArgumentException("a formula without predicates is needed, not " + formula);
    }
    last = Satisfiability.UNKNOWN;
    return started().transform(formula, tactics, limitMillis);
  }

  private Z3Stack answered(Satisfiability expected) {
    if (last != expected || z3 == null) {
      throw new IllegalStateException("the last answer was not " + expected);
    }
    return z3;
  }

  private Z3Stack started() {
    budget.check();
    if (z3 != null && z3.session().encoder().size() > renewAt) {
      close();
    }
    if (z3 == null) {
      z3 = new Z3Stack(budget);
      renewAt = renewal;
    }
    return z3;
  }

  /** Sends what Z3 has not yet seen. */
  private Z3Stack synchronise() {
    Z3Stack stack = started();
    boolean fresh = sentAssertions == 0;
    while (sentAssertions < assertions.size()) {
      if (sentFrames < frames.size() && frames.get(sentFrames) == sentAssertions) {
        stack.push();
        sentFrames++;
      } else {
        stack.add(assertions.get(sentAssertions));
        sentAssertions++;
      }
    }
    if (fresh && renewAt == renewal) {
      renewAt += 2 * stack.session().encoder().size() + 1;
    }
    return stack;
  }

  /** Frees Z3's memory. */
  @Override
  public void close() {
    if (z3 != null) {
      z3.close();
      z3 = null;
    }
    sentAssertions = 0;
    sentFrames = 0;
    last = Satisfiability.UNKNOWN;
  }
}
