package foa.bench.family;

/** Safe C programs with a fixed number of threads. */
final class Programs {
  private Programs() {}

  /** Each thread adds one, so the count never passes their number. */
  static String counting(int threads) {
    String worker =
        """
        int count;

        void __VERIFIER_atomic_add(void) { count++; }

        void *worker(void *arg) {
          __VERIFIER_atomic_add();
          return NULL;
        }
        """;
    return program(worker, threads, "  assert(count <= " + threads + ");\n");
  }

  /** A ticket lock, inside which no other thread overwrites the holder. */
  static String ticket(int threads) {
    String worker =
        """
        extern void __VERIFIER_atomic_begin(void);
        extern void __VERIFIER_atomic_end(void);

        int next, serving, holder;

        void *worker(void *arg) {
          __VERIFIER_atomic_begin();
          int mine = next++;
          __VERIFIER_atomic_end();
          while (serving != mine) {}
          holder = mine;
          assert(holder == mine);
          __VERIFIER_atomic_begin();
          serving++;
          __VERIFIER_atomic_end();
          return NULL;
        }
        """;
    return program(worker, threads, "");
  }

  private static String program(String worker, int threads, String ending) {
    return "#include <assert.h>\n#include <pthread.h>\n\n"
        + worker
        + "\nint main(void) {\n  pthread_t thread;\n"
        + "  pthread_create(&thread, NULL, worker, NULL);\n".repeat(threads)
        + ending
        + "  return 0;\n}\n";
  }
}
