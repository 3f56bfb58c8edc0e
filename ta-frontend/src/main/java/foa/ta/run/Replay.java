package foa.ta.run;

import foa.core.automaton.Letter;
import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.ta.model.Language;
import foa.ta.model.Semantics;
import foa.ta.model.State;
import foa.ta.model.Transition;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the run behind a word of the stepwise encoding, in which silent steps are letters too. */
public final class Replay {
  /**
   * A letter, and the state that it leads to if the engine told. Without that, a long word of a
   * nondeterministic model can take a wide search.
   */
  public record Cue(Letter letter, @Nullable State target) {}

  private record Node(
      Configuration configuration, int read, Run.@Nullable Step step, @Nullable Node before) {}

  private record Visit(int read, State state, List<Rational> liveStamps) {}

  private Replay() {}

  /** A run that accepts the letters or ends in an error. That there is none is our own fault. */
  public static Run of(Language language, List<Cue> cues, Budget budget) {
    Semantics semantics = language.semantics();
    Configuration start =
        Configuration.initial(semantics.initial().orElseThrow(), language.clockCount());
    Deque<Node> open = new ArrayDeque<>(List.of(new Node(start, 0, null, null)));
    Set<Visit> seen = new HashSet<>();
    while (!open.isEmpty()) {
      budget.check();
      Node node = open.pop();
      State state = node.configuration().state();
      if (node.read() == cues.size()) {
        if (state.isEnd() || semantics.isAccepting(state)) {
          return new Run(language, start, steps(node));
        }
        continue;
      }
      Cue cue = cues.get(node.read());
      Letter letter = cue.letter();
      Configuration now = node.configuration().at(letter.number(0));
      if (now.time().compareTo(node.configuration().time()) < 0
          || !now.satisfies(semantics.stay(state))) {
        continue;
      }
      List<Transition> transitions = semantics.transitions(state);
      for (int i = transitions.size() - 1; i >= 0; i--) {
        Transition transition = transitions.get(i);
        if (language.labelling().of(transition).equals(letter.event())
            && (cue.target() == null || cue.target().equals(transition.target()))
            && now.satisfies(transition.guard())) {
          Node next =
              new Node(now.after(transition), node.read() + 1, new Run.Step(now, transition), node);
          if (seen.add(visit(next, language))) {
            open.push(next);
          }
        }
      }
    }
    throw new IllegalStateException("the model has no run on the word that was found for it");
  }

  private static Visit visit(Node node, Language language) {
    Configuration configuration = node.configuration();
    int[] live = language.clocks().at(configuration.state(), false).clocks;
    return new Visit(
        node.read(),
        configuration.state(),
        Arrays.stream(live).mapToObj(configuration.stamps()::get).toList());
  }

  private static List<Run.Step> steps(Node last) {
    Deque<Run.Step> steps = new ArrayDeque<>();
    for (Node node = last; node != null && node.step() != null; node = node.before()) {
      steps.push(node.step());
    }
    return List.copyOf(steps);
  }
}
