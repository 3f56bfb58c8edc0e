package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import foa.cli.text.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command line printed, in this JVM or in a process of its own. */
public record Run(int status, String out, String err) {
  /** The project's root. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public static String example(String name) {
    return ROOT.resolve("examples").resolve(name).toString();
  }

  /** All models among the examples. */
  public static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files
          .filter(file -> file.toString().matches(".*\\.(foada|ada|xml|xta|fma|pa|c)"))
          .filter(file -> !file.startsWith(example("library")))
          .sorted()
          .toList();
    }
  }

  /** Runs foa in this JVM, with relative paths starting at a folder. */
  public static Run in(Path folder, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            Map.of());
    int status = new Cli(terminal, folder).run(List.of(arguments));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs foa in this JVM. */
  public static Run of(String... arguments) {
    return in(Path.of(""), arguments);
  }

  /** Runs a shell script. In it, {@code $JAR} is the built jar and {@code $ROOT} the project. */
  public static Run shell(Path folder, String script) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("foa-test");
    List<Path> files = Stream.of("script", "out", "err").map(scratch::resolve).toList();
    try {
      ProcessBuilder builder =
          new ProcessBuilder("bash", Files.writeString(files.get(0), script).toString());
      builder.environment().put("ROOT", ROOT.toString());
      builder.environment().put("JAR", ROOT.resolve("foa-cli/target/foa.jar").toString());
      Process process =
          builder
              .directory(folder.toFile())
              .redirectOutput(files.get(1).toFile())
              .redirectError(files.get(2).toFile())
              .start();
      process.getOutputStream().close();
      if (!process.waitFor(15, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      return new Run(
          process.exitValue(), Files.readString(files.get(1)), Files.readString(files.get(2)));
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(scratch);
    }
  }

  /** Whether a program is on the PATH. */
  public static boolean has(String program) {
    return Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** The output, which must be one JSON object on one line. */
  public JsonNode json() throws IOException {
    assertThat(out.lines()).as(toString()).hasSize(1);
    return new ObjectMapper().readTree(out);
  }

  public String verdict() {
    return out.lines().findFirst().orElse(err);
  }
}
