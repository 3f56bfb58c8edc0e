package foa.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.TablePredicate;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverTest {
  private static final Variable X = Terms.variable("x", Sort.INT);
  private static final Variable Y = Terms.variable("y", Sort.INT);
  private static final Variable R = Terms.variable("x", Sort.REAL);
  private static final Rational TWO = Rational.of(2);

  /** More pigeons than holes, which takes a solver very long to refute. */
  static Term pigeons(int holes) {
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i <= holes; i++) {
      Term pigeon = Terms.variable("p" + i, Sort.INT);
      parts.add(Terms.and(Terms.le(Terms.ZERO, pigeon), Terms.lt(pigeon, Terms.number(holes))));
      for (int j = 0; j < i; j++) {
        parts.add(Terms.ne(pigeon, Terms.variable("p" + j, Sort.INT)));
      }
    }
    return Terms.and(parts);
  }

  @Test
  void givesExactValuesAndPops() {
    try (Solver solver = Solver.open(Budget.unlimited())) {
      solver.add(Terms.eq(Terms.times(TWO, R), X));
      solver.push();
      solver.push();
      solver.add(Terms.eq(X, Terms.number(-3)));
      assertThat(solver.check()).isEqualTo(Satisfiability.SAT);
      assertThat(solver.value(R)).isEqualTo(Terms.number(Rational.of(-3, 2)));
      assertThat(solver.value(Terms.div(R, Rational.ONE))).isEqualTo(Terms.number(-2));
      assertThat(solver.checkWith(Terms.gt(R, Terms.ZERO))).isEqualTo(Satisfiability.UNSAT);
      solver.pop();
      assertThat(solver.checkWith(Terms.gt(R, Terms.ZERO))).isEqualTo(Satisfiability.SAT);
      solver.pop();
      assertThatThrownBy(() -> solver.value(R)).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void predicatesOfOneNameDiffer() {
    Symbol p = new TablePredicate("p", List.of(Sort.REAL), true);
    Symbol twin = new TablePredicate("p", List.of(Sort.REAL), true);
    Term flag = Terms.atom(new TablePredicate("p", List.of(), true));
    try (Solver solver = Solver.open(Budget.unlimited())) {
      Term premise = Terms.and(Terms.atom(p, X), Terms.eq(X, R), flag);
      assertThat(solver.entails(premise, Terms.atom(p, R))).isTrue();
      assertThat(solver.entails(premise, flag)).isTrue();
      assertThat(solver.entails(premise, Terms.exists(List.of(Y), Terms.atom(p, Y)))).isTrue();
      assertThat(solver.entails(premise, Terms.atom(twin, R))).isFalse();
    }
  }

  @Test
  void findsCores() {
    Term negative = Terms.lt(X, Terms.ZERO);
    Term positive = Terms.gt(Y, Terms.ZERO);
    try (Solver solver = Solver.open(Budget.unlimited())) {
      solver.add(Terms.eq(X, Y));
      assertThat(solver.check(List.of(negative, Terms.gt(R, Terms.ZERO), positive)))
          .isEqualTo(Satisfiability.UNSAT);
      assertThat(solver.unsatCore()).containsExactly(negative, positive);
    }
  }

  @Test
  void eliminatesQuantifiers() {
    Term even = Terms.exists(List.of(Y), Terms.eq(X, Terms.times(TWO, Y)));
    Term expected = Terms.eq(Terms.mod(X, TWO), Terms.ZERO);
    try (Solver solver = Solver.open(Budget.unlimited())) {
      Term result = solver.eliminateQuantifiers(even).orElseThrow();
      assertThat(result.hasQuantifiers()).isFalse();
      assertThat(solver.entails(Terms.TRUE, Terms.eq(result, expected))).isTrue();
      assertThat(
              solver.checkWith(Terms.forall(List.of(X), Terms.exists(List.of(Y), Terms.gt(Y, X)))))
          .isEqualTo(Satisfiability.SAT);
    }
  }

  @Test
  void decidesAQuantifierWhoseAtomsDoNotDependOnIt() {
    Variable z = Terms.fresh("z", Sort.INT);
    Term atom = Terms.atom(new TablePredicate("p", List.of(Sort.INT), true), X);
    Term never = Terms.or(Terms.lt(Y, z), Terms.and(Terms.lt(Terms.add(X, Y), z), atom));
    try (Solver solver = Solver.open(Budget.unlimited())) {
      assertThat(solver.checkWith(Terms.forall(List.of(z), never))).isEqualTo(Satisfiability.UNSAT);
    }
  }

  @Test
  void keepsItsStackWhenZ3IsRenewed() {
    try (Solver solver = new Solver(Budget.unlimited(), 50)) {
      solver.add(Terms.ge(X, Y));
      solver.push();
      solver.add(Terms.ge(Y, Terms.number(50)));
      for (int i = 0; i < 100; i++) {
        assertThat(solver.entails(Terms.TRUE, Terms.ge(X, Terms.number(i)))).isEqualTo(i <= 50);
      }
      solver.pop();
      assertThat(solver.entails(Terms.TRUE, Terms.ge(X, Terms.ZERO))).isFalse();
    }
  }

  @Test
  void aLimitGivesUnknownAndLeavesTheSolverUsable() {
    try (Solver solver = Solver.open(Budget.unlimited())) {
      solver.limit(Duration.ofMillis(50));
      assertThat(solver.checkWith(pigeons(30))).isEqualTo(Satisfiability.UNKNOWN);
      solver.limit(Duration.ZERO);
      assertThat(solver.checkWith(pigeons(2))).isEqualTo(Satisfiability.UNSAT);
    }
  }

  @Test
  void theBudgetStopsBothSolvers() {
    try (Budget budget = Budget.of(Duration.ofMillis(300));
        Solver solver = Solver.open(budget)) {
      assertThatThrownBy(() -> solver.checkWith(pigeons(30))).isInstanceOf(GaveUp.class);
    }
    try (Budget budget = Budget.of(Duration.ofMillis(500));
        Interpolator interpolator = Interpolator.open(budget)) {
      assertThatThrownBy(() -> interpolator.interpolate(List.of(pigeons(30), Terms.TRUE)))
          .hasMessage("the time limit was reached");
    }
  }

  @Test
  void interpolantsChain() {
    Variable z = Terms.variable("z", Sort.INT);
    Term half = Terms.number(Rational.of(-1, 2));
    List<List<Term>> paths =
        List.of(
            List.of(
                Terms.eq(X, Terms.times(TWO, z)),
                Terms.TRUE,
                Terms.eq(Y, Terms.add(X, Terms.number(1))),
                Terms.eq(Terms.mod(Y, TWO), Terms.ZERO)),
            List.of(
                Terms.lt(R, half),
                Terms.eq(X, Terms.div(Terms.ite(Terms.gt(R, Y), Y, R), Rational.ONE)),
                Terms.ge(X, Terms.ZERO)),
            List.of(Terms.FALSE, Terms.FALSE));
    try (Interpolator interpolator = Interpolator.open(Budget.unlimited());
        Solver solver = Solver.open(Budget.unlimited())) {
      for (List<Term> path : paths) {
        List<Term> chain = new ArrayList<>(interpolator.interpolate(path).orElseThrow());
        chain.add(0, Terms.TRUE);
        chain.add(Terms.FALSE);
        for (int i = 0; i < path.size(); i++) {
          assertThat(solver.entails(Terms.and(chain.get(i), path.get(i)), chain.get(i + 1)))
              .isTrue();
          assertThat(Subterms.freeVariables(chain.get(i))).doesNotContain(z);
        }
      }
      assertThat(interpolator.interpolate(paths.get(0).subList(0, 3))).isEmpty();
    }
  }

  @Test
  void aDamagedCacheIsRepaired(@TempDir Path folder) throws IOException {
    Path file = NativeLibraries.unpack("libz3java", folder);
    long size = Files.size(file);
    Files.writeString(file, "cut short");
    assertThat(NativeLibraries.unpack("libz3java", folder)).hasSize(size);
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
