package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.SourceFile;
import foa.core.smtlib.SExpression;
import foa.core.smtlib.SExpressionReader;
import foa.core.smtlib.Scope;
import foa.core.smtlib.TermReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads {@code .foada} files. Clauses may come in any order. */
final class FoadaReader {
  private static final String CLAUSES = "pred, event, param, within, initial, final or trans";

  private record Signature(List<String> names, List<Sort> sorts, int line) {}

  private final SourceFile file;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final Map<String, List<SExpression>> clauses = new HashMap<>();
  private final Map<String, Signature> arguments = new HashMap<>();
  private final Map<String, Signature> inputs = new HashMap<>();
  private final Map<String, TablePredicate> predicates = new LinkedHashMap<>();
  private final Map<String, Event> events = new LinkedHashMap<>();
  private final Map<String, Variable> parameters = new LinkedHashMap<>();
  private final Set<Symbol> warned = new HashSet<>();

  FoadaReader(SourceFile file, Consumer<String> warnings, Budget budget) {
    this.file = file;
    this.warnings = warnings;
    this.budget = budget;
    for (String keyword : CLAUSES.split(", | or ", -1)) {
      clauses.put(keyword, new ArrayList<>());
    }
  }

  AlternatingModel read() {
    SExpressionReader reader = new SExpressionReader(file, budget);
    for (SExpression form = reader.next(); form != null; form = reader.next()) {
      List<SExpression> kind = clauses.get(form.head());
      if (kind == null) {
        throw form.error("unexpected " + form + "; a clause starts with '(' and " + CLAUSES);
      }
      if (form.head().equals("trans")) {
        List<SExpression> parts =
            form.list(4, "(trans (predicate (arguments)) (event (inputs)) formula)");
        declare(parts.get(1), arguments);
        declare(parts.get(2), inputs);
      } else {
        kind.add(form);
      }
    }
    declareNames();
    // A rule may use predicates of later rules. Reading twice saves keeping them all as syntax.
    SExpressionReader again = new SExpressionReader(file, budget);
    for (SExpression form = again.next(); form != null; form = again.next()) {
      if (form.head().equals("trans")) {
        addRule(form);
      }
    }
    if (clauses("initial").isEmpty()) {
      throw reader.place().error("the clause (initial formula) is missing");
    }
    Automaton automaton =
        new Automaton(
            List.copyOf(events.values()),
            List.copyOf(parameters.values()),
            onlyFormula("initial"),
            new Universe.Custom(onlyFormula("within")));
    Set<Event> unused = new HashSet<>(events.values());
    unused.removeIf(event -> inputs.containsKey(event.name()));
    return new AlternatingModel(
        file.name(), automaton, List.copyOf(predicates.values()), unused, false);
  }

  private List<SExpression> clauses(String keyword) {
    return clauses.getOrDefault(keyword, List.of());
  }

  private List<SExpression> names(String keyword) {
    List<SExpression> names = new ArrayList<>();
    for (SExpression clause : clauses(keyword)) {
      String shape = "(" + keyword + " (name ...))";
      names.addAll(clause.list(2, shape).get(1).list(shape));
    }
    return names;
  }

  private static void declare(SExpression head, Map<String, Signature> signatures) {
    List<SExpression> parts = head.list(2, "a name and a list, such as (p ((x Int)))");
    Map<String, Sort> formals = TermReader.declarations(parts.get(1));
    Signature signature =
        new Signature(
            List.copyOf(formals.keySet()), List.copyOf(formals.values()), head.place().line());
    Signature first = signatures.putIfAbsent(parts.get(0).name(), signature);
    if (first != null && !first.sorts().equals(signature.sorts())) {
      throw head.error(
          parts.get(0)
              + " takes "
              + signature.sorts()
              + " here, but "
              + first.sorts()
              + " in line "
              + first.line());
    }
  }

  private void declareNames() {
    Set<String> accepting = new HashSet<>();
    names("final").forEach(name -> accepting.add(name.name()));
    for (SExpression form : names("pred")) {
      String name = TermReader.newName(form);
      Signature signature = arguments.getOrDefault(name, new Signature(List.of(), List.of(), 0));
      TablePredicate predicate =
          new TablePredicate(name, signature.sorts(), accepting.contains(name));
      predicate.nameArguments(signature.names());
      predicates.putIfAbsent(name, predicate);
    }
    names("final").forEach(name -> declared(predicates, name, "predicate"));
    for (SExpression form : names("event")) {
      Signature signature = inputs.get(form.name());
      events.put(
          form.name(), new Event(form.name(), signature == null ? List.of() : signature.sorts()));
    }
    for (SExpression clause : clauses("param")) {
      TermReader.declarations(clause.list(2, "(param ((name sort) ...))").get(1))
          .forEach(
              (name, sort) -> {
                if (parameters.put(name, Terms.variable(name, sort)) != null
                    || predicates.containsKey(name)) {
                  throw clause.error("'" + name + "' is declared twice");
                }
              });
    }
  }

  /** Looks a name up; an unknown one is an error. */
  static <T> T declared(Map<String, T> known, SExpression name, String kind) {
    T found = known.get(name.name());
    if (found == null) {
      throw name.error("the " + kind + " " + name + " is not declared");
    }
    return found;
  }

  private void addRule(SExpression rule) {
    List<SExpression> left = rule.items().get(1).items();
    List<SExpression> letter = rule.items().get(2).items();
    TablePredicate predicate = declared(predicates, left.get(0), "predicate");
    Event event = declared(events, letter.get(0), "event");
    Map<String, Term> formals = new HashMap<>();
    TermReader.declarations(left.get(1))
        .forEach((name, sort) -> formals.put(name, Terms.argument(formals.size(), sort)));
    int arity = formals.size();
    TermReader.declarations(letter.get(1))
        .forEach(
            (name, sort) -> {
              if (formals.put(name, Terms.input(formals.size() - arity, sort)) != null) {
                throw letter.get(1).error("'" + name + "' names both an argument and an input");
              }
            });
    predicate.add(event, formula(rule.items().get(3), formals));
  }

  private Term onlyFormula(String keyword) {
    List<SExpression> found = clauses(keyword);
    if (found.size() > 1) {
      throw found.get(1).error("there is a clause '" + keyword + "' already");
    }
    return found.isEmpty()
        ? Terms.TRUE
        : formula(found.get(0).list(2, "(" + keyword + " formula)").get(1), Map.of());
  }

  private Term formula(SExpression form, Map<String, Term> formals) {
    Scope scope =
        new Scope() {
          @Override
          public @Nullable Term variable(String name) {
            return formals.containsKey(name) ? formals.get(name) : parameters.get(name);
          }

          @Override
          public @Nullable Symbol predicate(String name) {
            return predicates.get(name);
          }

          @Override
          public int argumentsUsed(Symbol predicate, int given, SExpression atom) {
            int arity = predicate.sorts().size();
            // A predicate without rules has no stated arity, and never looks at its arguments.
            if (given > arity && arguments.containsKey(predicate.name()) && warned.add(predicate)) {
              warnings.accept(
                  atom.place()
                      + ": '"
                      + predicate.name()
                      + "' takes "
                      + arity
                      + " arguments and gets "
                      + given
                      + "; surplus ones are dropped");
            }
            return Math.min(given, arity);
          }
        };
    return new TermReader(scope, budget).formula(form);
  }
}
