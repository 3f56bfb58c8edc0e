package foa.core.solver;

import com.microsoft.z3.Native;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Solves the Horn clauses of a transition system with Z3's Spacer. */
public final class Spacer {
  /** What Spacer claims. A caller that needs certainty checks it. */
  public sealed interface Outcome {}

  /** A formula over the state that holds initially, is kept by each step, and avoids the target. */
  public record Safe(Term invariant) implements Outcome {}

  /** The indices of the steps that lead to the target, in order. */
  public record Reached(List<Integer> steps) implements Outcome {}

  private static final String STEP = "step";

  /** These rewritings would lose the names of the steps, or arguments of the invariant. */
  private static final List<String> SWITCHED_OFF =
      List.of(
          "xform.slice",
          "xform.inline_linear",
          "xform.inline_eager",
          "xform.subsumption_checker",
          "xform.compress_unbound",
          "xform.tail_simplifier_pve",
          "xform.coi");

  private record Relation(String name, List<Sort> sorts) implements Symbol {}

  private final TransitionSystem system;
  private final Z3Session session;
  private final long context;
  private final long engine;

  private Spacer(TransitionSystem system, Z3Session session) {
    this.system = system;
    this.session = session;
    this.context = session.context();
    this.engine = Native.mkFixedpoint(context);
    Native.fixedpointIncRef(context, engine);
  }

  /**
   * Decides whether the target can be reached.
   *
   * @throws GaveUp if the budget ends or Spacer gives no answer
   */
  public static Outcome solve(TransitionSystem system, Budget budget) {
    try (Z3Session session = new Z3Session(budget)) {
      Spacer spacer = new Spacer(system, session);
      try {
        return session.call(spacer::solve);
      } finally {
        Native.fixedpointDecRef(session.context(), spacer.engine);
      }
    }
  }

  private Outcome solve() {
    configure();
    Symbol reachable = new Relation("reachable", system.state().stream().map(Term::sort).toList());
    Term now = Terms.atom(reachable, system.state());
    Term then = Terms.atom(reachable, system.next());
    Term hit = Terms.atom(new Relation("hit", List.of()));
    long relation = register(now);
    register(hit);
    addRule("initial", system.initial(), then);
    for (int i = 0; i < system.steps().size(); i++) {
      session.checkBudget();
      addRule(STEP + i, Terms.and(now, system.steps().get(i)), then);
    }
    addRule("target", Terms.and(now, system.target()), hit);
    return switch (Z3Session.answer(Native.fixedpointQuery(context, engine, session.encode(hit)))) {
      case SAT -> new Reached(trace());
      case UNSAT -> {
        long cover = Native.fixedpointGetCoverDelta(context, engine, -1, relation);
        Native.incRef(context, cover);
        yield new Safe(session.reader(system.state()).read(cover));
      }
      case UNKNOWN -> {
        session.checkBudget();
        throw new GaveUp(
            "Spacer gave no answer: " + Native.fixedpointGetReasonUnknown(context, engine));
      }
    };
  }

  private void configure() {
    session.configure(
        parameters -> {
          Native.paramsSetSymbol(context, parameters, symbol("engine"), symbol("spacer"));
          for (String name : SWITCHED_OFF) {
            Native.paramsSetBool(context, parameters, symbol(name), false);
          }
          Native.fixedpointSetParams(context, engine, parameters);
        });
  }

  private long symbol(String name) {
    return Native.mkStringSymbol(context, name);
  }

  private long register(Term atom) {
    long declaration = Native.getAppDecl(context, session.encode(atom));
    Native.fixedpointRegisterRelation(context, engine, declaration);
    return declaration;
  }

  private void addRule(String name, Term body, Term head) {
    Set<Variable> variables = new LinkedHashSet<>(Subterms.freeVariables(body));
    variables.addAll(Subterms.freeVariables(head));
    long[] bound = variables.stream().mapToLong(session::encode).toArray();
    long rule = Native.mkImplies(context, session.encode(body), session.encode(head));
    Native.incRef(context, rule);
    if (bound.length > 0) {
      rule = Native.mkForallConst(context, 1, bound.length, bound, 0, new long[0], rule);
      Native.incRef(context, rule);
    }
    Native.fixedpointAddRule(context, engine, rule, symbol(name));
  }

  /** Z3 lists the rules from the target back to the start. */
  private List<Integer> trace() {
    String names =
        Native.getSymbolString(context, Native.fixedpointGetRuleNamesAlongTrace(context, engine));
    List<Integer> steps = new ArrayList<>();
    for (String name : names.split(";", -1)) {
      if (name.startsWith(STEP)) {
        steps.add(Integer.valueOf(name.substring(STEP.length())));
      }
    }
    Collections.reverse(steps);
    return steps;
  }
}
