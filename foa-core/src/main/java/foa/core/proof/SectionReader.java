package foa.core.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.Place;
import foa.core.question.Checker;
import foa.core.smtlib.SExpression;
import foa.core.smtlib.SExpressionReader;
import foa.core.smtlib.Scope;
import foa.core.smtlib.TermReader;
import foa.core.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the claims of one section, which are its predicates, its clauses and its hints, and passes
 * them to {@link Obligations}. The rules and assertions written for a solver are passed over.
 */
final class SectionReader {
  private final Automaton automaton;
  private final Budget budget;
  private final Directory directory;
  private final Obligations obligations;
  private final Map<String, Event> events = new HashMap<>();
  private final Map<String, Symbol> predicates = new HashMap<>();
  private final Map<String, Obligations.Clause> clauses = new LinkedHashMap<>();
  private final Set<String> checked = new HashSet<>();
  private final List<Obligations.Hint> initialHints = new ArrayList<>();
  private final Map<Event, List<Obligations.Hint>> stepHints = new HashMap<>();

  private @Nullable String predicateName;
  private @Nullable String source;
  private @Nullable List<Obligations.Hint> hints;
  private Map<String, Term> visible = Map.of();
  private boolean initialChecked;

  SectionReader(Automaton automaton, Solver solver, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    this.directory = new Directory(automaton, budget);
    this.obligations = new Obligations(automaton, directory, solver);
    automaton.alphabet().forEach(event -> events.put(Script.name(event), event));
  }

  /** Checks every obligation, whichever the file lists, and returns the number of clauses. */
  int check(SExpressionReader reader, List<Checker.Lemma> lemmas) {
    Place start = reader.place();
    lemmas.forEach(lemma -> obligations.lemma(lemma, start));
    for (SExpression form = reader.nextOrComment(); form != null; form = reader.nextOrComment()) {
      if (form.kind() != SExpression.Kind.COMMENT) {
        read(form);
      } else if (Script.marked(form.text(), Script.END) == null) {
        mark(form, start);
      } else {
        finishSource(start);
        clauses.forEach(
            (name, clause) -> {
              if (checked.add(name)) {
                obligations.clause(name, clause, Map.of());
              }
            });
        return clauses.size();
      }
    }
    throw reader.place().error("the proof is cut off in the middle of a section");
  }

  private void mark(SExpression comment, Place start) {
    predicateName = Script.marked(comment.text(), Script.PREDICATE);
    String clause = Script.marked(comment.text(), Script.CLAUSE);
    String step = Script.marked(comment.text(), Script.STEP);
    if (Script.marked(comment.text(), Script.INITIAL) != null) {
      hints = initialHints;
      visible = scope(List.of(), List.of());
    } else if (clause != null) {
      finishSource(start);
      source = Script.INVARIANT + clause;
    } else if (step != null) {
      Event event = events.get(step);
      Obligations.Clause from = clauses.get(source);
      hints =
          event == null || from == null
              ? null
              : stepHints.computeIfAbsent(event, unseen -> new ArrayList<>());
      visible =
          event == null || from == null ? Map.of() : scope(from.variables(), Script.inputs(event));
    }
  }

  private void finishSource(Place start) {
    if (!initialChecked) {
      obligations.initial(initialHints, start);
      initialChecked = true;
    }
    Obligations.Clause clause = clauses.get(source);
    if (source != null && clause != null && checked.add(source)) {
      obligations.clause(source, clause, stepHints);
    }
    stepHints.clear();
    hints = null;
  }

  private Map<String, Term> scope(List<Variable> variables, List<Variable> inputs) {
    Map<String, Term> scope = new HashMap<>();
    for (int i = 0; i < automaton.parameters().size(); i++) {
      scope.put(Script.PARAMETER + i, automaton.parameters().get(i));
    }
    for (int i = 0; i < variables.size(); i++) {
      scope.put(Script.VARIABLE + i, variables.get(i));
    }
    inputs.forEach(input -> scope.put(input.name(), input));
    return scope;
  }

  private void read(SExpression form) {
    List<SExpression> items = form.list("a command of SMT-LIB");
    if (form.head().equals("declare-fun") && predicateName != null) {
      form.list(4, "(declare-fun name (sorts) Bool)");
      Symbol symbol =
          new Declared(
              items.get(1).name(),
              items.get(2).list("a list of sorts").stream().map(TermReader::sort).toList());
      predicates.put(symbol.name(), symbol);
      directory.claim(symbol, predicateName, form.place());
    } else if (form.head().equals("define-fun")
        && form.list(5, "(define-fun name (variables) Bool formula)")
            .get(1)
            .name()
            .startsWith(Script.INVARIANT)) {
      define(form, items);
    } else if (hints != null
        && form.head().equals("assert")
        && items.size() == 2
        && items.get(1).head().equals("not")) {
      hint(items.get(1).list(2, "(not formula)").get(1), hints);
    }
  }

  private void define(SExpression form, List<SExpression> items) {
    Map<String, Term> scope = scope(List.of(), List.of());
    List<Variable> variables = new ArrayList<>();
    TermReader.declarations(items.get(2))
        .forEach(
            (name, sort) -> {
              variables.add(Terms.argument(variables.size(), sort));
              scope.put(name, variables.get(variables.size() - 1));
            });
    Term body = new TermReader(Scope.of(scope, predicates), budget).formula(items.get(4));
    if (clauses.put(items.get(1).name(), new Obligations.Clause(variables, body, form.place()))
        != null) {
      throw form.error(items.get(1) + " is defined twice");
    }
  }

  /** Takes an instance of a clause as a hint. Any other formula is none. */
  private void hint(SExpression form, List<Obligations.Hint> into) {
    boolean quantified = form.head().equals("exists");
    SExpression call = quantified ? form.list(3, "(exists (variables) formula)").get(2) : form;
    Obligations.Clause clause = clauses.get(call.isList() ? call.head() : call.text());
    if (clause == null) {
      return;
    }
    List<Variable> open = new ArrayList<>();
    Map<String, Term> scope = quantified ? new HashMap<>(visible) : visible;
    if (quantified) {
      TermReader.declarations(form.items().get(1))
          .forEach(
              (name, sort) -> {
                open.add(Terms.fresh(name, sort));
                scope.put(name, open.get(open.size() - 1));
              });
    }
    TermReader reader = new TermReader(Scope.of(scope, predicates), budget);
    List<Term> arguments = new ArrayList<>();
    for (Variable variable : clause.variables()) {
      arguments.add(
          reader.term(
              call.list(
                      clause.variables().size() + 1, "one argument for each variable of the clause")
                  .get(arguments.size() + 1),
              variable.sort()));
    }
    into.add(new Obligations.Hint(clause, open, arguments));
  }
}
