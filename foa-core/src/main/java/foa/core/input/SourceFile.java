package foa.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of a file, with {@code \n} ending each line. */
public final class SourceFile {
  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  private SourceFile(String name, String text) {
    this.name = name;
    this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A text that comes from no file, such as an option's value; messages show the name. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text);
  }

  /**
   * Reads and decodes a file. A missing, oversized, blank or binary one is an error that names it.
   */
  public static SourceFile read(Path path, Consumer<String> warnings) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in, warnings);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Reads and decodes a stream, which stays open. */
  public static SourceFile read(String name, InputStream in, Consumer<String> warnings) {
    byte[] bytes;
    try {
      bytes = in.readNBytes(Limit.FILE_SIZE.most() + 1);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
    if (bytes.length > Limit.FILE_SIZE.most()) {
      throw new InputException(name + ": " + Limit.FILE_SIZE.exceeded());
    }
    SourceFile file = of(name, Decoding.decode(name, bytes, warnings));
    if (file.text.isBlank()) {
      throw new InputException(name + ": the file is blank");
    }
    return file;
  }

  /** The error for a file that cannot be opened or read. */
  public static InputException unreadable(String name, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new InputException(name + ": no such file");
    }
    return new InputException(
        failure instanceof AccessDeniedException
            ? name + ": permission denied"
            : name + ": cannot be read: " + failure.getMessage());
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** What follows the name's last dot, in lower case, or the empty string. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot <= Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'))
        ? ""
        : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The place of the first character. */
  public Place start() {
    return new Place(this, 1, 1);
  }

  /** The place of an offset into the text. */
  public Place at(int offset) {
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Place(this, line + 1, offset - starts[line] + 1);
  }

  /** A line without its ending, or the empty string if there is no such line. */
  public String line(int number) {
    int[] starts = lineStarts();
    if (number < 1 || number > starts.length) {
      return "";
    }
    return text.substring(
        starts[number - 1], number < starts.length ? starts[number] - 1 : text.length());
  }

  private synchronized int[] lineStarts() {
    if (lineStarts == null) {
      IntStream.Builder starts = IntStream.builder().add(0);
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        starts.add(at + 1);
      }
      lineStarts = starts.build().toArray();
    }
    return lineStarts;
  }
}
