package foa.ra.encoding;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.ra.analysis.Overlaps;
import foa.ra.model.RegisterAutomaton;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Encodes the questions about register automata, and says how far each encoding can be trusted. */
public final class Encoder {
  /** Why global freshness may leave a question open. */
  public static final String INEXACT =
      "global freshness has no exact encoding here, because overlapping guards let the copies"
          + " that watch earlier values choose different runs";

  /**
   * An automaton of witnesses to a question.
   *
   * @param complete whether it accepts every witness, so that emptiness answers the question
   * @param faithful whether it accepts only witnesses
   */
  public record Encoded(Automaton automaton, Letters letters, boolean complete, boolean faithful) {}

  /** Equivalence asks about the same two models twice, and need not build their rules again. */
  private static final int REMEMBERED = 2;

  private final Budget budget;
  private final Deque<Encoding> recent = new ArrayDeque<>();

  public Encoder(Budget budget) {
    this.budget = budget;
  }

  /** The automata of exactly these models' languages, over common events. */
  public List<Automaton> exactly(List<RegisterAutomaton> models) {
    Letters letters = new Letters(models, false);
    List<Automaton> automata = new ArrayList<>();
    for (RegisterAutomaton model : models) {
      if (!copiesAreExact(model)) {
        throw new GaveUp(model.file() + ": " + INEXACT);
      }
      automata.add(encoding(model, letters, Freshness.COPIES).automaton());
    }
    return automata;
  }

  /** The words of a model. */
  public Encoded words(RegisterAutomaton model) {
    boolean claims = !copiesAreExact(model);
    Letters letters = new Letters(List.of(model), claims);
    return new Encoded(positive(model, letters, claims), letters, true, true);
  }

  /**
   * The words of the left model that the right one rejects: one exact encoding if there is one,
   * else a complete one and then a faithful one.
   */
  public List<Encoded> difference(RegisterAutomaton left, RegisterAutomaton right) {
    boolean exact = copiesAreExact(right);
    boolean claims = !copiesAreExact(left);
    Encoded byCopies = difference(left, claims, right, Freshness.COPIES, exact);
    if (exact) {
      return List.of(byCopies);
    }
    // A claim is about the values that the left side compares, and the right may compare more.
    boolean claimsSuffice =
        right.format() != RegisterAutomaton.Format.DEQ
            || left.format() == right.format()
            || left.symbols().stream().flatMap(s -> s.types().stream()).distinct().count() <= 1;
    Freshness freshness =
        claimsSuffice && left.hasGlobalFreshness() ? Freshness.CLAIMS : Freshness.NEVER;
    return List.of(difference(left, left.hasGlobalFreshness(), right, freshness, true), byCopies);
  }

  private Encoded difference(
      RegisterAutomaton left,
      boolean claims,
      RegisterAutomaton right,
      Freshness freshness,
      boolean complete) {
    Letters letters = new Letters(List.of(left, right), claims);
    Automaton rejecting = encoding(right, letters, freshness).automaton();
    return new Encoded(
        positive(left, letters, claims).minus(rejecting),
        letters,
        complete,
        freshness == Freshness.COPIES);
  }

  private Automaton positive(RegisterAutomaton model, Letters letters, boolean claims) {
    Encoding encoding = encoding(model, letters, claims ? Freshness.CLAIMS : Freshness.COPIES);
    Automaton automaton = encoding.automaton();
    return claims
        ? automaton.intersect(new Automaton(automaton.alphabet(), History.of(encoding)))
        : automaton;
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized Encoding encoding(
      RegisterAutomaton model, Letters letters, Freshness freshness) {
    for (Encoding known : recent) {
      if (known.model() == model
          && known.freshness() == freshness
          && known.letters().hasEventsOf(letters)) {
        return known;
      }
    }
    Encoding encoding = new Encoding(model, letters, freshness, budget);
    if (recent.size() == REMEMBERED) {
      recent.remove();
    }
    recent.add(encoding);
    return encoding;
  }

  private boolean copiesAreExact(RegisterAutomaton model) {
    return !model.hasGlobalFreshness()
        || model.firstMatch()
        || Overlaps.isDeterministic(model, budget);
  }
}
