package foa.cli.job;

import foa.core.input.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The files that a command writes. Each is written under a temporary name beside its place and
 * moved there by {@link #commit}, so it appears whole or not at all.
 */
public final class OutputFiles implements AutoCloseable {
  /** Produces a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Map<Path, Path> written = new LinkedHashMap<>();
  private boolean closed;

  /** Refuses, before any work, outputs that are inputs, that coincide, or that cannot be made. */
  public static void check(List<Path> outputs, List<Path> inputs) {
    for (int i = 0; i < outputs.size(); i++) {
      Path output = outputs.get(i);
      if (inputs.stream().anyMatch(input -> same(input, output))) {
        throw new InputException(output + ": this file is an input, and will not be overwritten");
      }
      if (outputs.subList(0, i).stream().anyMatch(earlier -> same(earlier, output))) {
        throw new InputException(output + ": two outputs cannot go to one file");
      }
      if (Files.isDirectory(output)) {
        throw new InputException(output + ": this is a folder, not a file");
      }
      Path folder = resolved(output).getParent();
      if (!isDevice(output) && (folder == null || !Files.isDirectory(folder))) {
        throw new InputException(output + ": its folder does not exist");
      }
      if (!Files.isWritable(Files.exists(output) ? output : folder)) {
        throw new InputException(output + ": permission denied");
      }
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      return !isDevice(one) && Files.isSameFile(one, other);
    } catch (IOException missing) {
      return resolved(one).equals(resolved(other));
    }
  }

  /** Follows links, so that a link keeps pointing to the new text. */
  private static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      Path parent = absolute.getParent();
      return Files.exists(absolute) || parent == null
          ? absolute.toRealPath()
          : parent.toRealPath().resolve(absolute.getFileName());
    } catch (IOException missing) {
      return absolute;
    }
  }

  /** A pipe or a device, such as {@code /dev/stdout}, must be written to and never replaced. */
  private static boolean isDevice(Path path) {
    return path.toAbsolutePath().normalize().toString().matches("/dev/(std...|fd/\\d+)")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Writes a file, which stays hidden until the commit. */
  public void write(Path path, Content content) {
    try (Writer out =
        new BufferedWriter(new java.io.OutputStreamWriter(open(path), StandardCharsets.UTF_8))) {
      content.writeTo(out);
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    } catch (UncheckedIOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  private synchronized OutputStream open(Path path) throws IOException {
    if (closed) {
      throw new IOException("the command has ended");
    }
    if (isDevice(path)) {
      return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    }
    Path target = resolved(path);
    Path partial =
        target.resolveSibling(".foa-" + Long.toHexString(new Random().nextLong()) + ".part");
    // Ctrl-C must leave nothing behind.
    partial.toFile().deleteOnExit();
    written.put(partial, target);
    return Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
  }

  /** Moves all files to their places. */
  public synchronized void commit() {
    written.forEach(
        (partial, target) -> {
          try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException failure) {
            throw cannotWrite(target, failure);
          }
        });
    written.clear();
  }

  private static InputException cannotWrite(Path path, Exception failure) {
    String why =
        failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
    return new InputException(path + ": cannot be written: " + why);
  }

  /** Deletes what was not committed. */
  @Override
  public synchronized void close() {
    closed = true;
    written.keySet().forEach(partial -> partial.toFile().delete());
  }
}
