package foa.core.check;

import foa.core.budget.Budget;
import foa.core.engine.Engine;
import foa.core.engine.Invariant;
import foa.core.engine.Result;
import foa.core.proof.ProofWriter;
import foa.core.question.Checker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides problems with an engine. */
public final class SearchingChecker implements Checker {
  private record Proved(Problem problem, Invariant invariant, Budget within) {}

  private final Engine engine;
  private final Budget budget;
  private final boolean keepsProofs;
  private final Map<String, Proved> proved = Collections.synchronizedMap(new LinkedHashMap<>());

  /** A checker that lets go of each invariant, so that many checks need no more heap than one. */
  public SearchingChecker(Engine engine, Budget budget) {
    this(engine, budget, false);
  }

  /** A checker that keeps the invariants for {@link #writeProof} if asked to. */
  public SearchingChecker(Engine engine, Budget budget, boolean keepsProofs) {
    this.engine = engine;
    this.budget = budget;
    this.keepsProofs = keepsProofs;
  }

  @Override
  public Result check(Problem problem, Budget within) {
    Result result = engine.check(problem.automaton(), within);
    if (keepsProofs && result instanceof Result.Empty empty) {
      proved.put(problem.name(), new Proved(problem, empty.invariant(), within));
    }
    return result;
  }

  @Override
  public Budget budget() {
    return budget;
  }

  /** Whether there is a proof to write. */
  public boolean hasProof() {
    return !needed().isEmpty();
  }

  private List<Proved> needed() {
    return List.copyOf(proved.values()).stream()
        .filter(proof -> !proof.within().isStopped() || budget.isStopped())
        .toList();
  }

  /** Writes one section for each problem that came out empty. */
  public void writeProof(Writer out) throws IOException {
    if (!keepsProofs) {
      throw new IllegalStateException("this checker keeps no proofs");
    }
    try {
      ProofWriter writer = new ProofWriter(out, budget);
      needed().forEach(proof -> writer.section(proof.problem(), proof.invariant()));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }
}
