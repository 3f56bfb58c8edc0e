package foa.cli;

import foa.cli.text.Terminal;
import foa.core.input.Xml;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The program's entry point. */
public final class Main {
  /** For a file of more bytes than this, the second core is better left to the compiler. */
  private static final long SMALL = 100_000;

  private Main() {}

  /** Runs one command line and ends the process. Output is UTF-8 in every locale. */
  public static void main(String[] arguments) {
    warmUp(arguments);
    // Picocli would otherwise load converters for types that no flag has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    // Java 17 can tell only whether standard input and output are a terminal. The launcher knows
    // more.
    String told = System.getProperty("foa.terminal");
    boolean interactive = told == null ? hasTerminal() : Boolean.parseBoolean(told);
    Terminal terminal =
        new Terminal(
            stream(FileDescriptor.out), stream(FileDescriptor.err), interactive, System.getenv());
    System.exit(new Cli(terminal, Path.of("")).run(List.of(arguments)));
  }

  /** JAXB and picocli each take a tenth of a second to start, so they start side by side. */
  private static void warmUp(String[] arguments) {
    for (String argument : arguments) {
      if (argument.regionMatches(true, argument.length() - 4, ".xml", 0, 4)
          && new File(argument).length() < SMALL) {
        Thread thread = new Thread(Xml::warmUp, "foa-warm-up");
        thread.setDaemon(true);
        // Whatever fails here fails again in the check itself, which reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
        return;
      }
    }
  }

  /** From Java 22 on there can be a console without a terminal, and a method tells which. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }
}
