package foa.ta;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small random network as plain data, which prints itself as XTA. */
record RandomNetwork(
    List<RandomNetwork.Process> processes, boolean processPriorities, boolean channelPriorities) {
  static final int CLOCKS = 2;
  static final int LOCATIONS = 3;
  static final int LARGEST = 2;
  static final int VALUES = 3;

  /** Channels c and d shake hands, u is urgent, and b is a broadcast. */
  static final String CHANNELS = "cdub";

  /**
   * Compares clock {@code left}, minus clock {@code right} unless that is -1, with a limit, or v if
   * that is -1.
   */
  record Bound(int left, int right, String relation, int limit) {
    /** Values are in units of {@code 1 / scale}. */
    boolean holds(List<Integer> clocks, int variable, int scale) {
      int sign =
          Integer.compare(
              clocks.get(left) - (right < 0 ? 0 : clocks.get(right)),
              (limit < 0 ? variable : limit) * scale);
      return (sign == 0 && relation.contains("="))
          || (sign < 0 && relation.contains("<"))
          || (sign > 0 && relation.contains(">"));
    }

    String text() {
      return "x"
          + left
          + (right < 0 ? "" : " - x" + right)
          + " "
          + relation
          + " "
          + (limit < 0 ? "v" : limit);
    }
  }

  /** The kind is "", "urgent" or "commit". */
  record Location(String kind, List<Bound> invariant) {}

  /**
   * A test or a value of -1 is absent, and so is the channel ' '. The update adds {@code step} to
   * v.
   */
  record Edge(
      int source,
      int target,
      List<Bound> guard,
      int test,
      char channel,
      boolean sends,
      List<Integer> sets,
      int step) {
    String text() {
      List<String> guards = new ArrayList<>(guard.stream().map(Bound::text).toList());
      guards.add(test < 0 ? "true" : "v != " + test);
      List<String> updates =
          new ArrayList<>(List.of(step == 0 ? "0" : "v = (2 * v + " + step + ") % " + VALUES));
      for (int clock = 0; clock < sets.size(); clock++) {
        if (sets.get(clock) >= 0) {
          updates.add("x" + clock + " = " + sets.get(clock));
        }
      }
      return "l%d -> l%d { guard %s; %s assign %s; }"
          .formatted(
              source,
              target,
              String.join(" && ", guards),
              channel == ' ' ? "" : "sync " + channel + (sends ? "!;" : "?;"),
              String.join(", ", updates));
    }

    int updated(int variable) {
      return step == 0 ? variable : (2 * variable + step) % VALUES;
    }
  }

  /** It starts in its first location. */
  record Process(List<Location> locations, List<Edge> edges) {}

  /** A network with all features; if {@code closed}, no bound is strict or gets negated. */
  static RandomNetwork of(Random random, boolean closed) {
    List<Process> processes = new ArrayList<>();
    for (int count = 2 + random.nextInt(2); count > 0; count--) {
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        char channel =
            random.nextInt(5) < 2 ? ' ' : CHANNELS.charAt(random.nextInt(CHANNELS.length()));
        boolean sends = random.nextBoolean();
        boolean timed = channel != 'u' && !(closed && channel == 'b' && !sends);
        List<Bound> guard = new ArrayList<>();
        while (timed && random.nextInt(5) < 2) {
          guard.add(bound(random, closed, true));
        }
        edges.add(
            new Edge(
                i % LOCATIONS,
                random.nextInt(LOCATIONS),
                guard,
                random.nextInt(2 * VALUES) - VALUES,
                channel,
                sends,
                sets(random, CLOCKS, true),
                random.nextInt(VALUES)));
      }
      processes.add(new Process(locations(random, CLOCKS, closed), edges));
    }
    return new RandomNetwork(
        processes, !closed && random.nextInt(4) == 0, !closed && random.nextInt(4) == 0);
  }

  /** One nondeterministic process over c and d, with no variable and no difference. */
  static RandomNetwork automaton(Random random, int clocks, boolean silent) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Bound bound = bound(random, false, false);
      List<Bound> guard =
          random.nextBoolean()
              ? List.of()
              : List.of(new Bound(bound.left() % clocks, -1, bound.relation(), bound.limit()));
      char channel = silent && random.nextInt(3) == 0 ? ' ' : CHANNELS.charAt(random.nextInt(2));
      edges.add(
          new Edge(
              i % LOCATIONS,
              random.nextInt(LOCATIONS),
              guard,
              -1,
              channel,
              true,
              sets(random, clocks, false),
              0));
    }
    return new RandomNetwork(
        List.of(new Process(locations(random, clocks, false), edges)), false, false);
  }

  /** The same automaton with one edge taken from another, so that the two languages are close. */
  RandomNetwork withAnEdgeOf(RandomNetwork other, Random random) {
    List<Edge> edges = new ArrayList<>(processes.get(0).edges());
    int changed = random.nextInt(edges.size());
    edges.set(changed, other.processes.get(0).edges().get(changed));
    return new RandomNetwork(
        List.of(new Process(processes.get(0).locations(), edges)), false, false);
  }

  static Bound bound(Random random, boolean closed, boolean rich) {
    int left = random.nextInt(CLOCKS);
    String relation = List.of("<=", ">=", "==", "<", ">").get(random.nextInt(closed ? 3 : 5));
    int limit = rich && random.nextInt(5) == 0 ? -1 : random.nextInt(LARGEST + 1);
    return new Bound(left, rich && random.nextInt(5) == 0 ? 1 - left : -1, relation, limit);
  }

  private static List<Integer> sets(Random random, int clocks, boolean rich) {
    return IntStream.range(0, clocks)
        .mapToObj(clock -> random.nextInt(3) > 0 ? -1 : rich && random.nextInt(4) == 0 ? 1 : 0)
        .toList();
  }

  private static List<Location> locations(Random random, int clocks, boolean closed) {
    List<Location> locations = new ArrayList<>();
    for (int i = 0; i < LOCATIONS; i++) {
      int kind = i == 0 ? 2 : random.nextInt(10);
      Bound bound =
          new Bound(
              random.nextInt(clocks),
              -1,
              closed || random.nextBoolean() ? "<=" : "<",
              1 + random.nextInt(LARGEST));
      locations.add(
          new Location(
              kind == 0 ? "urgent" : kind == 1 ? "commit" : "",
              random.nextInt(4) == 0 ? List.of(bound) : List.of()));
    }
    return locations;
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            "clock x0, x1; int[0,2] v; chan c, d; urgent chan u; broadcast chan b;\n");
    text.append(channelPriorities ? "chan priority c < default < b;\n" : "");
    StringJoiner system = new StringJoiner(processPriorities ? " < " : ", ", "system ", ";");
    for (int p = 0; p < processes.size(); p++) {
      StringJoiner states = new StringJoiner(", ", "state ", ";");
      StringBuilder kinds = new StringBuilder();
      for (int i = 0; i < LOCATIONS; i++) {
        Location location = processes.get(p).locations().get(i);
        states.add(
            "l"
                + i
                + " { "
                + location.invariant().stream().map(Bound::text).collect(Collectors.joining())
                + " }");
        kinds.append(location.kind().isEmpty() ? "" : " " + location.kind() + " l" + i + ";");
      }
      String edges =
          processes.get(p).edges().stream().map(Edge::text).collect(Collectors.joining(",\n  "));
      text.append(
          "process P%d() { %s%s init l0; trans\n  %s; }\n".formatted(p, states, kinds, edges));
      system.add("P" + p);
    }
    return text.toString() + system;
  }
}
