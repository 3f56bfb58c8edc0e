package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.smtlib.TermReader;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes an automaton as {@code .foada}. Reading the text back gives the same language, except that
 * silent events become visible ones.
 */
public final class FoadaWriter {
  private final Automaton automaton;
  private final Budget budget;
  private final Set<Predicate> predicates = new LinkedHashSet<>();
  private final Map<Event, String> events = new LinkedHashMap<>();
  private final Map<Symbol, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> formals = new HashMap<>();
  private final TermPrinter printer = new TermPrinter(this::variable, this::name);

  /** Builds all the rules of the automaton. */
  public FoadaWriter(Automaton automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    // Each by itself, because their conjunction may be just false.
    for (Term start : List.of(automaton.initial(), automaton.universe().within())) {
      Automaton part = new Automaton(automaton.alphabet(), start);
      predicates.addAll(part.predicates(Integer.MAX_VALUE, budget).orElseThrow());
    }
    for (Variable parameter : automaton.parameters()) {
      if (parameter.name().startsWith("?") || !taken.add(parameter.name())) {
        throw new InputException("the parameter '" + parameter.name() + "' cannot be written");
      }
    }
    for (Predicate predicate : predicates) {
      // The printer's own names start with a question mark.
      String wanted = (predicate.name().startsWith("?") ? "_" : "") + predicate.name();
      names.put(predicate, unique(wanted, taken));
    }
    nameEvents();
  }

  private void nameEvents() {
    Set<String> used = new HashSet<>();
    for (Event event : automaton.alphabet()) {
      if (!event.silent() && !used.add(event.name())) {
        throw new InputException(
            "the event '" + event.name() + "' carries different data in the two models");
      }
    }
    for (Event event : automaton.alphabet()) {
      events.put(event, event.silent() ? unique("tau", used) : TermReader.quote(event.name()));
    }
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int i = 2; !taken.add(name); i = i < 9 ? i + 1 : Math.max(i + 1, taken.size())) {
      name = wanted + "_" + i;
    }
    return TermReader.quote(name);
  }

  private String name(Symbol predicate) {
    return Objects.requireNonNull(names.get(predicate));
  }

  private String variable(Variable variable) {
    return variable.kind() == Variable.Kind.NAMED
        ? TermReader.quote(variable.name())
        : formals.computeIfAbsent(variable.name(), name -> unique(name, taken));
  }

  /** Writes the text, and warns of silent events. */
  public void write(Writer out, Consumer<String> warnings) throws IOException {
    events.forEach(
        (event, name) -> {
          if (event.silent()) {
            warnings.accept("silent steps are written as the visible event " + name);
          }
        });
    // An event's data is stated by its rules, so each event needs one, if only a false one.
    Set<Event> unused = new LinkedHashSet<>(events.keySet());
    for (Predicate predicate : predicates) {
      budget.check();
      for (Event event : automaton.eventsOf(predicate)) {
        if (unused.contains(event) && !predicate.rule(event).isFalse()) {
          unused.remove(event);
        }
      }
    }
    String dead = unused.isEmpty() ? "" : unique("dead", taken);
    list(out, "pred", Stream.concat(predicates.stream().map(this::name), Stream.of(dead)));
    list(out, "event", events.values().stream());
    if (!automaton.parameters().isEmpty()) {
      list(out, "param", automaton.parameters().stream().map(this::declaration));
    }
    if (!automaton.universe().within().isTrue()) {
      out.write("(within " + printer.print(automaton.universe().within()) + ")\n");
    }
    out.write("(initial " + printer.print(automaton.initial()) + ")\n");
    list(out, "final", predicates.stream().filter(Predicate::isFinal).map(this::name));
    out.write("\n");
    for (Predicate predicate : predicates) {
      for (Event event : automaton.eventsOf(predicate)) {
        budget.check();
        Term rule = predicate.rule(event);
        if (!rule.isFalse() && events.containsKey(event)) {
          rule(out, head(name(predicate), predicate.sorts(), Terms::argument), event, rule);
        }
      }
    }
    for (Event event : unused) {
      rule(out, head(dead, List.of(), Terms::argument), event, Terms.FALSE);
    }
  }

  private void rule(Writer out, String head, Event event, Term formula) throws IOException {
    String letter = head(Objects.requireNonNull(events.get(event)), event.inputs(), Terms::input);
    out.write("(trans " + head + " " + letter + " " + printer.print(formula) + ")\n");
  }

  private String head(String name, List<Sort> sorts, BiFunction<Integer, Sort, Variable> formal) {
    StringJoiner text = new StringJoiner(" ", "(" + name + " (", "))");
    for (int i = 0; i < sorts.size(); i++) {
      text.add(declaration(formal.apply(i, sorts.get(i))));
    }
    return text.toString();
  }

  private String declaration(Variable variable) {
    return "(" + variable(variable) + " " + variable.sort() + ")";
  }

  private static void list(Writer out, String keyword, Stream<String> items) throws IOException {
    out.write(
        items
            .filter(item -> !item.isEmpty())
            .collect(Collectors.joining(" ", "(" + keyword + " (", "))\n")));
  }
}
