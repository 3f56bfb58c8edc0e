package foa.ta.compile;

import foa.core.budget.Budget;
import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.code.Estimate;
import foa.ta.code.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What the compiling of one model shares. */
final class Compilation {
  private static final int MOST_NAMED_ELEMENTS = 20 * Limit.ARRAY_SIZE.most();

  final Memory memory = new Memory();
  final Budget budget;
  final List<Estimate> clockValues = new ArrayList<>();
  boolean mayFail;

  private final Consumer<String> warnings;
  private final Set<Place> warned = new HashSet<>();
  private final Map<Cells.Footprint, List<Integer>> candidates = new HashMap<>();
  private long instances;
  private long namedElements;
  private int scalarSets;

  Compilation(Consumer<String> warnings, Budget budget) {
    this.warnings = warnings;
    this.budget = budget;
  }

  /** Warns once for a place, however many processes its template has. */
  void warn(Place place, String what) {
    if (warned.add(place)) {
      warnings.accept(place + ": " + what);
    }
  }

  /** Counts one instance of the body of an innermost quantifier. */
  void countInstance(Place place) {
    Limit.EXPANSION.check(++instances, place);
  }

  void restartInstanceCount() {
    instances = 0;
  }

  long instances() {
    return instances;
  }

  String newScalarSet() {
    return "scalar set " + ++scalarSets;
  }

  /** The numbers of the clocks or channels in some cells. */
  List<Integer> candidates(Cells.Footprint footprint, Place place) {
    List<Integer> found =
        candidates.computeIfAbsent(
            footprint, key -> key.addresses().map(memory::initial).boxed().toList());
    namedElements += found.size();
    if (namedElements > MOST_NAMED_ELEMENTS) {
      throw place.error(
          "the limit on the clocks and channels that all labels together can name, "
              + MOST_NAMED_ELEMENTS
              + ", is exceeded");
    }
    return found;
  }
}
