package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Formulas;
import foa.core.automaton.Letter;
import foa.core.automaton.Word;
import foa.core.formula.Rewriter;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Shows a run of alternating automata as the formula that each has reached after each letter. */
final class Configurations {
  private static final int LARGEST = 60;
  private static final String TOO_LARGE = "...";

  private Configurations() {}

  static Trace trace(Word word, List<String> lanes, List<Automaton> automata, String conclusion) {
    Map<String, String> start = new LinkedHashMap<>();
    List<Optional<Term>> reached = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      reached.add(small(Rewriter.substitute(automata.get(lane).start(), word.parameters())));
      start.put(lanes.get(lane), text(reached.get(lane)));
    }
    List<Trace.Step> steps = new ArrayList<>();
    for (Letter letter : word.letters()) {
      List<Trace.Move> moves = new ArrayList<>();
      Map<String, String> changes = new LinkedHashMap<>();
      for (int lane = 0; lane < lanes.size(); lane++) {
        Optional<Term> before = reached.get(lane);
        Optional<Term> after =
            before
                .map(formula -> Formulas.step(formula, letter.event(), letter.data()))
                .flatMap(formula -> small(Rewriter.substitute(formula, word.parameters())));
        if (!before.equals(after)) {
          boolean stuck = after.filter(Term::isFalse).isPresent();
          String label = stuck ? "no rule allows this letter" : "";
          moves.add(new Trace.Move(lane, text(before), text(after), label, 0, stuck));
          changes.put(lanes.get(lane), text(after));
        }
        reached.set(lane, after);
      }
      String data = letter.data().stream().map(TextWord::text).collect(Collectors.joining(", "));
      String event = letter.event().name() + (data.isEmpty() ? "" : "(" + data + ")");
      steps.add(new Trace.Step(event, Trace.Role.EVENT, null, moves, changes, Map.of()));
    }
    return new Trace(Trace.Kind.EXCHANGE, lanes, start, steps, List.of(conclusion), List.of());
  }

  private static Optional<Term> small(Term formula) {
    return Optional.of(formula).filter(term -> Subterms.of(term).size() <= LARGEST);
  }

  private static String text(Optional<Term> formula) {
    return formula.map(Term::toString).orElse(TOO_LARGE);
  }
}
