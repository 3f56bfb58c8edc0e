package foa.pa;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.input.SourceFile;
import foa.core.question.Verdict;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the C that is read means. */
class CSemanticsTest {
  /** Each line is top-level code, {@code @}, and a body for main whose assertions hold. */
  static Stream<String> holding() {
    return """
        @ assert(1 + 2 * 3 == 7 && (1 + 2) * 3 == 9 && 10 - 3 - 2 == 5 && (1 < 2) + (2 <= 2) == 2);
        int a = -7, b = 7; @ a--; a++; b += 0; assert(a / 2 == -3 && a % 2 == -1 && b / -2 == -3 && b % -2 == 1 && a / -2 == 3);
        @ int a = -6; assert((a & 3) == 2 && (a | 1) == -5 && (a ^ 5) == -1 && ~a == 5 && (a & ~3) == -8 && a >> 1 == -3 && 3 << 2 == 12);
        @ int a = 5, b = a++, c = ++a; a -= 2; a *= 3; a /= 2; a %= 4; a <<= 2; a |= 1; assert(a == 13 && b == 5 && c == 7);
        int n; int bump(void) { return ++n; } @ if (0 && bump()) {} if (1 || bump()) {} int v = n ? bump() : 4; assert(n == 0 && v == 4);
        @ _Bool b = 5, c = 0; c--; assert(b == 1 && c == 1 && (_Bool) 2 == 1 && (b & c) && !(b ^ c));
        @ int x, y; x = y = 3; x = (y++, y + 1); assert(x == 5 && 010 == 8 && 0x1fUL == 31 && 'a' == 97 && '\\n' == 10);
        @ int s = 0; for (int i = 0; i < 9; i++) { if (i == 2) continue; if (i == 4) break; s += i; } assert(s == 4);
        @ int i = 0; do i++; while (i < 0); assert(i == 1); again: if (i < 3) { i++; goto again; } assert(i == 3);
        int f(int k) { int r = 0; switch (k) { case 1: r++; case 2: r++; break; default: r = 9; case 3: r += 10; } return r; } @ assert(f(1) == 2 && f(2) == 1 && f(3) == 10 && f(4) == 19);
        int next(void) { static int n = 4; return n++; } @ next(); assert(next() == 5);
        enum colour { RED, GREEN = 5, BLUE }; typedef enum colour shade; typedef unsigned long word; @ shade c = BLUE; word w = c; assert(w == 6);
        int x = 1; @ int y = x; { int x = 2; y += x; } assert(x == 1 && y == 3);
        void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; } int g = 1; @ int l = 2; swap(&g, &l); assert(g == 2 && l == 1);
        @ unsigned u; _Bool b; unsigned char c = __VERIFIER_nondet_uchar(); assert(u >= 0 && b <= 1 && c < 256 && rand() >= 0);
        @ int x = __VERIFIER_nondet_int(); __VERIFIER_assume(x > 3); if (x == 9) abort(); assert(x > 3 && x != 9 && "message");
        static const int N = 3; extern int g; volatile int g; extern void f(const char *, ...) __attribute__((__nothrow__)); @ g = 2; assert(g * N == 6);
        typedef union { char s[40]; long a; } pthread_mutex_t; typedef unsigned long pthread_t; struct unused { int a; }; pthread_mutex_t m = { { 0, 0 } }; @ assert(pthread_mutex_trylock(&m) == 0 && pthread_mutex_trylock(&m) != 0);
        @ int x = 1; ((void) sizeof ((x) ? 1 : 0), __extension__ ({ if (x) ; else __assert_fail("x", "t.c", 1, __PRETTY_FUNCTION__); }));
        @ int x = 1; (x == 1) ? (void) 0 : reach_error(); printf("%d", x++); assert(({ int y = x; y + 1; }) == 3);
        void *f(void *a) { pthread_exit((void *) ((long) a + 1)); reach_error(); } @ pthread_t t; void *r; pthread_create(&t, NULL, f, (void *) 4); pthread_join(t, &r); assert((long) r == 5);
        void *f(void *a) { int *p = (int *) a; *p += 1; return 0; } @ int v = 1; pthread_t t; pthread_create(&t, 0, &f, &v); pthread_join(t, 0); assert(v == 2);
        __thread int own = 1; void *f(void *a) { own++; assert(own == 2); return 0; } @ pthread_t t; while (rand()) pthread_create(&t, 0, f, 0); assert(own == 1);
        int n; void __VERIFIER_atomic_up(void) { for (int i = 0; i < 50; i++) n++; n = 0; } void *f(void *a) { __VERIFIER_atomic_up(); return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); assert(n == 0);
        int x; void *f(void *a) { assert(x == 1); return 0; } @ pthread_t t; __VERIFIER_atomic_begin(); pthread_create(&t, 0, f, 0); pthread_create(&t, 0, f, 0); x = 1; __VERIFIER_atomic_end();
        int x, y; void *f(void *a) { if (a) x = 1; else y = 1; return 0; } @ pthread_t s, t; pthread_create(&s, 0, f, (void *) 1); pthread_create(&t, 0, f, 0); pthread_join(s, 0); pthread_join(s, 0); assert(x == 1);
        int x; void *g(void *a) { x = 1; return 0; } void *f(void *a) { pthread_t t; pthread_create(&t, 0, g, 0); pthread_join(t, 0); assert(x == 1); return 0; } @ pthread_t t; while (rand()) pthread_create(&t, 0, f, 0);
        int n; pthread_mutex_t m; void *f(void *a) { pthread_mutex_lock(&m); n++; pthread_mutex_unlock(&m); return 0; } @ pthread_t t[5]; int i; for (i = 0; i < 5; i++) pthread_create(t + i, 0, f, 0); for (i = 0; i < 5; i++) pthread_join(t[i], 0); assert(n == 5);
        atomic_int n; _Atomic _Bool b; void *f(void *a) { n++; n += 2; b = 7; return 0; } @ pthread_t s, t; int z = s = t = 0; pthread_create(&s, 0, f, 0); pthread_create(&t, 0, f, 0); pthread_join(s, 0); pthread_join(t, 0); assert(n == 6 && b == 1);
        int n; void *f(void *a) { __sync_fetch_and_add(&n, 1); return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); __sync_sub_and_fetch(&n, 3); pthread_join(t, 0); assert(!__sync_bool_compare_and_swap(&n, 0, 1) && __sync_val_compare_and_swap(&n, -2, 5) == -2 && atomic_exchange(&n, 6) == 5 && atomic_load(&n) == 6);
        int x, x$old, *x$unused; _Bool weak$$choice; void *f(void *a) { x$old = x; x = 1; return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); weak$$choice = x; assert(x$old == 0);
        @ int x = 1; if (!x) goto ERROR; goto done; ERROR: goto ERROR; done: ;
        """
        .lines();
  }

  static String program(String line, String end) {
    return line.replace("@", "\nint main(void) {") + end + "}";
  }

  @ParameterizedTest
  @MethodSource("holding")
  void assertionsHoldAndTheEndIsReached(String line) {
    assertThat(Programs.verify(program(line, "")).verdict()).isEqualTo(Verdict.SAFE);
    assertThat(Programs.verify(program(line, "reach_error();")).verdict())
        .isEqualTo(Verdict.UNSAFE);
  }

  static Stream<String> failing() {
    return """
        @ int x; assert(x == 0);
        int x; void *f(void *a) { pthread_mutex_t own = PTHREAD_MUTEX_INITIALIZER; pthread_mutex_lock(&own); x++; assert(x == 1); x--; pthread_mutex_unlock(&own); return 0; } @ pthread_t t; while (1) pthread_create(&t, 0, f, 0);
        int x; __thread pthread_mutex_t own; void *f(void *a) { pthread_mutex_lock(&own); x++; assert(x == 1); x--; pthread_mutex_unlock(&own); return 0; } @ pthread_t t; while (1) pthread_create(&t, 0, f, 0);
        @ for (int i = 0; i < 2; i++) { pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; pthread_mutex_lock(&m); } reach_error();
        @ int x = 0; while (x < 1000) x += 2; assert(x != 1000);
        atomic_int n; void *f(void *a) { n = n + 1; return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); n++; pthread_join(t, 0); assert(n == 2);
        @ goto in; int x = 1; in: assert(x == 1);
        int f(void) {} @ assert(f() == 0);
        @ for (int i = 0; i < 2; i++) { int x; if (i) assert(x == 7); x = 7; }
        @ if (rand() == 3) { ERROR: ; }
        void reach_error(void) {} @ reach_error();
        void __VERIFIER_assert(int c) { if (!c) { ERROR: goto ERROR; } } @ __VERIFIER_assert(rand() < 9);
        void *f(void *a) { return 0; } @ pthread_t t[2]; for (int i = 0; i <= 2; i++) pthread_create(&t[i], 0, f, 0);
        int x; void *f(void *a) { x = 1; abort(); } @ pthread_t t; pthread_create(&t, 0, f, 0); assert(x == 0);
        int x; void *f(void *a) { x = 1; for (;;) {} } @ pthread_t t; pthread_create(&t, 0, f, 0); assert(x == 0);
        int x; void *f(void *a) { x = 1; return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); assert(x == x);
        int x; void *f(void *a) { assert(x == 0); return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); x = 1; return 0;
        void *f(void *a) { *(int *) a = 1; return 0; } @ int v = 0; pthread_t t; pthread_create(&t, 0, f, &v); assert(v == 0);
        int x; void *f(void *a) { x = (int) a; return 0; } @ pthread_t s, t; pthread_create(&s, 0, f, (void *) 1); pthread_create(&t, 0, f, (void *) 2); pthread_join(s, 0); pthread_join(s, 0); int v = x; assert(v == x);
        int x; void *g(void *a) { x = 1; return 0; } void *f(void *a) { pthread_t t; pthread_create(&t, 0, g, 0); return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); pthread_join(t, 0); assert(x == x);
        int x; pthread_mutex_t m; void *f(void *a) { pthread_mutex_unlock(&m); pthread_mutex_lock(&m); x = 1; return 0; } @ pthread_t t; pthread_mutex_lock(&m); pthread_create(&t, 0, f, 0); assert(x == x);
        pthread_mutex_t m; void *f(void *a) { pthread_mutex_lock(&m); pthread_mutex_unlock(&m); return 0; } @ pthread_t t; pthread_create(&t, 0, f, 0); assert(pthread_mutex_trylock(&m) == 0);
        int ready; pthread_mutex_t m; pthread_cond_t c; @ pthread_mutex_lock(&m); pthread_cond_wait(&c, &m); assert(ready);
        int n; void *f(void *a) { pthread_t t; n++; assert(n < 3); pthread_create(&t, 0, f, 0); return 0; } @ f(0);
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("failing")
  void bugsAreFound(String line) {
    assertThat(Programs.verify(program(line, "")).verdict()).isEqualTo(Verdict.UNSAFE);
  }

  @Test
  void macrosFollowTheStandard() {
    String text =
        """
        #include <stdbool.h>
        #include <limits.h>
        #define TWICE(x) (2 * (x))
        #define APPLY(f, ...) f(__VA_ARGS__)
        #define GLUE(a, b) a ## b
        #define LONG(a) \\
          ((a) + 1)
        #define self (self + 1)
        #if defined(N) && N > 2 || !defined SIZE
        #  error wrong branch
        #elif TWICE(N) == 4 && UNDEFINED == 0
        int x1 = SIZE(2);
        #else
        it's never read
        #endif
        #undef self
        int self = 1;
        #define self (self + 1)
        void main() {
          bool fine = APPLY(TWICE, TWICE(1 + 1)) == 8 && GLUE(x, 1) == 6 && GLUE(, 3) == 3;
          assert(fine == true && LONG(self) == 3 && FLAG && INT_MAX > 0 && __LINE__ == 21);
        }
        """;
    ProgramOptions options =
        new ProgramOptions(List.of("N=2", "FLAG", "SIZE(k)=3*k"), OptionalInt.empty());
    assertThat(Programs.verify(SourceFile.of("t.c", text), options).verdict())
        .isEqualTo(Verdict.SAFE);
    assertThat(
            Programs.verify("#define NDEBUG\n#include <assert.h>\nint main() { assert(0); }")
                .verdict())
        .isEqualTo(Verdict.SAFE);
  }

  @Test
  void variadicMacrosFollowGcc() {
    String text =
        """
        #define CALL(f, rest...) f(1, ## rest)
        #define SAME(f, ...) f(1, ## __VA_ARGS__)
        #define TWO 2
        int one(int a) { return a; }
        int three(int a, int b, int c) { return a + b + c; }
        int main() {
          assert(CALL(one) + CALL(three, TWO, 3) + SAME(one) + SAME(three, 4, 5) == 18);
        }
        """;
    assertThat(Programs.verify(text).verdict()).isEqualTo(Verdict.SAFE);
    assertThat(Programs.verify(text.replace("18", "17")).verdict()).isEqualTo(Verdict.UNSAFE);
  }

  @Test
  void aLabelErrorIsOnlyALabelBesideRealAssertions() {
    assertThat(Programs.verify("int main() { assert(1); goto ERROR; ERROR: return 1; }").verdict())
        .isEqualTo(Verdict.SAFE);
  }
}
