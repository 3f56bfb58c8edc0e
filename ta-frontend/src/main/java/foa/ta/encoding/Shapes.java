package foa.ta.encoding;

import foa.core.automaton.ClockBounds;
import foa.ta.code.Interval;
import foa.ta.code.Type;
import foa.ta.model.ClockUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets states share their lists of arguments and their bounds on clocks. */
final class Shapes {
  /** What all states with one profile of clocks have in common. */
  record Shape(Stamps stamps, ClockBounds bounds) {}

  private final Collection<ClockUse.Diagonal> tested;
  private final Map<ClockUse.Profile, Shape> byProfile = new HashMap<>();
  private final Map<List<Integer>, Stamps> byClocks = new HashMap<>();
  private final Map<Integer, Stamps> byCount = new HashMap<>();

  Shapes(Collection<ClockUse.Diagonal> tested) {
    this.tested = tested;
  }

  Shape of(ClockUse.Profile profile) {
    return byProfile.computeIfAbsent(profile, key -> new Shape(stamps(key.clocks), bounds(key)));
  }

  private Stamps stamps(int[] clocks) {
    return byClocks.computeIfAbsent(
        Arrays.stream(clocks).boxed().toList(),
        unused ->
            new Stamps(
                clocks, byCount.computeIfAbsent(clocks.length, count -> new Stamps(clocks))));
  }

  private ClockBounds bounds(ClockUse.Profile profile) {
    List<ClockBounds.Diagonal> diagonals = new ArrayList<>();
    for (ClockUse.Diagonal diagonal : tested) {
      int left = Arrays.binarySearch(profile.clocks, diagonal.left());
      int right = Arrays.binarySearch(profile.clocks, diagonal.right());
      Interval range = diagonal.range().within(Type.Range.WIDE);
      if (left >= 0 && right >= 0) {
        diagonals.add(new ClockBounds.Diagonal(left, right, (int) range.low(), (int) range.high()));
      }
    }
    return new ClockBounds(profile.lower, profile.upper, diagonals);
  }
}
