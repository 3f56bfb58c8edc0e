package foa.cli.batch;

import foa.cli.job.OutputFiles;
import foa.cli.syntax.Flag;
import foa.cli.syntax.Request;
import foa.cli.text.Json;
import foa.cli.text.Terminal;
import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The command {@code batch}. Results are printed in the file's order, each as soon as it can be.
 */
public final class Batch {
  private final Request request;
  private final Terminal terminal;

  private Batch(Request request, Terminal terminal) {
    this.request = request;
    this.terminal = terminal;
  }

  /** Runs the checks and returns the exit status. */
  public static int run(Request request, Terminal terminal) {
    return new Batch(request, terminal).run();
  }

  private int run() {
    Path list = request.path(request.operands().get(0));
    SourceFile file = SourceFile.read(list, terminal::warn);
    List<Check> all = Check.all(file);
    if (all.isEmpty()) {
      throw new InputException(file.name() + ": there is no check in this file");
    }
    Optional<Path> junit = request.path(Flag.JUNIT);
    junit.ifPresent(output -> OutputFiles.check(List.of(output), filesInUse(list, all)));
    List<Check.Ending> endings = runAll(shard(all));
    if (junit.isPresent()) {
      try (OutputFiles files = new OutputFiles()) {
        files.write(junit.get(), out -> out.write(JunitXml.of(file.name(), endings)));
        files.commit();
      }
    }
    long failed = endings.stream().filter(ending -> ending.status() != 0).count();
    int status =
        IntStream.of(4, 2, 1, 3)
            .filter(worst -> endings.stream().anyMatch(ending -> ending.status() == worst))
            .findFirst()
            .orElse(0);
    if (!request.has(Flag.JSON)) {
      terminal.result(List.of(endings.size() - failed + " passed, " + failed + " failed"), status);
    }
    return status;
  }

  private List<Path> filesInUse(Path list, List<Check> checks) {
    List<Path> files = new ArrayList<>(List.of(list));
    checks.forEach(check -> files.addAll(check.files(request)));
    return files;
  }

  private List<Check> shard(List<Check> all) {
    String text = request.value(Flag.SHARD).orElse("1/1");
    String[] parts = text.split("/", -1);
    int index = positive(parts[0]);
    int count = parts.length == 2 ? positive(parts[1]) : 0;
    if (index == 0 || index > count) {
      throw new InputException("--shard takes I/N with I from 1 to N, not '" + text + "'");
    }
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }

  private static int positive(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }

  private List<Check.Ending> runAll(List<Check> checks) {
    String text = request.value(Flag.JOBS).orElse("1");
    int jobs = positive(text);
    if (jobs == 0) {
      throw new InputException("--jobs takes a number from 1 up, not '" + text + "'");
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(jobs, checks.size())));
    try {
      AtomicReference<@Nullable Check> awaited = new AtomicReference<>();
      List<CompletableFuture<Check.Ending>> pending = new ArrayList<>();
      for (Check check : checks) {
        Consumer<Budget> progress =
            budget -> {
              if (check.equals(awaited.get())) {
                terminal.progress(budget);
              }
            };
        pending.add(CompletableFuture.supplyAsync(() -> check.run(request, progress), pool));
      }
      List<Check.Ending> endings = new ArrayList<>();
      for (int i = 0; i < checks.size(); i++) {
        awaited.set(checks.get(i));
        endings.add(pending.get(i).join());
        show(endings.get(i));
      }
      return endings;
    } finally {
      pool.shutdownNow();
    }
  }

  private void show(Check.Ending ending) {
    Check check = ending.check();
    ending.warnings().forEach(terminal::warn);
    if (request.has(Flag.JSON)) {
      Map<String, Object> keys = Json.of(ending.outcome().decisive(), ending.outcome().millis());
      keys.put("line", check.line());
      keys.put("check", check.command());
      keys.put("expected", check.expected());
      keys.put("passed", ending.status() == 0);
      terminal.print(Json.text(keys) + "\n");
    } else {
      String head = String.format(Locale.ROOT, "%-5s %s", ending.label(), check.command());
      terminal.result(
          ending.status() == 0 ? List.of(head) : List.of(head, "      " + ending.explanation()),
          ending.status());
    }
  }
}
