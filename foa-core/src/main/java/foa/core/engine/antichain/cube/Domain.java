package foa.core.engine.antichain.cube;

import foa.core.automaton.Word;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A kind of constraint. Every operation may only weaken a constraint, so that the kept cubes hold
 * all that is reachable; and a path counts as a word only once {@link #solve} has found its data.
 */
public interface Domain {
  Store store();

  /**
   * Maps the values of {@code kept} to those of {@code cube} so that its atoms and its constraint
   * follow from those of {@code cube}, or gives null. The predicates of {@code kept} are among
   * those of {@code cube}. The result must not be changed, and is valid until the next call.
   */
  int @Nullable [] embed(Cube kept, Cube cube);

  /** Cubes whose union is this one, to be covered or kept one by one. */
  default List<Cube> pieces(Cube cube) {
    return List.of(cube);
  }

  /** Whether the search should try {@link #coverJointly} on a cube that no single one covers. */
  default boolean wantsJointCover(Cube cube) {
    return false;
  }

  /** Whether several embeddings of kept cubes together cover this one. Each goes to the sink. */
  default boolean coverJointly(Cube cube, CubeIndex index, BiConsumer<Node, int[]> sink) {
    return false;
  }

  /** The cube to keep for this one. */
  default Cube widen(Cube cube) {
    return cube;
  }

  /** Whether a kept cube has the weakest constraint there is, so that none can replace it. */
  default boolean isUnconstrained(Cube cube) {
    return false;
  }

  /** Whether {@link #widen} loses anything, so that paths follow the rules' own guards alone. */
  default boolean widens() {
    return false;
  }

  /** The sort of a value where no predicate says more. */
  Sort sort(Cube cube, int value);

  /** The constraint and the implicit atoms of a cube, over a term for each value. */
  Term describe(Cube cube, List<? extends Term> names);

  /** The word of a path, if there is one. */
  Optional<Word> solve(Run run);

  /** Whether a search that ends without a word proves the automaton empty. */
  default boolean proves() {
    return true;
  }

  /** The domain to try after a path without a word, or after a search that proved nothing. */
  Optional<Domain> refined();

  /** What has been shown so far, as the end of a sentence; may be empty. */
  default String shown() {
    return "";
  }
}
