package foa.ta.run;

import foa.core.automaton.Letter;
import foa.core.formula.Rational;
import foa.core.question.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns runs into the traces that users see. */
public final class Traces {
  private static final String SPECIFICATION = "spec.";

  private final List<Track> tracks = new ArrayList<>();
  private final List<String> lanes = new ArrayList<>();
  private final Map<String, String> start = new LinkedHashMap<>();
  private final List<Trace.Step> steps = new ArrayList<>();
  private final List<String> conclusion = new ArrayList<>();

  private Traces() {}

  /** The trace of one run. */
  public static Trace of(Run run, List<String> conclusion) {
    Traces trace = new Traces();
    trace.rest(trace.add(run, ""));
    trace.conclusion.addAll(conclusion);
    return trace.build();
  }

  /**
   * The run that gets furthest along a rejected word, and what stops it.
   *
   * @param marked whether acceptance is by marked locations
   */
  public static Trace rejection(
      Run run, List<Letter> word, Membership.Outcome outcome, boolean marked) {
    Traces trace = new Traces();
    Track track = trace.add(run, "");
    trace.rest(track);
    List<Trace.Move> stuck = trace.explain("The model", track, run, word, outcome, marked);
    if (outcome.read() < word.size()) {
      Letter letter = word.get(outcome.read());
      trace.record(letter.event().name(), Trace.Role.EVENT, letter.number(0), stuck, Map.of());
    }
    return trace.build();
  }

  /** A system's run beside the specification's best try at the same word. */
  public static Trace counterexample(Run system, Membership.Outcome outcome, boolean marked) {
    Run attempt = outcome.run();
    if (attempt == null) {
      return of(
          system,
          List.of("The specification accepts nothing: its first state breaks an invariant."));
    }
    Traces trace = new Traces();
    Track left = trace.add(system, "");
    Track right = trace.add(attempt, SPECIFICATION);
    List<Trace.Move> stuck =
        trace.explain("The specification", right, attempt, system.word(), outcome, marked);
    int read = 0;
    while (left.hasNext()) {
      boolean visible = !left.nextEvent().silent();
      while (right.hasNext()
          && right.nextEvent().silent()
          && (visible || right.nextTime().compareTo(left.nextTime()) < 0)) {
        trace.take(List.of(right), List.of());
      }
      trace.take(
          visible && right.hasNext() ? List.of(left, right) : List.of(left),
          visible && read == outcome.read() ? stuck : List.of());
      read += visible ? 1 : 0;
    }
    trace.rest(right);
    return trace.build();
  }

  private List<Trace.Move> explain(
      String who,
      Track track,
      Run run,
      List<Letter> word,
      Membership.Outcome outcome,
      boolean marked) {
    List<Obstacle> obstacles;
    if (outcome.read() < word.size()) {
      Letter letter = word.get(outcome.read());
      conclusion.add(
          who
              + " cannot take "
              + letter.event().name()
              + " at time "
              + letter.number(0)
              + ", event "
              + (outcome.read() + 1)
              + " of the word.");
      obstacles = Obstacle.to(letter, run);
    } else {
      conclusion.add(
          who
              + " reads the whole word, but "
              + (marked
                  ? "cannot end in accepting locations."
                  : "cannot end where its final formula holds."));
      obstacles = marked ? Obstacle.toAcceptance(run) : List.of();
    }
    for (Obstacle obstacle : obstacles) {
      conclusion.add(
          run.language().network().processes().get(obstacle.process()).name()
              + " is in "
              + obstacle.location()
              + ": "
              + obstacle.reason()
              + " (line "
              + obstacle.line()
              + ").");
    }
    if (outcome.alternatives()) {
      conclusion.add("It has other runs, and none of them gets further.");
    }
    return obstacles.stream().map(track::stuck).toList();
  }

  private Track add(Run run, String prefix) {
    Track track = new Track(run, prefix, lanes.size());
    tracks.add(track);
    lanes.addAll(track.lanes());
    track.putState(start);
    return track;
  }

  private void rest(Track track) {
    while (track.hasNext()) {
      take(List.of(track), List.of());
    }
  }

  private void take(List<Track> moving, List<Trace.Move> stuck) {
    Track first = moving.get(0);
    String channel = first.nextChannel();
    Rational time = first.nextTime();
    Trace.Role role = first.nextEvent().silent() ? Trace.Role.SILENT : Trace.Role.EVENT;
    List<Trace.Move> moves = new ArrayList<>();
    Map<String, String> changes = new LinkedHashMap<>();
    moving.forEach(track -> track.take(moves, changes));
    moves.addAll(stuck);
    // A step in which nothing moves shows a last delay.
    if (!moves.isEmpty()
        || !time.equals(steps.isEmpty() ? Rational.ZERO : steps.get(steps.size() - 1).time())) {
      record(channel, role, time, moves, changes);
    }
  }

  private void record(
      String event,
      Trace.Role role,
      Rational time,
      List<Trace.Move> moves,
      Map<String, String> changes) {
    Map<String, String> clocks = new LinkedHashMap<>();
    tracks.forEach(track -> track.putClocks(time, clocks));
    steps.add(new Trace.Step(event, role, time, moves, changes, clocks));
  }

  private Trace build() {
    return new Trace(Trace.Kind.TIMELINE, lanes, start, steps, conclusion, List.of());
  }
}
