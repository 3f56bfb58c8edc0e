package foa.pa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A random program with two threads, as C text and as a small machine whose interleavings can be
 * listed. The machine shares no code with the front end.
 */
final class RandomProgram {
  /** An instruction changes the state, and gives the next position, WAIT or FAIL. */
  private interface Op {
    int run(int[] state, int base);
  }

  private static final int WAIT = -1;
  private static final int FAIL = -2;

  // The state: x, y, two mutexes, then for each thread its position, atomic depth, local and two
  // registers. A position of -1 is a thread that has not been created.
  private static final int MUTEX = 2;
  private static final int THREADS = 4;
  private static final int DEPTH = 1;
  private static final int LOCAL = 2;
  private static final int REGISTER = 3;
  private static final int WIDTH = 5;

  private final Random random;
  private final boolean counts;
  private final StringBuilder text = new StringBuilder("int x, y;\npthread_mutex_t m0, m1;\n");
  private final List<List<Op>> threads = new ArrayList<>();
  private List<Op> code = new ArrayList<>();
  private int loops;

  RandomProgram(Random random) {
    this.random = random;
    this.counts = random.nextInt(3) == 0;
    boolean twins = random.nextInt(3) == 0;
    List<Op> first = worker("f");
    List<Op> second = twins ? first : worker("g");
    begin("int main(void)");
    text.append("pthread_t t1, t2;\n");
    maybe();
    for (int thread = 1; thread <= 2; thread++) {
      int created = thread;
      text.append(
          "pthread_create(&t%s, 0, %s, (void *) %s);\n"
              .formatted(thread, thread == 1 || twins ? "f" : "g", thread));
      add(
          (state, base) -> {
            state[THREADS + created * WIDTH] = 0;
            state[THREADS + created * WIDTH + LOCAL] = created;
            return state[base] + 1;
          });
      maybe();
    }
    for (int joins = random.nextInt(4); joins > 0; joins--) {
      int joined = joins == 3 ? 1 + random.nextInt(2) : joins;
      text.append("pthread_join(t" + joined + ", 0);\n");
      add(
          (state, base) ->
              state[THREADS + joined * WIDTH] == threads.get(joined).size()
                  ? state[base] + 1
                  : WAIT);
    }
    check(FAIL);
    text.append("}\n");
    threads.addAll(List.of(code, first, second));
  }

  String text() {
    return text.toString();
  }

  private void begin(String head) {
    code = new ArrayList<>();
    text.append(head)
        .append(" {\nint v = ")
        .append(head.startsWith("int") ? "0" : "(int) arg")
        .append(";\n");
  }

  private List<Op> worker(String name) {
    begin("void *" + name + "(void *arg)");
    block(2 + random.nextInt(2), 2);
    text.append("return 0;\n}\n");
    return code;
  }

  private void maybe() {
    block(random.nextInt(4) / 3, 1);
  }

  private void add(Op op) {
    code.add(op);
  }

  private void block(int statements, int depth) {
    for (int i = 0; i < statements; i++) {
      statement(depth);
    }
  }

  private void statement(int depth) {
    int kind = random.nextInt(depth == 0 ? 12 : 22);
    if (kind < 8 && counts) {
      count();
    } else if (kind < 8) {
      assignment();
    } else if (kind < 10) {
      check(random.nextInt(2) == 0 ? FAIL : WAIT);
    } else if (kind == 10) {
      choose();
    } else if (kind == 11) {
      mutex(random.nextInt(2), random.nextBoolean());
    } else if (kind < 14) {
      text.append("if (");
      int test = condition();
      text.append(") {\n");
      block(1, depth - 1);
      text.append("}\n");
      int after = code.size();
      code.set(test, orElse(code.get(test), after));
    } else if (kind == 14) {
      int start = code.size();
      text.append("while (!(");
      int test = condition();
      text.append(")) {}\n");
      code.set(test, orElse(code.get(test), start));
    } else if (kind == 15) {
      twice(depth);
    } else if (kind < 18) {
      atomic(1);
      block(2, depth - 1);
      atomic(-1);
    } else {
      int mutex = random.nextInt(5) / 4;
      mutex(mutex, true);
      block(1 + random.nextInt(2), depth - 1);
      mutex(mutex, false);
    }
  }

  private void twice(int depth) {
    long seed = random.nextLong();
    text.append("for (int i%s = 0; i%<s < 2; i%<s++) {\n".formatted(loops++));
    int length = text.length();
    for (int round = 0; round < 2; round++) {
      text.setLength(length);
      random.setSeed(seed);
      statement(depth - 1);
    }
    text.append("}\n");
  }

  private void choose() {
    text.append("v = __VERIFIER_nondet_bool();\n");
    add(
        (state, base) -> {
          state[base + LOCAL] = state[state.length - 1];
          return state[base] + 1;
        });
  }

  private void atomic(int change) {
    text.append(change > 0 ? "__VERIFIER_atomic_begin();\n" : "__VERIFIER_atomic_end();\n");
    add(
        (state, base) -> {
          state[base + DEPTH] += change;
          return state[base] + 1;
        });
  }

  private void mutex(int mutex, boolean lock) {
    text.append("pthread_mutex_%s(&m%s);\n".formatted(lock ? "lock" : "unlock", mutex));
    add(
        (state, base) -> {
          boolean waits = lock && state[MUTEX + mutex] == 1;
          state[MUTEX + mutex] = lock ? 1 : 0;
          return waits ? WAIT : state[base] + 1;
        });
  }

  /** Loads a variable or a constant into a register. */
  private void operand(int register, int choices) {
    int choice = random.nextInt(choices);
    text.append(choice < 3 ? "xyv".substring(choice, choice + 1) : String.valueOf(choice - 3));
    add(
        (state, base) -> {
          state[base + REGISTER + register] =
              choice < 2 ? state[choice] : choice == 2 ? state[base + LOCAL] : choice - 3;
          return state[base] + 1;
        });
  }

  /** Adds a constant in one step, as the counting arguments need. */
  private void count() {
    int target = random.nextInt(3) / 2;
    int change = random.nextInt(4) - 1;
    text.append("__sync_fetch_and_add(&%s, %s);\n".formatted("xy".charAt(target), change));
    add(
        (state, base) -> {
          state[target] += change;
          return state[base] + 1;
        });
  }

  private void assignment() {
    int target = random.nextInt(5) / 2;
    int sign = random.nextInt(4) == 0 ? -1 : 1;
    text.append("xyv".charAt(target)).append(" = ");
    operand(0, 4);
    text.append(sign < 0 ? " - " : " + ");
    operand(1, 6);
    text.append(";\n");
    add(
        (state, base) -> {
          state[target < 2 ? target : base + LOCAL] =
              state[base + REGISTER] + sign * state[base + REGISTER + 1];
          return state[base] + 1;
        });
  }

  /** Adds a test that waits if it is false, and gives its position. */
  private int condition() {
    int relation = random.nextInt(4);
    operand(0, 3);
    text.append(List.of(" == ", " != ", " <= ", " >= ").get(relation));
    operand(1, 8);
    add(
        (state, base) -> {
          int sign = Integer.compare(state[base + REGISTER], state[base + REGISTER + 1]);
          return List.of(sign == 0, sign != 0, sign <= 0, sign >= 0).get(relation)
              ? state[base] + 1
              : WAIT;
        });
    return code.size() - 1;
  }

  private void check(int otherwise) {
    text.append(otherwise == FAIL ? "assert(" : "assume(");
    int test = condition();
    text.append(");\n");
    code.set(test, orElse(code.get(test), otherwise));
  }

  private static Op orElse(Op test, int otherwise) {
    return (state, base) -> {
      int next = test.run(state, base);
      return next == WAIT ? otherwise : next;
    };
  }

  /** Whether some interleaving fails. The last entry of a state is the next free choice. */
  boolean fails() {
    int[] start = new int[THREADS + 3 * WIDTH + 1];
    start[THREADS + WIDTH] = -1;
    start[THREADS + 2 * WIDTH] = -1;
    Set<String> seen = new HashSet<>();
    Deque<int[]> waiting = new ArrayDeque<>(List.<int[]>of(start));
    while (!waiting.isEmpty()) {
      int[] state = waiting.pop();
      int depths = IntStream.range(0, 3).map(it -> state[THREADS + it * WIDTH + DEPTH]).sum();
      for (int move = 0; move < 6; move++) {
        int base = THREADS + move / 2 * WIDTH;
        List<Op> ops = threads.get(move / 2);
        if (state[base] >= 0 && state[base] < ops.size() && state[base + DEPTH] == depths) {
          int[] next = state.clone();
          next[next.length - 1] = move % 2;
          next[base] = ops.get(state[base]).run(next, base);
          next[next.length - 1] = 0;
          if (next[base] == FAIL) {
            return true;
          }
          if (next[base] != WAIT && seen.add(Arrays.toString(next))) {
            waiting.push(next);
          }
        }
      }
    }
    return false;
  }
}
