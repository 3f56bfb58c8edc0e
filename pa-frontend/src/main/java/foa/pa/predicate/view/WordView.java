package foa.pa.predicate.view;

import foa.core.input.InputException;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import foa.pa.predicate.model.Run;
import foa.pa.predicate.model.ThreadWord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Prints and reads words, in the automaton's order or, if {@code reverse}, in program order. */
public record WordView(boolean reverse) {
  private static final String STATE = "configuration";

  /** Adds an accepted word to an answer, with the configurations of its run. */
  public Answer show(Answer answer, ThreadWord word, Run run, List<String> conclusion) {
    List<ThreadWord.Action> actions = ordered(word.actions());
    List<List<String>> configurations = ordered(run.configurations());
    List<Integer> threads =
        actions.stream().map(ThreadWord.Action::thread).distinct().sorted().toList();
    List<TextWord.Entry> entries = new ArrayList<>();
    List<Trace.Step> steps = new ArrayList<>();
    for (ThreadWord.Action action : actions) {
      entries.add(new TextWord.Entry(action.letter(), List.of(String.valueOf(action.thread()))));
      Trace.Move move =
          new Trace.Move(threads.indexOf(action.thread()), "", "", action.letter(), 0, false);
      steps.add(
          new Trace.Step(
              action.letter(),
              Trace.Role.EVENT,
              null,
              List.of(move),
              state(configurations.get(entries.size())),
              Map.of()));
    }
    List<String> lanes = threads.stream().map(thread -> "thread " + thread).toList();
    return answer
        .withWord(new TextWord(entries, Map.of("n", String.valueOf(word.threads()))))
        .withTrace(
            new Trace(
                Trace.Kind.SCHEDULE,
                lanes,
                state(configurations.get(0)),
                steps,
                conclusion,
                List.of()))
        .withDetail("threads", word.threads())
        .withNote(
            reverse
                ? "The word is in program order: the automaton reads it from the last letter."
                : "The word is in the order in which the automaton reads it; --reverse gives"
                    + " program order.");
  }

  /** The letters of a word that a user gave, in the order in which the automaton reads them. */
  public List<ThreadWord.Action> actions(TextWord word) {
    List<ThreadWord.Action> actions = new ArrayList<>();
    for (TextWord.Entry entry : word.letters()) {
      String where = "letter " + (actions.size() + 1) + " of the word";
      if (entry.data().size() != 1) {
        throw new InputException(where + " needs one value, its thread");
      }
      actions.add(new ThreadWord.Action(entry.event(), positive(entry.data().get(0), where)));
    }
    return ordered(actions);
  }

  /** The number of threads that a word states. */
  public static OptionalInt threads(TextWord word) {
    String count = word.parameters().get("n");
    return count == null
        ? OptionalInt.empty()
        : OptionalInt.of(positive(count, "the word's number of threads"));
  }

  private static int positive(String text, String where) {
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new InputException(where + ": '" + text + "' is no number from 1 to 999999999");
    }
    return Integer.parseInt(text);
  }

  private static Map<String, String> state(List<String> facts) {
    return Map.of(STATE, facts.isEmpty() ? "true" : String.join(" /\\ ", facts));
  }

  private <T> List<T> ordered(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    if (reverse) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
