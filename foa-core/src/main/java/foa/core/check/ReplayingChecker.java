package foa.core.check;

import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.engine.Invariant;
import foa.core.engine.Result;
import foa.core.proof.ProofFile;
import foa.core.question.Checker;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Decides problems by checking a stored proof. It never searches. */
public final class ReplayingChecker implements Checker {
  private static final String ENGINE = "proof";

  private final String name;
  private final ProofFile file;
  private final Budget budget;
  private boolean confirmedAny;

  public ReplayingChecker(Path path, Budget budget) {
    this(
        path.toString(),
        () -> new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8),
        budget);
  }

  /** Reads the proof from any source; messages call it {@code name}. */
  public ReplayingChecker(String name, ProofFile.Source source, Budget budget) {
    this.name = name;
    this.file = new ProofFile(name, source, budget);
    this.budget = budget;
  }

  @Override
  public Result check(Problem problem, Budget within) {
    OptionalInt clauses = file.check(problem);
    if (clauses.isEmpty()) {
      return new Result.Unknown(
          name + " holds no proof that " + problem.name(), new Result.Effort(ENGINE, 0));
    }
    confirmedAny = true;
    return new Result.Empty(
        new Unkept(clauses.getAsInt()), new Result.Effort(ENGINE, clauses.getAsInt()));
  }

  /** Whether some section was checked and held. */
  public boolean confirmedAny() {
    return confirmedAny;
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public boolean isReplaying() {
    return true;
  }

  @Override
  public List<String> sections() {
    return file.sections();
  }

  @Override
  public List<String> claims(String problem) {
    return file.claims(problem);
  }

  /** An invariant that was checked as it streamed past, and stays in its file. */
  private record Unkept(int size) implements Invariant {
    @Override
    public Clause clause(int index) {
      throw inFile();
    }

    @Override
    public List<Cover> initial() {
      throw inFile();
    }

    @Override
    public Map<Event, List<Cover>> successors(int index) {
      throw inFile();
    }

    private static IllegalStateException inFile() {
      return new IllegalStateException("a checked proof is not kept in memory");
    }
  }
}
