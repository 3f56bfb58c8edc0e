package foa.ra.encoding;

import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds each argument and comparison once. A stack of n registers tests n²/2 times, but only n
 * different things. Used under the lock of the {@link Encoding}.
 */
final class SharedTerms {
  private final List<Term> integers = new ArrayList<>();
  private final List<Term> reals = new ArrayList<>();
  private final Map<Term, Map<Term, @Nullable Term[]>> comparisons = new HashMap<>();

  Term argument(int index, Sort sort) {
    List<Term> known = sort == Sort.INT ? integers : reals;
    while (known.size() <= index) {
      known.add(Terms.argument(known.size(), sort));
    }
    return known.get(index);
  }

  @SuppressWarnings("EnumOrdinal")
  Term compare(Relation relation, Term left, Term right) {
    @Nullable Term[] known =
        comparisons
            .computeIfAbsent(left, unused -> new HashMap<>())
            .computeIfAbsent(right, unused -> new Term[Relation.values().length]);
    Term comparison = known[relation.ordinal()];
    if (comparison == null) {
      comparison = Terms.compare(relation, left, right);
      known[relation.ordinal()] = comparison;
    }
    return comparison;
  }
}
