package foa.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.TablePredicate;
import foa.core.budget.Budget;
import foa.core.formula.RandomTerms.Meant;
import foa.core.solver.Interpolator;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TermsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1500);
  private static final Variable X = Terms.variable("x", Sort.INT);
  private static final Variable Y = Terms.variable("y", Sort.INT);
  private static final Term ATOM = Terms.atom(new TablePredicate("p", List.of(Sort.INT), true), X);

  private static Term constant(Sort sort, Rational value) {
    return sort == Sort.BOOL ? Terms.truth(value.signum() != 0) : Terms.number(value);
  }

  private static Term evaluate(Term term, Map<Variable, Rational> values) {
    Map<Variable, Term> constants = new HashMap<>();
    values.forEach((variable, value) -> constants.put(variable, constant(variable.sort(), value)));
    return Quantifiers.reduce(Rewriter.substitute(term, constants), 3, () -> {});
  }

  @Test
  void termsMeanWhatTheyWereBuiltFrom() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTerms random = new RandomTerms(seed);
      Meant meant = seed % 3 == 0 ? random.number(4) : random.formula(4);
      Map<Variable, Rational> values = random.values();
      Term expected = constant(meant.term().sort(), meant.at(values));
      assertThat(evaluate(meant.term(), values)).as("seed " + seed).isEqualTo(expected);
      assertThat(meant.term().sort().admits(expected.sort())).isTrue();
      assertThat(evaluate(Quantifiers.reduce(meant.term(), seed % 5, () -> {}), values))
          .as("seed " + seed)
          .isEqualTo(expected);
      values.keySet().retainAll(Subterms.freeVariables(meant.term()));
      assertThat(evaluate(meant.term(), values)).as("seed " + seed).isEqualTo(expected);
    }
  }

  @Test
  void substitutionIsSimultaneousAndCapturesNothing() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTerms random = new RandomTerms(seed);
      Meant meant = random.formula(4);
      Map<Variable, Rational> values = random.values();
      Map<Variable, Rational> moved = new HashMap<>(values);
      Map<Variable, Term> replacements = new HashMap<>();
      for (Variable variable : RandomTerms.INTEGERS) {
        Variable other = random.integer();
        replacements.put(variable, Terms.add(other, Terms.number(1)));
        moved.put(variable, values.get(other).add(Rational.ONE));
      }
      assertThat(evaluate(Rewriter.substitute(meant.term(), replacements), values))
          .as("seed " + seed)
          .isEqualTo(Terms.truth(meant.holds(moved)));
    }
  }

  @Test
  void bothSolversReadTermsAsWeDo() {
    try (Solver solver = Solver.open(Budget.unlimited());
        Interpolator interpolator = Interpolator.open(Budget.unlimited())) {
      for (int seed = 0; seed < SEEDS / 10; seed++) {
        RandomTerms random = new RandomTerms(seed);
        Meant meant = random.formula(4);
        Map<Variable, Rational> values = random.values();
        List<Term> equations = new ArrayList<>();
        values.forEach((v, value) -> equations.add(Terms.eq(v, constant(v.sort(), value))));
        Term point = Terms.and(equations);
        Term plain = Quantifiers.reduce(meant.term(), 3, () -> {});
        boolean holds = meant.holds(values);
        assertThat(solver.checkWith(Terms.and(point, meant.term())))
            .as("seed " + seed)
            .isEqualTo(holds ? Satisfiability.SAT : Satisfiability.UNSAT);
        assertThat(evaluate(solver.simplify(plain), values))
            .as("seed " + seed)
            .isEqualTo(Terms.truth(holds));
        Term refuted = holds ? Terms.not(plain) : plain;
        Term interpolant = interpolator.interpolate(List.of(point, refuted)).orElseThrow().get(0);
        assertThat(solver.entails(point, interpolant)).as("seed " + seed).isTrue();
      }
    }
  }

  @Test
  void equalSumsAndComparisonsAreEqualTerms() {
    assertThat(Terms.add(X, Y)).isEqualTo(Terms.add(Y, X)).hasSameHashCodeAs(Terms.add(Y, X));
    assertThat(Terms.subtract(Terms.add(X, Y), Y)).isEqualTo(X);
    assertThat(Terms.eq(X, Y)).isEqualTo(Terms.eq(Y, X));
    assertThat(Terms.not(Terms.le(X, Y))).isEqualTo(Terms.lt(Y, X));
    assertThat(X).isNotEqualTo(Terms.variable("x", Sort.REAL));
  }

  @Test
  void junctionsAreFlatAndWithoutRepeatsAtAnyLength() {
    List<Term> parts = IntStream.range(0, 100).mapToObj(i -> Terms.eq(X, Terms.number(i))).toList();
    assertThat(Terms.or(Terms.or(parts), Terms.FALSE, Terms.or(parts)).children()).isEqualTo(parts);
    assertThat(Terms.and(ATOM, Terms.FALSE)).isEqualTo(Terms.FALSE);
  }

  @Test
  void illFormedTermsAreRefused() {
    Symbol p = ((Atom) ATOM).symbol();
    for (Runnable build :
        List.<Runnable>of(
            () -> Terms.not(ATOM),
            () -> Terms.ite(ATOM, X, Y),
            () -> Terms.and(X, ATOM),
            () -> Terms.add(X, Terms.TRUE),
            () -> Terms.div(X, Rational.ZERO),
            () -> Terms.atom(p, X, Y),
            () -> Terms.atom(p, RandomTerms.REAL))) {
      assertThatThrownBy(build::run).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void rationalsAreExact() {
    assertThat(Rational.parse("-1.50")).contains(Rational.of(6, -4));
    assertThat(Rational.parse("1e3")).contains(Rational.of(1000));
    assertThat(Stream.of("1/0", "", "x", "1e999999999").map(Rational::parse))
        .allMatch(Optional::isEmpty);
    assertThat(Rational.of(-3, 2).floor()).isEqualTo(Rational.of(-2));
    assertThat(Rational.of(-3, 2).ceiling()).isEqualTo(Rational.MINUS_ONE);
    assertThat(Rational.of(Long.MAX_VALUE).add(Rational.ONE)).hasToString("9223372036854775808");
  }
}
