package foa.ta.run;

import foa.core.automaton.Letter;
import foa.ta.clock.Constraint;
import foa.ta.code.Condition;
import foa.ta.model.Edge;
import foa.ta.model.Instance;
import foa.ta.model.Language;
import foa.ta.model.Location;
import foa.ta.model.Offer;
import foa.ta.syntax.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Why a process keeps a run from reading the next letter, or from accepting. */
record Obstacle(int process, String location, String reason, int line) {
  private static final int MOST = 8;

  /** The obstacles to a letter at the end of a run; some are always found. */
  static List<Obstacle> to(Letter letter, Run run) {
    Configuration now = run.last().at(letter.number(0));
    List<Obstacle> found =
        now.satisfies(run.language().semantics().stay(now.state()))
            ? toEvent(letter.event().name(), now, run.language())
            : toWaiting(now, run.language());
    return found.subList(0, Math.min(found.size(), MOST));
  }

  /** The processes that end a run outside their accepting locations. */
  static List<Obstacle> toAcceptance(Run run) {
    List<Obstacle> found = new ArrayList<>();
    List<Instance> processes = run.language().network().processes();
    for (int i = 0; i < processes.size() && found.size() < MOST; i++) {
      Template.Location at = location(i, run.last(), run.language()).syntax();
      if (!at.accepting()
          && processes.get(i).template().locations().stream()
              .anyMatch(Template.Location::accepting)) {
        found.add(of(i, at, "this location is not accepting"));
      }
    }
    return found;
  }

  private static Obstacle of(int process, Template.Location location, String reason) {
    return new Obstacle(process, location.name(), reason, location.place().line());
  }

  private static Location location(int process, Configuration now, Language language) {
    return language
        .network()
        .processes()
        .get(process)
        .location(language.semantics().view(now.state()));
  }

  private static List<Obstacle> toWaiting(Configuration now, Language language) {
    List<Obstacle> found = new ArrayList<>();
    List<Obstacle> urgent = new ArrayList<>();
    for (int i = 0; i < language.network().processes().size(); i++) {
      Location at = location(i, now, language);
      Constraint invariant = language.semantics().where(at.invariant(), now.state()).holds();
      if (!now.satisfies(invariant)) {
        found.add(
            of(
                i,
                at.syntax(),
                "the invariant "
                    + at.syntax().invariant().text()
                    + " fails"
                    + values(at.invariant(), now, language)));
      } else if (at.stopsTime() && now.value(Constraint.ENTRY).signum() > 0) {
        found.add(
            of(
                i,
                at.syntax(),
                "no time passes in this "
                    + (at.syntax().committed() ? "committed" : "urgent")
                    + " location"));
      }
      for (Edge edge : at.edges()) {
        if (edge.isUrgent()
            && edge.sends()
            && !language.semantics().offers(edge, now.state()).isEmpty()) {
          urgent.add(
              of(i, at.syntax(), "no time passes while an urgent synchronisation is possible"));
        }
      }
    }
    return found.isEmpty() ? urgent : found;
  }

  private static List<Obstacle> toEvent(String event, Configuration now, Language language) {
    List<Obstacle> found = new ArrayList<>();
    List<Obstacle> elsewhere = new ArrayList<>();
    List<Instance> processes = language.network().processes();
    for (int i = 0; i < processes.size(); i++) {
      Location at = location(i, now, language);
      int before = found.size();
      for (Edge edge : at.edges()) {
        if (language.labelling().canRead(edge, event)) {
          found.add(
              new Obstacle(
                  i,
                  at.syntax().name(),
                  blocked(edge, event, now, language),
                  edge.syntax().place().line()));
        }
      }
      if (found.size() == before
          && processes.get(i).locations().stream()
              .flatMap(location -> location.edges().stream())
              .anyMatch(edge -> language.labelling().canRead(edge, event))) {
        elsewhere.add(of(i, at.syntax(), "no edge for " + event + " leaves this location"));
      }
    }
    found.addAll(elsewhere);
    return found.isEmpty()
        ? List.of(of(0, location(0, now, language).syntax(), "the model has no edge for " + event))
        : found;
  }

  private static String blocked(Edge edge, String event, Configuration now, Language language) {
    Location target =
        language.network().processes().get(edge.process()).locations().get(edge.syntax().target());
    String name = "the edge to " + target.syntax().name();
    List<Offer> enabled =
        language.semantics().offers(edge, now.state()).stream()
            .filter(offer -> now.satisfies(offer.guard()))
            .toList();
    if (enabled.stream().noneMatch(offer -> language.labelling().of(offer).name().equals(event))) {
      return enabled.isEmpty() || !edge.selects().isEmpty()
          ? "the guard "
              + edge.syntax().guard().text()
              + " of "
              + name
              + " fails"
              + values(edge.guard(), now, language)
          : name
              + " uses "
              + language.network().memory().channelName(enabled.get(0).channel())
              + " now";
    }
    List<String> causes = new ArrayList<>();
    if (!target.syntax().invariant().text().isEmpty()) {
      causes.add(
          "the invariant "
              + target.syntax().invariant().text()
              + " of its target"
              + values(target.invariant(), now, language));
    }
    if (language.network().processes().size() > 1) {
      causes.add("the other processes");
    }
    if (language.network().hasPriorities()) {
      causes.add("an action of higher priority");
    }
    return name
        + " is enabled, but is held back by "
        + (causes.isEmpty() ? "the lack of a partner" : String.join(" or ", causes));
  }

  private static String values(Condition condition, Configuration now, Language language) {

    StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
    condition.clocks().stream()
        .limit(MOST)
        .forEach(
            clock ->
                text.add(language.network().memory().clockName(clock) + " = " + now.value(clock)));
    return text.toString();
  }
}
