package foa.core.engine.antichain.cube;

import foa.core.budget.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Embeds one cube in another by trying atom after atom. A subclass compares the constraints. */
public abstract class AtomMatcher {
  private final Budget budget;
  private int[] map = new int[16];
  private boolean[] used = new boolean[16];

  protected AtomMatcher(Budget budget) {
    this.budget = budget;
  }

  /** Whether the constraint of {@code kept} follows when the cubes differ in nothing else. */
  protected abstract boolean follows(int[] kept, int[] constraint);

  /** Whether what {@code kept} says of this value and the earlier ones follows under the map. */
  protected abstract boolean fits(Cube kept, Cube cube, int[] map, int value);

  /** See {@link Domain#embed}. */
  public final int @Nullable [] embed(Cube kept, Cube cube) {
    if (kept.heads().length == cube.heads().length
        && Arrays.equals(kept.arguments(), cube.arguments())) {
      if (follows(kept.constraint(), cube.constraint())) {
        return Cube.identity(kept.values());
      }
      if (!cube.repeatsMoreThan(1)) {
        return null;
      }
    }
    if (map.length < kept.values()) {
      map = new int[2 * kept.values()];
    }
    if (used.length < cube.heads().length) {
      used = new boolean[2 * cube.heads().length];
    }
    Arrays.fill(used, 0, cube.heads().length, false);
    int bound = bind(kept, 0, cube, 0, kept.leading(), 0);
    return bound >= 0 && extend(kept, cube, 0, kept.leading(), bound) ? map : null;
  }

  private boolean extend(Cube kept, Cube cube, int atom, int position, int bound) {
    if (atom == kept.heads().length) {
      return true;
    }
    budget.check();
    Head head = kept.heads()[atom];
    Head[] heads = cube.heads();
    int other = cube.leading();
    for (int i = 0;
        i < heads.length && heads[i].rank() <= head.rank();
        other += heads[i++].arity()) {
      if (heads[i] == head && !used[i]) {
        int more = bind(kept, position, cube, other, head.arity(), bound);
        used[i] = true;
        if (more >= 0 && extend(kept, cube, atom + 1, position + head.arity(), more)) {
          return true;
        }
        used[i] = false;
      }
    }
    return false;
  }

  /** The mapped values are always the first few. Gives their new number, or -1 on a clash. */
  private int bind(Cube kept, int position, Cube cube, int other, int count, int bound) {
    int known = bound;
    for (int i = 0; i < count; i++) {
      int value = kept.arguments()[position + i];
      int image = cube.arguments()[other + i];
      if (value == known) {
        map[known++] = image;
        if (!fits(kept, cube, map, value)) {
          return -1;
        }
      } else if (map[value] != image) {
        return -1;
      }
    }
    return known;
  }
}
