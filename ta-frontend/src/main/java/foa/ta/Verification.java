package foa.ta;

import foa.core.automaton.Automaton;
import foa.core.budget.GaveUp;
import foa.core.engine.Result;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.Answer;
import foa.core.question.Checker;
import foa.core.question.Verdict;
import foa.ta.code.Condition;
import foa.ta.code.Machine;
import foa.ta.encoding.Encoding;
import foa.ta.model.Language;
import foa.ta.model.Semantics;
import foa.ta.run.Configuration;
import foa.ta.run.Replay;
import foa.ta.run.Run;
import foa.ta.syntax.QueryText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Answers the queries on one model. Each asks whether a run reaches a goal. Goals that test the
 * same clocks are sought in one search: if it finds none, that one proof settles them all.
 */
final class Verification {
  private static final String NAME = "no run reaches ";

  /** The states that refute an {@code A[]} query, or that an {@code E<>} query asks for. */
  private record Goal(int position, QueryText query, Condition condition) {}

  /** What a goal adds to the cost of a search. */
  private record Needs(boolean deadlock, Set<Integer> clocks) {}

  private final TimedModel model;
  private final Encoding encoding;
  private final Checker checker;
  private final Map<Integer, Answer> answers = new TreeMap<>();

  Verification(TimedModel model, Checker checker) {
    this.model = model;
    this.encoding = new Encoding(false, checker.budget());
    this.checker = checker;
  }

  List<Answer> answer(List<QueryText> queries) {
    List<Goal> goals = new ArrayList<>();
    for (int position = 0; position < queries.size(); position++) {
      QueryText query = queries.get(position);
      if (!query.isSupported()) {
        answers.put(
            position,
            plain(Verdict.UNSUPPORTED, "only A[] and E<> before a state formula are decided"));
        continue;
      }
      try {
        goals.add(goal(position, query));
      } catch (InputException error) {
        answers.put(position, plain(Verdict.ERROR, error.getMessage()));
      }
    }
    for (List<Goal> group : checker.isReplaying() ? storedGroups(goals) : groups(goals)) {
      try {
        settle(new ArrayList<>(group));
      } catch (GaveUp stopped) {
        group.forEach(
            goal -> answers.putIfAbsent(goal.position(), plain(Verdict.UNKNOWN, stopped.reason())));
      }
    }
    return IntStream.range(0, queries.size())
        .mapToObj(
            i -> Objects.requireNonNull(answers.get(i)).withDetail("query", queries.get(i).text()))
        .toList();
  }

  private static Answer plain(Verdict verdict, String message) {
    return Answer.of(verdict, Result.Effort.NONE).withMessage(message);
  }

  private Goal goal(int position, QueryText query) {
    Condition formula = model.compiled.formula(query.formula(checker.budget()), " in a query");
    return new Goal(position, query, query.isUniversal() ? formula.negate() : formula);
  }

  /** The cheapest searches come first. */
  private static List<List<Goal>> groups(List<Goal> goals) {
    Map<Needs, List<Goal>> groups = new LinkedHashMap<>();
    for (Goal goal : goals) {
      groups
          .computeIfAbsent(
              new Needs(goal.condition().mentionsDeadlock(), goal.condition().clocks()),
              unused -> new ArrayList<>())
          .add(goal);
    }
    return groups.keySet().stream()
        .sorted(Comparator.comparing(Needs::deadlock).thenComparing(needs -> needs.clocks().size()))
        .map(needs -> Objects.requireNonNull(groups.get(needs)))
        .toList();
  }

  /** The groups that a proof was written for, which may hold queries that are not asked now. */
  private List<List<Goal>> storedGroups(List<Goal> goals) {
    List<List<Goal>> groups = new ArrayList<>();
    List<Goal> open = new ArrayList<>(goals);
    for (String section : checker.sections()) {
      List<String> claims = checker.claims(section);
      List<Goal> covered =
          open.stream().filter(goal -> claims.contains(goal.query().text())).toList();
      if (covered.isEmpty() || !section.equals(name(claims))) {
        continue;
      }
      List<Goal> group = new ArrayList<>();
      for (String claim : claims) {
        QueryText query = QueryText.of(SourceFile.of("a query in the proof", claim));
        List<Goal> asked =
            covered.stream().filter(goal -> goal.query().text().equals(claim)).toList();
        group.addAll(asked.isEmpty() ? List.of(goal(-1, query)) : asked);
      }
      groups.add(group);
      open.removeAll(covered);
    }
    open.forEach(goal -> groups.add(List.of(goal)));
    return groups;
  }

  private static String name(List<String> queries) {
    return NAME + "an error, or a state that decides: " + String.join(" ; ", queries);
  }

  private void settle(List<Goal> open) {
    while (!open.isEmpty()) {
      Condition any = new Condition.Junction(false, open.stream().map(Goal::condition).toList());
      Language language =
          Language.of(model.network(), true, any, model.network().events(), null, checker.budget());
      List<String> claims = open.stream().map(goal -> goal.query().text()).distinct().toList();
      Automaton automaton = encoding.stepwise(language, Encoding.Extras.ERRORS, "");
      Result result = checker.check(new Checker.Problem(name(claims), automaton, claims, List::of));
      if (result instanceof Result.NonEmpty found) {
        Run run = Replay.of(language, Encoding.cues(found), checker.budget());
        if (!open.removeIf(goal -> decides(run, goal, result.effort()))) {
          Answer error = Answers.error(run, run.error().orElseThrow(), result.effort());
          open.forEach(goal -> answers.put(goal.position(), error));
          return;
        }
      } else {
        for (Goal goal : open) {
          Verdict verdict = goal.query().isUniversal() ? Verdict.SATISFIED : Verdict.VIOLATED;
          answers.put(
              goal.position(),
              result instanceof Result.Unknown unknown
                  ? Answer.unknown(unknown)
                  : Answer.of(verdict, result.effort()));
        }
        return;
      }
    }
  }

  /** Answers a query if the run ends in its goal, or in an error of its own formula. */
  private boolean decides(Run run, Goal goal, Result.Effort effort) {
    Configuration last = run.last();
    Semantics.Evaluation value = run.language().semantics().where(goal.condition(), last.state());
    for (Machine.Fault fault : value.faults()) {
      if (last.satisfies(fault.when())) {
        answers.put(goal.position(), Answers.error(run.withoutError(), fault.error(), effort));
        return true;
      }
    }
    if (!last.satisfies(value.holds())) {
      return false;
    }
    boolean universal = goal.query().isUniversal();
    String conclusion =
        "At time " + last.time() + " the query's formula " + (universal ? "fails." : "holds.");
    answers.put(
        goal.position(),
        Answers.witness(
            universal ? Verdict.VIOLATED : Verdict.SATISFIED,
            run.withoutError(),
            conclusion,
            effort));
    return true;
  }
}
