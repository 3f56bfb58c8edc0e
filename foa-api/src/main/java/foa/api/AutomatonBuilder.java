package foa.api;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.formula.Rewriter;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds a first-order alternating automaton. A rule speaks of the variables that its state and its
 * event were declared with. Several rules for one pair are joined by or, and no rule means false.
 * Misuse throws an {@link IllegalArgumentException}. A builder is not for several threads.
 *
 * <pre>{@code
 * Expr last = Expr.variable("last", Sort.INT);
 * Expr x = Expr.variable("x", Sort.INT);
 * AutomatonBuilder builder = new AutomatonBuilder("rising").event("a", x);
 * AutomatonBuilder.State after = builder.state("after", true, last);
 * Model rising = builder
 *     .rule(after, "a", Expr.and(x.gt(last), after.at(x)))
 *     .build(after.at(Expr.number(0)));
 * }</pre>
 */
public final class AutomatonBuilder {
  /** A predicate of the automaton. */
  public static final class State {
    private final TablePredicate predicate;
    private final List<Variable> arguments;

    private State(TablePredicate predicate, List<Variable> arguments) {
      this.predicate = predicate;
      this.arguments = arguments;
    }

    /** The formula that goes on in this state, with these values for its arguments. */
    public Expr at(Expr... values) {
      return new Expr(Terms.atom(predicate, Expr.terms(values)));
    }
  }

  private final String name;
  private final Map<String, List<Variable>> inputs = new LinkedHashMap<>();
  private final Map<String, TablePredicate> predicates = new HashMap<>();
  private boolean built;

  /** Starts an automaton that messages call by this name. */
  public AutomatonBuilder(String name) {
    this.name = name;
  }

  /** Declares an event, with a variable for each value that it carries. */
  public AutomatonBuilder event(String event, Expr... variables) {
    require(!inputs.containsKey(event), "the event " + event + " is declared twice");
    inputs.put(event, variables(variables));
    return this;
  }

  /** Declares a state, with a variable for each argument. A word may end in an accepting one. */
  public State state(String state, boolean accepting, Expr... variables) {
    require(!predicates.containsKey(state), "the state " + state + " is declared twice");
    List<Variable> arguments = variables(variables);
    TablePredicate predicate =
        new TablePredicate(state, arguments.stream().map(Term::sort).toList(), accepting);
    predicates.put(state, predicate);
    return new State(predicate, arguments);
  }

  /** Adds a rule: on the event, the state is replaced by the formula. */
  public AutomatonBuilder rule(State state, String event, Expr formula) {
    requireOwn(state.predicate);
    require(inputs.containsKey(event), "the event " + event + " is not declared");
    Map<Variable, Term> formals = new HashMap<>();
    state.arguments.forEach(
        variable -> formals.put(variable, Terms.argument(formals.size(), variable.sort())));
    for (Variable variable : inputs.getOrDefault(event, List.of())) {
      Term input = Terms.input(formals.size() - state.arguments.size(), variable.sort());
      require(formals.put(variable, input) == null, variable + " is both an argument and an input");
    }
    state.predicate.add(eventOf(event), closed(formula, formals));
    return this;
  }

  /** Ends the building. The initial formula has no free variable. */
  public Model build(Expr initial) {
    Term start = closed(initial, Map.of());
    built = true;
    return new Model(
        name, new Automaton(inputs.keySet().stream().map(this::eventOf).toList(), start));
  }

  private Event eventOf(String event) {
    return new Event(
        event, inputs.getOrDefault(event, List.of()).stream().map(Term::sort).toList());
  }

  private Term closed(Expr formula, Map<Variable, Term> formals) {
    Term term = Terms.and(formula.term());
    for (Variable variable : Subterms.freeVariables(term)) {
      require(formals.containsKey(variable), "the variable " + variable + " is not in scope");
    }
    Subterms.atoms(term).forEach(atom -> requireOwn(atom.symbol()));
    return Rewriter.substitute(term, formals);
  }

  private List<Variable> variables(Expr... expressions) {
    List<Variable> variables = Stream.of(expressions).map(Expr::asVariable).toList();
    require(Set.copyOf(variables).size() == variables.size(), "a variable is listed twice");
    return variables;
  }

  private void requireOwn(Symbol state) {
    require(
        state.equals(predicates.get(state.name())), state.name() + " belongs to another builder");
  }

  private void require(boolean condition, String otherwise) {
    if (built || !condition) {
      throw new IllegalArgumentException(built ? "the automaton is built already" : otherwise);
    }
  }
}
