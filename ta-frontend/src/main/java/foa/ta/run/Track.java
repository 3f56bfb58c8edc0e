package foa.ta.run;

import foa.core.automaton.Event;
import foa.core.formula.Rational;
import foa.core.question.Trace;
import foa.ta.clock.Constraint;
import foa.ta.clock.Resets;
import foa.ta.code.ModelError;
import foa.ta.model.Edge;
import foa.ta.model.Offer;
import foa.ta.model.Transition;
import foa.ta.model.Valuation;
import foa.ta.syntax.Template;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Walks along one run for a trace, naming what each step does. */
final class Track {
  private final Run run;
  private final String prefix;
  private final int firstLane;
  private final Valuation valuation;
  private Configuration current;
  private int[] values;
  private int taken;

  /** The prefix starts the name of each process, variable and clock. */
  Track(Run run, String prefix, int firstLane) {
    this.run = run;
    this.prefix = prefix;
    this.firstLane = firstLane;
    valuation = new Valuation(run.language().network());
    current = run.start();
    values = valuation.read(run.language().semantics().view(current.state()));
  }

  List<String> lanes() {
    return run.language().network().processes().stream()
        .map(process -> prefix + process.name())
        .toList();
  }

  void putState(Map<String, String> into) {
    for (int cell = 0; cell < values.length; cell++) {
      into.put(prefix + valuation.name(cell), valuation.show(cell, values[cell]));
    }
    putClocks(current.time(), into);
  }

  void putClocks(Rational time, Map<String, String> into) {
    Configuration now = current.at(time);
    for (int clock = Constraint.FIRST_CLOCK; clock < run.language().clockCount(); clock++) {
      into.put(clockName(clock), now.value(clock).toString());
    }
  }

  private String clockName(int clock) {
    return prefix + run.language().network().memory().clockName(clock);
  }

  boolean hasNext() {
    return taken < run.steps().size();
  }

  Rational nextTime() {
    return run.steps().get(taken).time();
  }

  Event nextEvent() {
    return run.language().labelling().of(run.steps().get(taken).transition());
  }

  /** The channel of the next step, hidden or not, or the empty string. */
  String nextChannel() {
    List<Offer> moves = run.steps().get(taken).transition().moves();
    return moves.isEmpty() || moves.get(0).channel() == Transition.NO_CHANNEL
        ? ""
        : run.language().network().memory().channelName(moves.get(0).channel());
  }

  /** Takes the next step. */
  void take(List<Trace.Move> moves, Map<String, String> changes) {
    Run.Step step = run.steps().get(taken++);
    Transition transition = step.transition();
    for (Offer offer : transition.moves()) {
      moves.add(move(offer, transition.error()));
    }
    if (transition.target().isEnd()) {
      return;
    }
    current = step.before().after(transition);
    int[] next = valuation.read(run.language().semantics().view(current.state()));
    for (int cell = 0; cell < next.length; cell++) {
      if (next[cell] != values[cell]) {
        changes.put(prefix + valuation.name(cell), valuation.show(cell, next[cell]));
      }
    }
    values = next;
    for (int clock = Constraint.FIRST_CLOCK; clock < run.language().clockCount(); clock++) {
      if (transition.resets().valueOf(clock) != Resets.KEPT) {
        changes.put(clockName(clock), current.value(clock).toString());
      }
    }
  }

  private Trace.Move move(Offer offer, @Nullable ModelError error) {
    Edge edge = offer.edge();
    List<Template.Location> locations =
        run.language().network().processes().get(edge.process()).template().locations();
    List<String> labels = edge.syntax().labels();
    if (!edge.selects().isEmpty()) {
      StringJoiner selected = new StringJoiner(", ", "select ", "");
      for (int i = 0; i < edge.selects().size(); i++) {
        selected.add(edge.selects().get(i).name() + " = " + offer.selected().get(i));
      }
      labels.set(0, selected.toString());
    }
    String label = String.join("; ", labels);
    return new Trace.Move(
        firstLane + edge.process(),
        locations.get(edge.syntax().source()).name(),
        locations.get(edge.syntax().target()).name(),
        error == null ? label : label + ": " + error.description(),
        edge.syntax().place().line(),
        error != null);
  }

  Trace.Move stuck(Obstacle obstacle) {
    return new Trace.Move(
        firstLane + obstacle.process(),
        obstacle.location(),
        obstacle.location(),
        obstacle.reason(),
        obstacle.line(),
        true);
  }
}
