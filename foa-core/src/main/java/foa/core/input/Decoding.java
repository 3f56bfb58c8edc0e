package foa.core.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
    String text = marked != null ? strictly(bytes, marked) : unmarked(name, bytes, warnings);
    if (text == null) {
      throw new InputException(name + ": this is a binary file, or damaged " + marked + " text");
    }
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    // DOS editors end a file with Ctrl-Z.
    text = text.substring(from, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' && !Character.isWhitespace(c)) {
        throw new InputException(
            SourceFile.of(name, text).at(i)
                + ": this is a binary file, not text (control character "
                + (int) c
                + ")");
      }
    }
    return text;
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
    int[] zeros = new int[2];
    int head = Math.min(bytes.length, HEAD);
    for (int i = 0; i < head; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > head / 4 && zeros[0] <= head / 20)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > head / 4 && zeros[1] <= head / 20)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static String unmarked(String name, byte[] bytes, Consumer<String> warnings) {
    String raw = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED.matcher(raw);
    // Bytes that spell the declaration in ASCII are not UTF-16 or UTF-32, whatever it says.
    if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      String text = strictly(bytes, charset(name, declared.group(1)));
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
    warnings.accept(
        name + ": not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8");
    char[] chars = new String(bytes, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      // The five bytes that Windows-1252 lacks must stay distinct, or two names could merge.
      chars[i] = chars[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : chars[i];
    }
    return new String(chars);
  }

  private static Charset charset(String name, String declared) {
    try {
      return Charset.forName(declared);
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
