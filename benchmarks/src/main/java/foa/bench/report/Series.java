package foa.bench.report;

import foa.bench.family.Family;
import foa.bench.harness.Measurement;
import foa.bench.task.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The figures of one family: by tool and size, the median time and the highest peak of memory. */
record Series(String family, List<String> sizes, Map<Tool, Map<String, Measurement>> figures) {
  static List<Series> of(List<Measurement> runs) {
    List<Series> all = new ArrayList<>();
    group(runs, Measurement::family).forEach((family, own) -> all.add(of(family, own)));
    return all;
  }

  private static Series of(String family, List<Measurement> runs) {
    List<String> sizes = new ArrayList<>(group(runs, Measurement::size).keySet());
    if (Family.named(family).isPresent()) {
      sizes.sort(Comparator.comparingInt(Integer::parseInt));
    }
    Map<Tool, Map<String, Measurement>> figures = new EnumMap<>(Tool.class);
    group(runs, Measurement::tool)
        .forEach(
            (tool, own) -> {
              Map<String, Measurement> bySize = new HashMap<>();
              group(own, Measurement::size)
                  .forEach((size, repeats) -> bySize.put(size, summary(repeats)));
              figures.put(tool, bySize);
            });
    return new Series(family, sizes, figures);
  }

  private static <K> Map<K, List<Measurement>> group(
      List<Measurement> runs, Function<Measurement, K> key) {
    return runs.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** One repeat that fails speaks for all. */
  private static Measurement summary(List<Measurement> repeats) {
    for (Measurement run : repeats) {
      if (run.outcome() != Measurement.Outcome.RIGHT) {
        return run;
      }
    }
    double[] times = repeats.stream().mapToDouble(Measurement::seconds).sorted().toArray();
    Measurement first = repeats.get(0);
    return new Measurement(
        first.family(),
        first.size(),
        first.tool(),
        first.outcome(),
        (times[(times.length - 1) / 2] + times[times.length / 2]) / 2,
        repeats.stream().mapToLong(Measurement::megabytes).max().orElse(0));
  }

  Optional<Measurement> at(Tool tool, String size) {
    return Optional.ofNullable(figures.getOrDefault(tool, Map.of()).get(size));
  }

  /** The time of a right answer. */
  Optional<Double> seconds(Tool tool, String size) {
    return at(tool, size)
        .filter(run -> run.outcome() == Measurement.Outcome.RIGHT)
        .map(Measurement::seconds);
  }

  /** What the size counts, or nothing if the sizes are names. */
  Optional<String> unit() {
    return Family.named(family).map(Family::unit);
  }
}
