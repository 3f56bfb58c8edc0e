package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.question.FrontEnd;
import foa.core.question.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is not read is refused by name, with its place. */
class CRefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "int x; int *p = &x; @ @ 1:13: cannot declare p: pointers are not supported",
        "int *p; @ assert(!p); @ 1:6: cannot declare p: pointers are not supported",
        " @ int x; int *p = &x; @ 3:13: cannot declare p: pointers are not supported",
        " @ int x; void *p = &x; @ 3:18: pointers are not supported",
        " @ void *p = 0; p++; @ 3:15: pointer arithmetic is not supported",
        " @ int x; *(char *) &x = 1; @ 3:8: pointers are not supported where they point",
        "int a[3]; @ @ 1:5: cannot declare a: arrays are not supported",
        "struct s { int a; }; @ struct s v; @ 3:10: cannot declare v: structs are not supported (struct s at t.c:1:1)",
        "int f(int n) { return n ? f(n - 1) : 0; } @ f(2); @ 1:27: recursion is not supported: f",
        " @ int x, y; x = x * y; @ 3:17: non-linear arithmetic is not supported",
        " @ int x, y; x /= y; @ 3:13: non-linear arithmetic is not supported",
        " @ int x; x = x % 0; @ 3:14: division by zero",
        "int mystery(void); @ if (0) mystery(); @ 3:8: unknown function 'mystery'",
        " @ pthread_barrier_wait(0); @ 3:1: unknown function 'pthread_barrier_wait'",
        " @ double d; @ 3:8: cannot declare d: floating-point",
        " @ int x = 1.5; @ 3:9: floating-point",
        "sem_t s; @ @ 1:7: cannot declare s: the type sem_t is not supported",
        "extern int n; @ assert(n); @ 3:8: n is extern",
        " @ int x = sizeof(int); @ 3:9: sizeof is not supported",
        " @ asm(\"nop\"); @ 3:1: inline assembly is not supported",
        "__attribute__((constructor)) void f(void) {} @ @ 1:16: the attribute constructor",
        "#include \"mine.h\" @ @ 1:2: #include \"mine.h\" is not supported",
        "#if 1 @ @ 1:2: this #if has no #endif",
        "#define F(a) a @ F(1, 2); @ 3:1: the macro F takes 1 arguments, not 2",
        "widget w; @ @ 1:1: unknown type 'widget'",
        " @ y = 1; @ 3:1: unknown name 'y'",
        " @ goto out; @ 3:6: there is no label out",
        " @ int x = ; @ 3:9: unexpected ';'",
        " @ /* open @ 3:1: this comment is never closed",
        " @ pthread_t t; int n = t + 1; @ 3:22: a thread handle, mutex or condition variable cannot",
        " @ for (;;) __VERIFIER_atomic_begin(); @ 3:1: atomic sections nest more than"
      })
  void refusalsNameTheirCause(String top, String body, String message) {
    String text =
        Objects.toString(top, "") + "\nint main(void) {\n" + Objects.toString(body, "") + "\n}\n";
    assertThatThrownBy(() -> Programs.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.c:" + message);
  }

  private static void exceeds(Limit limit, String text) {
    assertThatThrownBy(() -> Programs.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(limit.exceeded());
  }

  private static String doubling(String first, String next) {
    return first
        + IntStream.range(0, 40)
            .mapToObj(i -> next.formatted(i + 1, i, i))
            .collect(Collectors.joining());
  }

  @Test
  void limitsHold() {
    exceeds(Limit.MACRO_EXPANSION, doubling("#define M0\n", "#define M%s M%s M%s\n") + "M40");
    exceeds(Limit.MACRO_EXPANSION, "#define D(x) x x\n" + "D(".repeat(40) + "1" + ")".repeat(40));
    exceeds(
        Limit.INLINING,
        doubling("void f0() {}\n", "void f%s() { f%s(); f%s(); }\n") + "int main() { f40(); }");
    exceeds(Limit.NESTING, "int x = " + "(".repeat(20_000) + "1;");
    exceeds(Limit.NESTING, "int main() " + "{".repeat(20_000));
    exceeds(Limit.NESTING, "#if 1\n".repeat(2_000));
    exceeds(Limit.PROCESSES, "pthread_t t[99999999999];");
    exceeds(Limit.DIGITS, "int x = " + "9".repeat(20_000) + ";");
  }

  @Test
  void longFlatProgramsNeedNoStack() {
    String sum = "int main() { int x = 1; assert(x" + " + x".repeat(20_000) + " == 20001); }";
    String tests = "int main() { int x = 1; assert(x" + " && x".repeat(1_500) + "); }";
    for (String text : List.of(sum, tests)) {
      assertThat(Programs.verify(text).verdict()).isEqualTo(Verdict.SAFE);
    }
  }

  @Test
  void readingStopsWithTheBudget() {
    Budget ended = Budget.unlimited();
    ended.stop("enough");
    ProgramFrontEnd front = new ProgramFrontEnd(ProgramOptions.DEFAULT, warning -> {}, ended);
    assertThatThrownBy(() -> front.read(Programs.example("mutex.c"), FrontEnd.Side.ONLY))
        .isInstanceOf(GaveUp.class);
  }
}
