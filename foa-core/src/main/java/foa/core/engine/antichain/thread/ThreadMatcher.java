package foa.core.engine.antichain.thread;

import foa.core.budget.Budget;
import foa.core.engine.antichain.cube.Cube;
import foa.core.engine.antichain.cube.Domain;
import foa.core.engine.antichain.cube.Head;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps the threads of one cube, one to one, into another. Each atom narrows where its threads can
 * go. Atoms of several threads are then tried in turn, and bipartite matching places the rest.
 */
public final class ThreadMatcher {
  private final Budget budget;
  private int words;
  private long[] allowed = new long[0];
  private long[] scratch = new long[0];
  private long[] occupied = new long[0];
  private int[] map = new int[0];
  private int[] owner = new int[0];
  private int[] placed = new int[0];
  private int places;

  public ThreadMatcher(Budget budget) {
    this.budget = budget;
  }

  /** See {@link Domain#embed}. */
  public int @Nullable [] embed(Cube kept, Cube cube) {
    if (kept.values() > cube.values()) {
      return null;
    }
    if (kept.values() == 0) {
      return map;
    }
    prepare(kept.values(), cube.values());
    if (!narrow(kept, cube)) {
      return null;
    }
    Arrays.fill(map, 0, kept.values(), -1);
    Arrays.fill(occupied, 0, words, 0);
    places = 0;
    return place(kept, cube, 0, kept.leading()) ? map : null;
  }

  private void prepare(int threads, int targets) {
    words = (targets + 63) >>> 6;
    if (owner.length < targets) {
      int most = 2 * targets;
      allowed = new long[most * (2 * words)];
      scratch = new long[2 * words];
      occupied = new long[2 * words];
      map = new int[most];
      owner = new int[most];
      placed = new int[most];
    }
    Arrays.fill(allowed, 0, threads * words, -1L);
    for (int thread = 1; thread <= threads; thread++) {
      allowed[thread * words - 1] >>>= -targets;
    }
  }

  private boolean narrow(Cube kept, Cube cube) {
    Head[] heads = cube.heads();
    int atom = 0;
    int other = cube.leading();
    for (int i = 0, position = kept.leading(); i < kept.heads().length; ) {
      Head head = kept.heads()[i];
      int arity = head.arity();
      while (heads[atom] != head) {
        other += heads[atom++].arity();
      }
      int end = position;
      for (; i < kept.heads().length && kept.heads()[i] == head; i++) {
        end += arity;
      }
      int otherEnd = other;
      for (; atom < heads.length && heads[atom] == head; atom++) {
        otherEnd += arity;
      }
      for (int k = 0; k < arity; k++) {
        Arrays.fill(scratch, 0, words, 0);
        for (int at = other + k; at < otherEnd; at += arity) {
          scratch[cube.arguments()[at] >>> 6] |= 1L << cube.arguments()[at];
        }
        for (int at = position + k; at < end; at += arity) {
          if (!restrict(kept.arguments()[at])) {
            return false;
          }
        }
      }
      position = end;
      other = otherEnd;
    }
    return true;
  }

  private boolean restrict(int thread) {
    long any = 0;
    for (int word = 0; word < words; word++) {
      allowed[thread * words + word] &= scratch[word];
      any |= allowed[thread * words + word];
    }
    return any != 0;
  }

  /** Places the atoms of several threads, from this one on. */
  private boolean place(Cube kept, Cube cube, int first, int start) {
    int atom = first;
    int position = start;
    while (atom < kept.heads().length && kept.heads()[atom].arity() < 2) {
      position += kept.heads()[atom++].arity();
    }
    if (atom == kept.heads().length) {
      return match(kept.values(), cube.values());
    }
    budget.check();
    Head head = kept.heads()[atom];
    int before = places;
    for (int i = 0, other = cube.leading();
        i < cube.heads().length;
        other += cube.heads()[i++].arity()) {
      if (cube.heads()[i] == head) {
        boolean fits = true;
        for (int k = 0; fits && k < head.arity(); k++) {
          fits = bind(kept.arguments()[position + k], cube.arguments()[other + k]);
        }
        if (fits && place(kept, cube, atom + 1, position + head.arity())) {
          return true;
        }
        while (places > before) {
          int thread = placed[--places];
          occupied[map[thread] >>> 6] &= ~(1L << map[thread]);
          map[thread] = -1;
        }
      }
    }
    return false;
  }

  private boolean bind(int thread, int target) {
    if (map[thread] >= 0) {
      return map[thread] == target;
    }
    if (((allowed[thread * words + (target >>> 6)] & ~occupied[target >>> 6]) >>> target & 1)
        == 0) {
      return false;
    }
    map[thread] = target;
    occupied[target >>> 6] |= 1L << target;
    placed[places++] = thread;
    return true;
  }

  /** Kuhn's algorithm on the threads that are not placed. */
  private boolean match(int threads, int targets) {
    Arrays.fill(owner, 0, targets, -1);
    for (int thread = 0; thread < threads; thread++) {
      System.arraycopy(occupied, 0, scratch, 0, words);
      if (map[thread] < 0 && !augment(thread)) {
        return false;
      }
    }
    for (int target = 0; target < targets; target++) {
      if (owner[target] >= 0) {
        map[owner[target]] = target;
      }
    }
    return true;
  }

  private boolean augment(int thread) {
    for (int pass = 0; pass < 2; pass++) {
      for (int word = 0; word < words; word++) {
        for (long open = allowed[thread * words + word] & ~scratch[word];
            open != 0;
            open &= (open - 1) & ~scratch[word]) {
          int target = word * 64 + Long.numberOfTrailingZeros(open);
          scratch[word] |= (long) pass << target;
          if (owner[target] < 0 || (pass == 1 && augment(owner[target]))) {
            owner[target] = thread;
            return true;
          }
        }
      }
    }
    return false;
  }
}
