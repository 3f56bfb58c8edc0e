package foa.pa.program.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The standard headers, which are known without being read, and the macros that they define. */
final class Headers {
  private static final Set<String> KNOWN =
      Set.of(
          ("assert ctype errno fcntl float inttypes iso646 limits locale malloc math memory pthread"
                  + " sched semaphore setjmp signal stdalign stdarg stdatomic stdbool stddef stdint"
                  + " stdio stdlib stdnoreturn string strings threads time unistd wchar sys/stat"
                  + " sys/time sys/types sys/wait")
              .split(" "));

  private static final List<String> FIXED_WIDTH =
      List.of(
          "INT8_MAX 127",
          "UINT8_MAX 255",
          "INT16_MAX 32767",
          "UINT16_MAX 65535",
          "INT32_MAX 2147483647",
          "INT32_MIN (-2147483648)",
          "UINT32_MAX 4294967295",
          "INT64_MAX 9223372036854775807",
          "INT64_MIN (-9223372036854775808)",
          "UINT64_MAX 18446744073709551615");

  private static final Map<String, List<String>> MACROS =
      Map.of(
          "stdbool", List.of("bool _Bool", "true 1", "false 0"),
          "stdlib", List.of("EXIT_SUCCESS 0", "EXIT_FAILURE 1", "RAND_MAX 2147483647"),
          "errno", List.of("EBUSY 16"),
          "stdnoreturn", List.of("noreturn"),
          "stdint", FIXED_WIDTH,
          "inttypes", FIXED_WIDTH,
          "limits",
              List.of(
                  "CHAR_BIT 8",
                  "CHAR_MAX 127",
                  "CHAR_MIN (-128)",
                  "UCHAR_MAX 255",
                  "SHRT_MAX 32767",
                  "SHRT_MIN (-32768)",
                  "USHRT_MAX 65535",
                  "INT_MAX 2147483647",
                  "INT_MIN (-2147483648)",
                  "UINT_MAX 4294967295",
                  "LONG_MAX 9223372036854775807",
                  "LONG_MIN (-9223372036854775808)",
                  "ULONG_MAX 18446744073709551615"));

  private Headers() {}

  /** The definitions of a header such as {@code limits.h}, or nothing if it is not standard. */
  static Optional<List<String>> macros(String header) {
    String stem = header.endsWith(".h") ? header.substring(0, header.length() - 2) : "";
    return KNOWN.contains(stem)
        ? Optional.of(MACROS.getOrDefault(stem, List.of()))
        : Optional.empty();
  }
}
