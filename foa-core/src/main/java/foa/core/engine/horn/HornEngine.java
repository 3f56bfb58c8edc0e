package foa.core.engine.horn;

import foa.core.automaton.Automaton;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.engine.Engine;
import foa.core.engine.Result;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.solver.Satisfiability;
import foa.core.solver.Solver;
import foa.core.solver.Spacer;
import java.util.Optional;

/**
 * Hands an automaton to Spacer as a transition system. A word that it finds always counts. An
 * invariant counts only if each predicate provably holds one tuple at a time.
 */
public final class HornEngine implements Engine {
  private static final String NAME = "horn";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result check(Automaton automaton, Budget budget) {
    String reason;
    try (Solver solver = Solver.open(budget)) {
      return decide(automaton, solver, budget);
    } catch (GaveUp gaveUp) {
      reason = gaveUp.reason();
    } catch (OutOfMemoryError full) {
      reason = GaveUp.outOfMemory();
    } catch (StackOverflowError deep) {
      reason = "the formulas are nested too deeply";
    }
    return new Result.Unknown(reason, new Result.Effort(NAME, 0));
  }

  private static Result decide(Automaton automaton, Solver solver, Budget budget) {
    Rules rules = Rules.of(automaton, solver, budget);
    Company company = new Company(rules, budget);
    Encoding encoding = new Encoding(automaton, rules, company, budget);
    Result.Effort effort = new Result.Effort(NAME, rules.predicates().size());
    Spacer.Outcome outcome =
        solver.checkWith(encoding.system().initial()) == Satisfiability.UNSAT
            ? new Spacer.Safe(Terms.FALSE)
            : Spacer.solve(encoding.system(), budget);
    if (outcome instanceof Spacer.Reached reached) {
      return new Result.NonEmpty(Evidence.word(encoding, reached.steps(), solver), false, effort);
    }
    Optional<Predicate> crowded = company.crowded();
    if (crowded.isPresent()) {
      return new Result.Unknown(
          "horn found no word, but cannot prove that there is none: the predicate "
              + crowded.get().name()
              + " may have to hold several tuples at once",
          effort);
    }
    Term invariant =
        solver
            .eliminateQuantifiers(((Spacer.Safe) outcome).invariant())
            .orElseThrow(() -> new GaveUp("Spacer's invariant has a quantifier that stays"));
    Evidence.confirm(encoding.system(), invariant, solver);
    return new Result.Empty(new SlotInvariant(encoding, invariant, budget), effort);
  }
}
