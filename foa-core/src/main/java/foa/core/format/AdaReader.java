package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.core.smtlib.SExpression;
import foa.core.smtlib.SExpressionReader;
import foa.core.smtlib.Scope;
import foa.core.smtlib.TermReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads {@code .ada} files. Every state takes all variables as arguments and passes on the values
 * just read. The values before the first event become parameters.
 */
final class AdaReader {
  private static final List<String> SECTIONS =
      List.of("STATES", "INITIAL", "FINAL", "SYMBOLS", "VARIABLES", "TRANSITIONS");

  private final SourceFile file;
  private final Budget budget;
  private final Map<String, List<SExpression>> sections = new HashMap<>();
  private final Map<String, TablePredicate> states = new LinkedHashMap<>();
  private final Map<String, Event> events = new LinkedHashMap<>();

  AdaReader(SourceFile file, Budget budget) {
    this.file = file;
    this.budget = budget;
  }

  AlternatingModel read() {
    Place end = split();
    Map<String, Term> inRules = new HashMap<>();
    Map<String, Term> atStart = new HashMap<>();
    List<Variable> parameters = new ArrayList<>();
    List<Term> inputs = new ArrayList<>();
    for (SExpression form : section("VARIABLES")) {
      Variable parameter = Terms.variable(TermReader.newName(form), Sort.INT);
      Variable input = Terms.input(inputs.size(), Sort.INT);
      if (atStart.put(form.name() + "0", parameter) != null) {
        throw form.error(form + " is declared twice");
      }
      inRules.put(form.name() + "0", Terms.argument(inputs.size(), Sort.INT));
      inRules.put(form.name() + "1", input);
      parameters.add(parameter);
      inputs.add(input);
    }
    declare(parameters, inRules.keySet());
    addRules(new TermReader(scope(inRules, List.copyOf(inputs)), budget));
    List<SExpression> initial = section("INITIAL");
    if (initial.size() != 1) {
      throw (initial.isEmpty() ? end : initial.get(1).place())
          .error("the section INITIAL must hold one formula");
    }
    Term start =
        new TermReader(scope(atStart, List.copyOf(parameters)), budget).formula(initial.get(0));
    return new AlternatingModel(
        file.name(),
        new Automaton(List.copyOf(events.values()), parameters, start, Universe.ALL),
        List.copyOf(states.values()),
        Set.of(),
        true);
  }

  /** Sorts all forms but the rules into their sections, and returns the end of the file. */
  private Place split() {
    SExpressionReader reader = new SExpressionReader(file, budget);
    List<SExpression> current = null;
    boolean rules = false;
    for (SExpression form = reader.next(); form != null; form = reader.next()) {
      if (isHeading(form)) {
        current = new ArrayList<>();
        rules = form.is("TRANSITIONS");
        if (sections.put(form.text(), current) != null) {
          throw form.error("there is a section " + form.text() + " already");
        }
      } else if (current == null) {
        throw form.error("unexpected " + form + "; the file starts with STATES");
      } else if (!rules) {
        current.add(form);
      }
    }
    // A file that was cut short must not pass for an automaton without rules.
    for (String name : SECTIONS) {
      if (!sections.containsKey(name)) {
        throw reader.place().error("the section " + name + " is missing");
      }
    }
    return reader.place();
  }

  private List<SExpression> section(String name) {
    return sections.getOrDefault(name, List.of());
  }

  private void declare(List<Variable> variables, Set<String> values) {
    List<Sort> sorts = List.copyOf(Collections.nCopies(variables.size(), Sort.INT));
    List<String> names = List.copyOf(variables.stream().map(Variable::name).toList());
    Set<String> accepting = new HashSet<>();
    section("FINAL").forEach(name -> accepting.add(name.name()));
    for (SExpression form : section("STATES")) {
      String name = TermReader.newName(form);
      if (values.contains(name)) {
        throw form.error(form + " names both a state and the value of a variable");
      }
      TablePredicate state = new TablePredicate(name, sorts, accepting.contains(name));
      state.nameArguments(names);
      states.putIfAbsent(name, state);
    }
    section("FINAL").forEach(name -> FoadaReader.declared(states, name, "state"));
    section("SYMBOLS").forEach(name -> events.put(name.name(), new Event(name.name(), sorts)));
  }

  private static boolean isHeading(SExpression form) {
    return form.kind() == SExpression.Kind.WORD && SECTIONS.contains(form.text());
  }

  /** Reads the file again, so that only one rule at a time is held as syntax. */
  private void addRules(TermReader terms) {
    SExpressionReader reader = new SExpressionReader(file, budget);
    List<SExpression> rule = new ArrayList<>();
    boolean inside = false;
    for (SExpression form = reader.next(); form != null; form = reader.next()) {
      if (isHeading(form)) {
        inside = form.is("TRANSITIONS");
      } else if (inside && form.is("#")) {
        addRule(rule.isEmpty() ? List.of(form) : rule, terms);
        rule.clear();
      } else if (inside) {
        rule.add(form);
      }
    }
    if (!rule.isEmpty()) {
      addRule(rule, terms);
    }
  }

  private void addRule(List<SExpression> rule, TermReader terms) {
    if (rule.size() != 3) {
      throw rule.get(0).error("expected a rule: a symbol, a state, one formula and '#'");
    }
    Event event = FoadaReader.declared(events, rule.get(0), "symbol");
    FoadaReader.declared(states, rule.get(1), "state").add(event, terms.formula(rule.get(2)));
  }

  private Scope scope(Map<String, Term> values, List<Term> passedOn) {
    Map<String, Term> atoms = new HashMap<>();
    return name -> {
      TablePredicate state = states.get(name);
      return state == null
          ? values.get(name)
          : atoms.computeIfAbsent(name, unused -> Terms.atom(state, passedOn));
    };
  }
}
