package foa.core.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.engine.Audit;
import foa.core.engine.Invariant;
import foa.core.engine.Result;
import foa.core.formula.Atom;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ImpactEngineTest {
  private static final String FIRST_EXAMPLE =
      """
      (pred (q qf)) (event (a1 a2)) (final (qf))
      (initial (exists ((z Int)) (and (>= z 0) (q z))))
      (trans (q ((y Int))) (a1 ((x Int))) (and (>= x 0) (forall ((z Int)) (=> (%s z y) (q (+ x z))))))
      (trans (q ((y Int))) (a2 ((x Int))) (and (< y 0) (qf (+ x y))))
      """;

  /** No input may be one of the values that q starts with. */
  private static final String AVOIDING =
      """
      (pred (start q r)) (event (go a)) (initial start) (final (%s))
      (trans (start ()) (go ()) (forall ((z Int)) (=> %s (q z))))
      (trans (q ((y Int))) (go ()) (q y))
      (trans (q ((y Int))) (a ((x Int))) %s)
      (trans (r ((y Int))) (a ((x Int))) (distinct x y))
      """;

  private static Result check(String text) {
    return Audit.check("impact", Audit.read(text));
  }

  @Test
  void theFirstExampleIsEmptyAsItsFormulasHaveIt() {
    Result result = check(FIRST_EXAMPLE.formatted(">="));
    assertThat(result).isInstanceOf(Result.Empty.class);
    Invariant invariant = ((Result.Empty) result).invariant();
    for (int i = 1; i < invariant.size(); i++) {
      assertThat(invariant.clause(i).body().hasQuantifiers()).as("the witness z = y").isFalse();
    }
  }

  /** The paper finds a1 a2 infeasible because x + z < 0 fails for large z, whatever y is. */
  @Test
  void theFirstExampleAsPrintedIsAnotherAutomaton() {
    String negative = FIRST_EXAMPLE.replace("(>= z 0)", "(< z 0)");
    Automaton printed = Audit.read(negative.formatted("<="));
    Automaton meant = Audit.read(negative.formatted(">="));
    assertThat(Audit.word(Audit.check("impact", printed.minus(meant)))).isEqualTo("a1[0] a2[0]");
  }

  @Test
  void aWitnessMayBeALaterInput() {
    assertThat(check(AVOIDING.formatted("", "true", "(distinct x y)")))
        .isInstanceOf(Result.Empty.class);
    assertThat(Audit.word(check(AVOIDING.formatted("", "(< z 3)", "(distinct x y)"))))
        .isEqualTo("go[] a[3]");
  }

  @Test
  void aWitnessMayComeTwoLettersLater() {
    assertThat(check(AVOIDING.formatted("", "true", "(r y)"))).isInstanceOf(Result.Empty.class);
  }

  /** Any one value of z leaves an input that is accepted. */
  @Test
  void oneQuantifierMayNeedTwoInstances() {
    assertThat(check(AVOIDING.formatted("", "(and (<= 0 z) (<= z 100))", "(= x y)")))
        .isInstanceOf(Result.Empty.class);
  }

  @Test
  void anInterpolantWithANegatedFlagBecomesItsUpwardClosure() {
    Automaton automaton =
        Audit.read("(pred (p q r)) (event (a)) (initial (or p (and q r))) (final ())");
    try (Solver solver = Solver.open(Budget.unlimited())) {
      Stepper stepper = new Stepper(automaton, solver, Budget.unlimited());
      Frontier frontier =
          Frontier.along(List.of(new Node(null, null, 0)), automaton.start(), stepper).get(0);
      List<Atom> atoms = Subterms.atoms(automaton.start());
      Term p = frontier.toFlags(atoms.get(0));
      Term q = frontier.toFlags(atoms.get(1));
      Term r = frontier.toFlags(atoms.get(2));
      Term positive = Terms.gt(Terms.variable("k", Sort.INT), Terms.ZERO);
      Term hidden = Terms.eq(Terms.ite(p, Terms.ZERO, Terms.number(1)), Terms.ZERO);
      Term interpolant = Terms.or(Terms.and(hidden, positive), Terms.and(Terms.not(p), q, r));
      Term label = frontier.toLabel(interpolant);
      Term expected =
          Terms.or(Terms.and(atoms.get(0), positive), Terms.and(atoms.get(1), atoms.get(2)));
      assertThat(solver.entails(label, expected)).isTrue();
      assertThat(solver.entails(expected, label)).isTrue();
    }
  }

  @Test
  void aLabelMayRelateTwoPredicates() {
    assertThat(
            check(
                """
                (pred (q0 q1 q2)) (event (a)) (initial (q0 0)) (final ())
                (trans (q0 ((y Int))) (a ((x Int))) (and (q1 (+ y x)) (q2 (- y x))))
                (trans (q1 ((y Int))) (a ((x Int))) (or (> (+ y x) 0) (q1 (+ y x))))
                (trans (q2 ((y Int))) (a ((x Int))) (and (<= (- y x) 0) (q2 (- y x))))
                """))
        .isInstanceOf(Result.Empty.class);
  }

  @Test
  void wordsAreShortestAndHaveSimpleValues() {
    Result result =
        check(
            """
            (pred (p q r)) (event (wait a)) (initial p) (final (r))
            (trans (p ()) (wait ()) p)
            (trans (p ()) (a ((x Real))) (and (< 1 x) (< x 2) (q x)))
            (trans (q ((y Real))) (a ((x Real))) (and (> x (+ y 1)) r))
            """);
    assertThat(Audit.word(result)).isEqualTo("a[3/2] a[3]");
    assertThat(((Result.NonEmpty) result).shortest()).isTrue();
  }

  @Test
  void aWordHasAsFewThreadsAsItNeeds() {
    Event a = new Event("a", List.of(Sort.INT));
    Variable i = Terms.fresh("i", Sort.INT);
    Variable j = Terms.fresh("j", Sort.INT);
    TablePredicate moves = new TablePredicate("moves", List.of(Sort.INT), false);
    Variable own = Terms.argument(0, Sort.INT);
    moves.add(a, Terms.or(Terms.eq(own, Universe.Threads.THREAD), Terms.atom(moves, own)));
    Term two =
        Universe.Threads.quantify(false, i, Universe.Threads.quantify(false, j, Terms.ne(i, j)));
    Result result =
        Audit.check(
            "impact",
            new Automaton(
                List.of(a),
                List.of(Universe.Threads.COUNT),
                Terms.and(two, Universe.Threads.quantify(true, i, Terms.atom(moves, i))),
                new Universe.Threads(OptionalInt.empty())));
    assertThat(Audit.word(result)).isEqualTo("a[1] a[2]");
    assertThat(((Result.NonEmpty) result).word().parameters()).containsValue(Terms.number(2));
  }

  @Test
  void anEndlessSearchSaysHowFarItGot() {
    Automaton far =
        Audit.read(
            """
            (pred (p)) (event (a)) (initial (p 0)) (final ())
            (trans (p ((y Int))) (a ()) (or (= y 1000000) (p (+ y 1))))
            """);
    Result result = Audit.check("impact", far, Duration.ofMillis(300));
    assertThat(((Result.Unknown) result).reason()).startsWith("the time limit was reached");
  }

  @Test
  void heavilySharedRulesStaySmall() {
    Event a = new Event("a", List.of(Sort.INT));
    Variable x = Terms.input(0, Sort.INT);
    TablePredicate p = new TablePredicate("p", List.of(), false);
    TablePredicate q = new TablePredicate("q", List.of(Sort.INT), false);
    Term rule = Terms.and(Terms.atom(q, x), Terms.gt(x, Terms.ZERO));
    for (int i = 0; i < 40; i++) {
      Term bit = Terms.eq(x, Terms.number(i));
      rule = Terms.or(Terms.and(bit, rule), Terms.and(Terms.not(bit), rule));
    }
    p.add(a, rule);
    q.add(a, Terms.lt(Terms.argument(0, Sort.INT), Terms.ZERO));
    for (String engine : List.of("impact", "horn")) {
      assertThat(Audit.check(engine, new Automaton(List.of(a), Terms.atom(p))))
          .isInstanceOf(Result.Empty.class);
    }
  }
}
