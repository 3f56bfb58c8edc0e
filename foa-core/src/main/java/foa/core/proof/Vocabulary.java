package foa.core.proof;

import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.formula.Atom;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Declares the predicates and defines the rules of one section, each just before its first use. */
final class Vocabulary {
  private static final int RULES_REMEMBERED = 50_000;

  private record Rule(List<Sort> arguments, List<Sort> inputs, Term body) {}

  private final Consumer<String> out;
  private final Map<Variable, String> parameters = new HashMap<>();
  private final Map<Symbol, String> predicates = new HashMap<>();
  private final Map<Rule, Symbol> rules = new HashMap<>();
  private int rulesDefined;

  Vocabulary(List<Variable> declared, Consumer<String> out) {
    this.out = out;
    for (Variable parameter : declared) {
      String name = Script.PARAMETER + parameters.size();
      parameters.put(parameter, name);
      out.accept(
          "(declare-const "
              + name
              + " "
              + parameter.sort()
              + ") ; "
              + Script.escape(parameter.name()));
    }
  }

  /** A printer that calls these variables by their position, and inputs and arguments x and y. */
  TermPrinter printer(List<Variable> variables) {
    Map<Variable, String> names = new HashMap<>(parameters);
    for (int i = 0; i < variables.size(); i++) {
      names.put(variables.get(i), Script.VARIABLE + i);
    }
    return new TermPrinter(
        variable -> names.getOrDefault(variable, variable.name()),
        symbol -> predicates.getOrDefault(symbol, symbol.name()));
  }

  /** Declares the predicates of a formula that are new. */
  void declare(Term formula) {
    for (Atom atom : Subterms.atoms(formula)) {
      Predicate predicate = Predicate.of(atom);
      if (!predicates.containsKey(predicate)) {
        String name = "P" + predicates.size();
        predicates.put(predicate, name);
        out.accept(Script.marker(Script.PREDICATE, Script.name(predicate)));
        out.accept(
            "(declare-fun "
                + name
                + " ("
                + predicate.sorts().stream().map(Sort::toString).collect(Collectors.joining(" "))
                + ") Bool)"
                + (predicate.argumentNames().isEmpty()
                    ? ""
                    : " ; " + Script.escape(String.join(", ", predicate.argumentNames()))));
        out.accept("(define-fun " + name + ".final () Bool " + predicate.isFinal() + ")");
      }
    }
  }

  /** Replaces each atom by a call of its rule for the event. */
  Term step(Term formula, Event event) {
    List<Variable> inputs = Script.inputs(event);
    return Rewriter.replaceAtoms(
        formula,
        atom -> {
          Predicate predicate = Predicate.of(atom);
          Term body = predicate.rule(event);
          if (body instanceof Truth) {
            return body;
          }
          if (rules.size() > RULES_REMEMBERED) {
            rules.clear();
          }
          Symbol rule =
              rules.computeIfAbsent(
                  new Rule(predicate.sorts(), event.inputs(), body),
                  unseen -> define(unseen, predicate, event));
          return Terms.atom(
              rule, Stream.concat(atom.children().stream(), inputs.stream()).toList());
        });
  }

  private Symbol define(Rule rule, Predicate predicate, Event event) {
    declare(rule.body());
    Symbol symbol =
        new Declared(
            "R" + rulesDefined++,
            Stream.concat(rule.arguments().stream(), rule.inputs().stream()).toList());
    String formals = (formals("y", rule.arguments()) + " " + formals("x", rule.inputs())).strip();
    out.accept(
        "(define-fun "
            + symbol.name()
            + " ("
            + formals
            + ") Bool "
            + printer(List.of()).print(rule.body())
            + ") ; "
            + predicates.get(predicate)
            + " on "
            + Script.escape(event.name()));
    return symbol;
  }

  /** Replaces each atom by whether its predicate is final. */
  Term stop(Term formula) {
    return Rewriter.replaceAtoms(
        formula,
        atom -> Terms.atom(new Declared(predicates.get(atom.symbol()) + ".final", List.of())));
  }

  /** A list such as {@code (y0 Int) (y1 Real)}. */
  static String formals(String stem, List<Sort> sorts) {
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> "(" + stem + i + " " + sorts.get(i) + ")")
        .collect(Collectors.joining(" "));
  }
}
