package foa.core.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text: by a byte-order mark, the pattern of UTF-16, a declaration, or as UTF-8.
 */
final class Decoding {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)[\"']");
  private static final int HEAD = 400;

  private Decoding() {}

  static String decode(String name, byte[] bytes, Consumer<String> warnings) {
    Charset marked = marked(bytes);
    List<String> doubts = new ArrayList<>();
    String text = marked != null ? strictly(bytes, marked) : unmarked(name, bytes, doubts::add);
    if (text == null) {
      throw new InputException(name + ": this is a binary file, or damaged " + marked + " text");
    }
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    // DOS editors end a file with Ctrl-Z.
    text = text.substring(from, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    int control = firstControl(text.toCharArray());
    if (control >= 0) {
      SourceFile before = SourceFile.of(name, text.substring(0, control));
      throw new InputException(
          before.at(before.text().length())
              + ": this is a binary file, not text (control character "
              + (int) text.charAt(control)
              + ")");
    }
    doubts.forEach(warnings);
    return text;
  }

  private static int firstControl(char[] text) {
    for (int i = 0; i < text.length; i++) {
      if (text[i] < ' ' && text[i] != '\n' && !Character.isWhitespace(text[i])) {
        return i;
      }
    }
    return -1;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : wide(bytes);
  }

  /** Tells unmarked UTF-16 and UTF-32 by their first character, which in every format is ASCII. */
  private static @Nullable Charset wide(byte[] bytes) {
    if (bytes.length < 4 || (bytes[0] == 0) == (bytes[1] == 0)) {
      return bytes.length >= 4 && startsWith(bytes, 0, 0, 0) ? Charset.forName("UTF-32BE") : null;
    }
    if (bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
  }

  private static String unmarked(String name, byte[] bytes, Consumer<String> warnings) {
    String raw = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED.matcher(raw);
    // Bytes that spell the declaration in ASCII are not UTF-16 or UTF-32, whatever it says.
    if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      Charset charset = charset(name, declared.group(1));
      String text = strictly(bytes, charset);
      // Editors save as UTF-8 and leave the declaration. Text of one byte a character is hardly
      // ever valid UTF-8.
      String modern = strictly(bytes, StandardCharsets.UTF_8);
      if (modern != null
          && modern.length() < bytes.length
          && (text == null || charset.newEncoder().maxBytesPerChar() == 1)) {
        warnings.accept(
            name
                + ":1:1: the file declares "
                + declared.group(1)
                + ", but is in UTF-8 and is read so");
        return modern;
      }
      if (text == null) {
        throw new InputException(
            name
                + ":1:1: the file declares the encoding "
                + declared.group(1)
                + " but is not in it; save it as UTF-8");
      }
      return text;
    }
    String text = strictly(bytes, StandardCharsets.UTF_8);
    if (text != null) {
      return text;
    }
    String lossy = new String(bytes, StandardCharsets.UTF_8);
    String before = lossy.substring(0, lossy.indexOf('\uFFFD'));
    SourceFile head = SourceFile.of(name, before);
    warnings.accept(
        head.at(head.text().length())
            + ": not UTF-8, so the file is read as Windows-1252; if names look wrong, save it as UTF-8");
    char[] chars = new String(bytes, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      // The five bytes that Windows-1252 lacks must stay distinct, or two names could merge.
      chars[i] = chars[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : chars[i];
    }
    return new String(chars);
  }

  private static Charset charset(String name, String declared) {
    try {
      Charset charset = Charset.forName(declared);
      if (charset.canEncode()) {
        return charset;
      }
      throw new IllegalArgumentException(declared);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          name + ":1:1: unknown encoding '" + declared + "'; save the file as UTF-8");
    }
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes) ? text : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
