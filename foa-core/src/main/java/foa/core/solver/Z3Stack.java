package foa.core.solver;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An incremental Z3 solver in a session of its own, with the model or core of its last query. */
final class Z3Stack implements AutoCloseable {
  /** Says that a formula is false, or true, or as true as a variable. */
  record Assertion(Term formula, Term value) {}

  private final Z3Session session;
  private final long context;
  private final long solver;
  private long answering;
  private long model;

  Z3Stack(Budget budget) {
    session = new Z3Session(budget);
    context = session.context();
    solver = adopt(Native.mkSimpleSolver(context));
    answering = solver;
  }

  private long adopt(long made) {
    Native.solverIncRef(context, made);
    session.configure(parameters -> Native.solverSetParams(context, made, parameters));
    return made;
  }

  Z3Session session() {
    return session;
  }

  void add(Assertion assertion) {
    session.call(
        () -> {
          long formula = session.encode(assertion.formula());
          if (assertion.value().isFalse()) {
            formula = Native.mkNot(context, formula);
          } else if (!assertion.value().isTrue()) {
            formula = Native.mkEq(context, session.encode(assertion.value()), formula);
          }
          Native.incRef(context, formula);
          Native.solverAssert(context, solver, formula);
          Native.decRef(context, formula);
          return true;
        });
  }

  void push() {
    session.call(
        () -> {
          Native.solverPush(context, solver);
          return true;
        });
  }

  void pop() {
    Native.solverPop(context, solver, 1);
  }

  /** Asks the incremental solver, which is quick but weak on quantifiers. */
  Satisfiability check(List<Term> assumptions, long millis) {
    return session.call(
        () -> {
          forget();
          long[] assumed = new long[assumptions.size()];
          for (int i = 0; i < assumed.length; i++) {
            assumed[i] = session.encode(assumptions.get(i));
          }
          return ask(assumed, millis);
        });
  }

  /** Hands all assertions to a sequence of tactics. This gives a model, but no core. */
  Satisfiability checkBy(List<String> tactics, List<Term> assumptions, long millis) {
    return session.call(
        () -> {
          forget();
          long tactic = tactic(tactics);
          answering = adopt(Native.mkSolverFromTactic(context, tactic));
          Native.tacticDecRef(context, tactic);
          long all = Native.solverGetAssertions(context, solver);
          Native.astVectorIncRef(context, all);
          for (int i = 0; i < Native.astVectorSize(context, all); i++) {
            Native.solverAssert(context, answering, Native.astVectorGet(context, all, i));
          }
          Native.astVectorDecRef(context, all);
          for (Term assumption : assumptions) {
            Native.solverAssert(context, answering, session.encode(assumption));
          }
          return ask(new long[0], millis);
        });
  }

  private Satisfiability ask(long[] assumed, long millis) {
    session.checkBudget();
    session.limit(millis);
    try {
      return Z3Session.answer(
          Native.solverCheckAssumptions(context, answering, assumed.length, assumed));
    } catch (Z3Exception failure) {
      return Satisfiability.UNKNOWN;
    }
  }

  Term value(Term term) {
    return session.call(
        () -> {
          if (model == 0) {
            model = Native.solverGetModel(context, answering);
            Native.modelIncRef(context, model);
          }
          Native.LongPtr value = new Native.LongPtr();
          if (!Native.modelEval(context, model, session.encode(term), true, value)) {
            throw new GaveUp("the solver Z3 gave no value for a term");
          }
          return session.read(value.value);
        });
  }

  List<Term> core(List<Term> assumptions) {
    if (answering != solver) {
      return assumptions;
    }
    return session.call(
        () -> {
          long core = Native.solverGetUnsatCore(context, answering);
          Native.astVectorIncRef(context, core);
          Set<Long> members = new HashSet<>();
          for (int i = 0; i < Native.astVectorSize(context, core); i++) {
            members.add(Native.astVectorGet(context, core, i));
          }
          Native.astVectorDecRef(context, core);
          return assumptions.stream().filter(a -> members.contains(session.encode(a))).toList();
        });
  }

  /** Applies tactics that keep a formula's meaning, or gives nothing if they fail. */
  Optional<Term> transform(Term formula, List<String> tactics, long millis) {
    return session.call(
        () -> {
          long expression = session.encode(formula);
          long goal = Native.mkGoal(context, false, false, false);
          Native.goalIncRef(context, goal);
          long tactic = tactic(tactics);
          try {
            Native.goalAssert(context, goal, expression);
            if (millis > 0) {
              int limit = (int) Math.min(millis, Integer.MAX_VALUE);
              tactic = replace(tactic, Native.tacticTryFor(context, tactic, limit));
            }
            return Optional.of(subgoals(Native.tacticApply(context, tactic, goal)));
          } catch (Z3Exception | GaveUp failure) {
            return Optional.empty();
          } finally {
            Native.tacticDecRef(context, tactic);
            Native.goalDecRef(context, goal);
          }
        });
  }

  private long tactic(List<String> names) {
    long tactic = Native.mkTactic(context, names.get(0));
    Native.tacticIncRef(context, tactic);
    for (String name : names.subList(1, names.size())) {
      long next = Native.mkTactic(context, name);
      Native.tacticIncRef(context, next);
      tactic = replace(tactic, Native.tacticAndThen(context, tactic, next));
      Native.tacticDecRef(context, next);
    }
    return tactic;
  }

  private long replace(long old, long tactic) {
    Native.tacticIncRef(context, tactic);
    Native.tacticDecRef(context, old);
    return tactic;
  }

  private Term subgoals(long result) {
    Native.applyResultIncRef(context, result);
    try {
      List<Term> cases = new ArrayList<>();
      for (int i = 0; i < Native.applyResultGetNumSubgoals(context, result); i++) {
        long goal = Native.applyResultGetSubgoal(context, result, i);
        Native.goalIncRef(context, goal);
        try {
          List<Term> parts = new ArrayList<>();
          for (int j = 0; j < Native.goalSize(context, goal); j++) {
            parts.add(session.read(Native.goalFormula(context, goal, j)));
          }
          cases.add(Terms.and(parts));
        } finally {
          Native.goalDecRef(context, goal);
        }
      }
      return Terms.or(cases);
    } finally {
      Native.applyResultDecRef(context, result);
    }
  }

  private void forget() {
    if (model != 0) {
      Native.modelDecRef(context, model);
      model = 0;
    }
    if (answering != solver) {
      Native.solverDecRef(context, answering);
      answering = solver;
    }
  }

  @Override
  public void close() {
    forget();
    Native.solverDecRef(context, solver);
    session.close();
  }
}
