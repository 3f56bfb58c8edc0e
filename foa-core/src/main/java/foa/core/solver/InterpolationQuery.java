package foa.core.solver;

import de.uni_freiburg.informatik.ultimate.logic.AnnotatedTerm;
import de.uni_freiburg.informatik.ultimate.logic.Annotation;
import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.interpolate.Interpolator;
import de.uni_freiburg.informatik.ultimate.smtinterpol.interpolate.InterpolatorClauseInfo;
import de.uni_freiburg.informatik.ultimate.smtinterpol.option.OptionMap;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One query, in SMTInterpol's own terms. It does not use JavaSMT's prover, because of a fault in
 * SMTInterpol 2.5: to find the input clauses of a proof, it walks the proof as a tree, which takes
 * exponential time and cannot be interrupted. Here that pass is shown only a list of the leaves.
 */
final class InterpolationQuery implements AutoCloseable {
  private final SMTInterpol script;
  private final Budget budget;
  private final List<Term> assertions = new ArrayList<>();
  private final List<Set<String>> names = new ArrayList<>();

  InterpolationQuery(Session session, Budget budget) {
    this.budget = budget;
    script =
        new SMTInterpol(
            (SMTInterpol) session.environment(),
            Map.of(":produce-interpolants", true, ":global-declarations", true),
            OptionMap.CopyMode.RESET_TO_DEFAULT);
    script.push(1);
  }

  /** The name must be new in the session. */
  void add(Object formula, String name) {
    Term named = script.annotate((Term) formula, new Annotation(":named", name));
    script.assertTerm(named);
    assertions.add(named);
    names.add(Set.of(name));
  }

  boolean isUnsatisfiable() {
    Script.LBool answer = script.checkSat();
    if (answer == Script.LBool.UNKNOWN) {
      budget.check();
      throw new GaveUp("the solver SMTInterpol gave no answer");
    }
    return answer == Script.LBool.UNSAT;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  List<?> interpolants() {
    Term proof = script.getProof(SMTInterpol.ProofMode.CLAUSES);
    Set<String>[] parts = names.toArray(new Set[0]);
    Interpolator interpolator =
        new Interpolator(
            script.getLogger(),
            null,
            assertions,
            script.getTheory(),
            parts,
            new int[parts.length],
            budget::isStopped) {
          @Override
          public Term[] interpolate(Term leaves) {
            return super.interpolate(proof);
          }
        };
    return List.of(interpolator.getInterpolants(leavesOf(proof)));
  }

  /** A chain of mock resolution steps that holds each leaf of the proof once. */
  private Term leavesOf(Term proof) {
    Set<Term> seen = new HashSet<>(List.of(proof));
    Deque<Term> waiting = new ArrayDeque<>(seen);
    ApplicationTerm model = null;
    Term chain = null;
    while (!waiting.isEmpty()) {
      budget.check();
      Term step = waiting.pop();
      if (new InterpolatorClauseInfo(step).isResolution()) {
        model = (ApplicationTerm) (step instanceof AnnotatedTerm noted ? noted.getSubterm() : step);
        for (Term premise : Arrays.asList(model.getParameters()).subList(1, 3)) {
          if (seen.add(premise)) {
            waiting.add(premise);
          }
        }
      } else {
        chain =
            chain == null || model == null
                ? step
                : script
                    .getTheory()
                    .term(model.getFunction(), model.getParameters()[0], chain, step);
      }
    }
    return Objects.requireNonNull(chain);
  }

  @Override
  public void close() {
    script.pop(1);
  }
}
