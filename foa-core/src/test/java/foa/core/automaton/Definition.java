package foa.core.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.engine.SymbolicWord;
import foa.core.formula.Rewriter;
import foa.core.formula.Term;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.List;

/** Acceptance as it is defined: replace each atom by its rule, letter by letter, and then stop. */
public final class Definition {
  private Definition() {}

  /** Whether the word is accepted. */
  public static boolean accepts(Automaton automaton, Word word, Solver solver) {
    Term formula = automaton.start();
    for (Letter letter : word.letters()) {
      formula = Formulas.step(formula, letter.event(), letter.data());
    }
    return canHold(Rewriter.substitute(Formulas.stop(formula), word.parameters()), solver);
  }

  /** Whether a word of fewer letters than this is accepted, with any data. */
  public static boolean acceptsShorterThan(Automaton automaton, int length, Solver solver) {
    List<Term> formulas = List.of(automaton.start());
    for (int i = 0; i < length; i++) {
      List<Term> longer = new ArrayList<>();
      for (Term formula : formulas) {
        if (canHold(Formulas.stop(formula), solver)) {
          return true;
        }
        for (Event event : i + 1 < length ? automaton.alphabet() : List.<Event>of()) {
          longer.add(Formulas.step(formula, event, SymbolicWord.freshInputs(event)));
        }
      }
      formulas = longer;
    }
    return false;
  }

  private static boolean canHold(Term formula, Solver solver) {
    Satisfiability answer = solver.checkWith(formula);
    assertThat(answer).isNotEqualTo(Satisfiability.UNKNOWN);
    return answer == Satisfiability.SAT;
  }
}
