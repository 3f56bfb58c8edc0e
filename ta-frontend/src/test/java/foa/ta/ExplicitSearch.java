package foa.ta;

import foa.ta.RandomNetwork.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The slow and obvious semantics of a random network, which shares no code with the front end. It
 * lists states with concrete clock values: in whole units, or else one for each region.
 */
final class ExplicitSearch {
  /** Clock values are in units of {@code 1 / scale}. */
  record Point(List<Integer> locations, int variable, List<Integer> clocks) {}

  private record Move(int process, Edge edge) {}

  final int scale;
  private final RandomNetwork network;

  ExplicitSearch(RandomNetwork network, int scale) {
    this.network = network;
    this.scale = scale;
  }

  /**
   * With this scale, every region has a point whose fractions are even, and odd ones lie between.
   */
  static int dense() {
    return 2 * (RandomNetwork.CLOCKS + 1);
  }

  Point start() {
    return new Point(
        Collections.nCopies(network.processes().size(), 0),
        0,
        Collections.nCopies(RandomNetwork.CLOCKS, 0));
  }

  Set<Point> reachable() {
    Set<Point> seen = new HashSet<>(Set.of(start()));
    Deque<Point> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Point point = open.pop();
      List<Point> next = new ArrayList<>(actions(point));
      nextRegion(point).ifPresent(next::add);
      next.stream().map(this::normal).filter(seen::add).forEach(open::add);
    }
    return seen;
  }

  boolean isDeadlock(Point from) {
    Set<Point> seen = new HashSet<>();
    for (Optional<Point> at = Optional.of(from);
        at.isPresent() && seen.add(at.get());
        at = nextRegion(at.get()).map(this::normal)) {
      if (!actions(at.get()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Optional<Point> nextRegion(Point point) {
    boolean onBorder = point.clocks().stream().anyMatch(value -> value % scale == 0);
    return delay(
        point,
        onBorder
            ? 1
            : scale - point.clocks().stream().mapToInt(value -> value % scale).max().orElseThrow());
  }

  Optional<Point> delay(Point point, int amount) {
    boolean urgent =
        IntStream.range(0, point.locations().size())
                .anyMatch(p -> !location(point, p).kind().isEmpty())
            || candidates(point).stream().anyMatch(moves -> moves.get(0).edge().channel() == 'u');
    Point later =
        new Point(
            point.locations(),
            point.variable(),
            point.clocks().stream().map(value -> value + amount).toList());
    return urgent || !exists(later) ? Optional.empty() : Optional.of(later);
  }

  /** An equivalent point: fractions by their rank, and no gap wider than any constant can see. */
  private Point normal(Point point) {
    TreeSet<Integer> fractions = new TreeSet<>(Set.of(0));
    point.clocks().forEach(value -> fractions.add(value % scale));
    List<Integer> ranked =
        point.clocks().stream()
            .map(value -> value - value % scale + 2 * fractions.headSet(value % scale).size())
            .toList();
    int widest = (RandomNetwork.LARGEST + 3) * scale;
    Map<Integer, Integer> moved = new HashMap<>(Map.of(0, 0));
    int below = 0;
    for (int value : new TreeSet<>(ranked)) {
      int gap = value - below;
      moved.put(value, moved.get(below) + (gap > widest ? widest - scale + gap % scale : gap));
      below = value;
    }
    return new Point(point.locations(), point.variable(), ranked.stream().map(moved::get).toList());
  }

  private RandomNetwork.Location location(Point point, int process) {
    return network.processes().get(process).locations().get(point.locations().get(process));
  }

  private boolean exists(Point point) {
    return IntStream.range(0, point.locations().size())
        .allMatch(p -> holds(location(point, p).invariant(), point));
  }

  private boolean holds(List<RandomNetwork.Bound> bounds, Point point) {
    return bounds.stream().allMatch(bound -> bound.holds(point.clocks(), point.variable(), scale));
  }

  private List<Move> enabled(Point point, int process) {
    return network.processes().get(process).edges().stream()
        .filter(
            edge ->
                edge.source() == point.locations().get(process)
                    && edge.test() != point.variable()
                    && holds(edge.guard(), point))
        .map(edge -> new Move(process, edge))
        .toList();
  }

  /** The steps that the guards allow. */
  private List<List<Move>> candidates(Point point) {
    List<List<Move>> all = new ArrayList<>();
    for (int process = 0; process < point.locations().size(); process++) {
      for (Move first : enabled(point, process)) {
        char channel = first.edge().channel();
        if (channel != ' ' && !first.edge().sends()) {
          continue;
        }
        List<List<Move>> steps =
            new ArrayList<>(channel == ' ' || channel == 'b' ? List.of(List.of(first)) : List.of());
        for (int other = 0; channel != ' ' && other < point.locations().size(); other++) {
          List<Move> partners =
              enabled(point, other).stream()
                  .filter(
                      move ->
                          move.process() != first.process()
                              && move.edge().channel() == channel
                              && !move.edge().sends())
                  .toList();
          if (channel != 'b') {
            steps.addAll(partners.stream().map(partner -> List.of(first, partner)).toList());
          } else if (!partners.isEmpty()) {
            steps =
                steps.stream()
                    .flatMap(
                        step ->
                            partners.stream()
                                .map(
                                    partner ->
                                        Stream.concat(step.stream(), Stream.of(partner)).toList()))
                    .toList();
          }
        }
        all.addAll(steps);
      }
    }
    return all;
  }

  private List<Point> actions(Point point) {
    IntPredicate committed = process -> location(point, process).kind().equals("commit");
    boolean bound = IntStream.range(0, point.locations().size()).anyMatch(committed);
    List<List<Move>> possible =
        candidates(point).stream()
            .filter(
                moves ->
                    (!bound || moves.stream().mapToInt(Move::process).anyMatch(committed))
                        && exists(after(point, moves)))
            .toList();
    int highest = possible.stream().mapToInt(this::priority).max().orElse(0);
    return possible.stream()
        .filter(moves -> priority(moves) == highest)
        .map(moves -> after(point, moves))
        .toList();
  }

  private int priority(List<Move> moves) {
    char channel = moves.get(0).edge().channel();
    int level = !network.channelPriorities() ? 0 : channel == 'b' ? 1 : channel == 'c' ? -1 : 0;
    return 10 * level
        + (network.processPriorities()
            ? moves.stream().mapToInt(Move::process).max().orElseThrow()
            : 0);
  }

  /** For a single open process: where its edges on a channel lead. */
  List<Point> alone(Point point, char channel) {
    return enabled(point, 0).stream()
        .filter(move -> move.edge().channel() == channel)
        .map(move -> after(point, List.of(move)))
        .filter(this::exists)
        .toList();
  }

  private Point after(Point point, List<Move> moves) {
    List<Integer> locations = new ArrayList<>(point.locations());
    List<Integer> clocks = new ArrayList<>(point.clocks());
    int variable = point.variable();
    for (Move move : moves) {
      locations.set(move.process(), move.edge().target());
      variable = move.edge().updated(variable);
      for (int clock = 0; clock < move.edge().sets().size(); clock++) {
        int value = move.edge().sets().get(clock);
        clocks.set(clock, value < 0 ? clocks.get(clock) : value * scale);
      }
    }
    return new Point(locations, variable, clocks);
  }
}
