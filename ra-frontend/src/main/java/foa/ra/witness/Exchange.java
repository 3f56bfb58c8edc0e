package foa.ra.witness;

import foa.core.question.Trace;
import foa.ra.model.Action;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Run;
import foa.ra.model.Semantics;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells how one or two models read a word, letter by letter, and where they part. */
public final class Exchange {
  /** One model, under the name that the user knows it by, and its run on the word. */
  public record Lane(String name, Semantics semantics, Semantics.Outcome outcome) {}

  private static final String EMPTY = "#";

  private final List<Action> word;
  private final List<Lane> lanes;
  private final List<List<Run>> runs = new ArrayList<>();

  private Exchange(List<Action> word, List<Lane> lanes) {
    this.word = word;
    this.lanes = lanes;
    for (Lane lane : lanes) {
      runs.add(lane.outcome().run().prefixes());
    }
  }

  /** The trace of a word. */
  public static Trace of(List<Action> word, List<Lane> lanes) {
    return new Exchange(word, lanes).trace();
  }

  private Trace trace() {
    Map<String, String> start = new LinkedHashMap<>();
    List<String> conclusion = new ArrayList<>();
    boolean alternates = false;
    for (int lane = 0; lane < lanes.size(); lane++) {
      RegisterAutomaton model = model(lane);
      Run first = runs.get(lane).get(0);
      start.put(lanes.get(lane).name(), location(lane, first));
      for (int register = 0; register < model.registers().size(); register++) {
        show(lane, first, register, start);
      }
      conclusion.add(conclusion(lane));
      alternates |= model.hasOutputs();
    }
    List<Trace.Step> steps = new ArrayList<>();
    for (int i = 0; i < word.size(); i++) {
      Trace.Role turn = i % 2 == 0 ? Trace.Role.INPUT : Trace.Role.OUTPUT;
      steps.add(step(i, alternates ? turn : Trace.Role.EVENT));
    }
    List<String> names = lanes.stream().map(Lane::name).toList();
    return new Trace(Trace.Kind.EXCHANGE, names, start, steps, conclusion, List.of());
  }

  private Trace.Step step(int index, Trace.Role role) {
    List<Trace.Move> moves = new ArrayList<>();
    Map<String, String> changes = new LinkedHashMap<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      List<Run> prefixes = runs.get(lane);
      if (index >= prefixes.size()) {
        continue;
      }
      String from = location(lane, prefixes.get(index));
      if (index + 1 == prefixes.size()) {
        moves.add(new Trace.Move(lane, from, from, refusal(lane), 0, true));
        continue;
      }
      Run after = prefixes.get(index + 1);
      Transition taken = after.last();
      String to = location(lane, after);
      moves.add(new Trace.Move(lane, from, to, taken.label(), taken.place().line(), false));
      changes.put(lanes.get(lane).name(), to);
      for (int register : taken.assignments().keySet()) {
        show(lane, after, register, changes);
      }
    }
    return new Trace.Step(word.get(index).toString(), role, null, moves, changes, Map.of());
  }

  private String conclusion(int lane) {
    String name = lanes.get(lane).name();
    Semantics.Outcome outcome = lanes.get(lane).outcome();
    String location = location(lane, outcome.run());
    int read = outcome.run().length();
    if (outcome.accepted()) {
      return name + " accepts the word, in location " + location + ".";
    }
    if (read == word.size()) {
      return name + " ends in location " + location + ", which does not accept.";
    }
    return name
        + " cannot follow step "
        + (read + 1)
        + ", "
        + word.get(read)
        + ": in location "
        + location
        + " it "
        + refusal(lane)
        + ".";
  }

  private String refusal(int lane) {
    Run run = lanes.get(lane).outcome().run();
    return Refusal.explain(lanes.get(lane).semantics(), run, word.get(run.length()));
  }

  private void show(int lane, Run run, int register, Map<String, String> state) {
    String prefix = lanes.size() == 1 ? "" : lanes.get(lane).name() + ".";
    state.put(
        prefix + model(lane).registers().get(register).name(),
        Objects.toString(run.register(register), EMPTY));
  }

  private String location(int lane, Run run) {
    return model(lane).locations().get(run.location()).name();
  }

  private RegisterAutomaton model(int lane) {
    return lanes.get(lane).semantics().model();
  }
}
