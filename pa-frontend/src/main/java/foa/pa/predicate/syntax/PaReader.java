package foa.pa.predicate.syntax;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.input.Limit;
import foa.core.input.SourceFile;
import foa.pa.predicate.model.Formula;
import foa.pa.predicate.model.PredicateAutomaton;
import foa.pa.predicate.model.PredicateAutomaton.Definition;
import foa.pa.predicate.syntax.Scanner.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a {@code .pa} file in one pass, checking scopes and arities on the way. */
public final class PaReader {
  private record Declared(int index, Name name, int arity, Map<Integer, List<Formula>> rules) {}

  private final Scanner in;
  private final Consumer<String> warnings;
  private final Budget budget;
  private final Map<String, Declared> predicates = new LinkedHashMap<>();
  private final Map<String, Integer> letterPositions = new HashMap<>();
  private final List<String> letters = new ArrayList<>();
  private final List<String> scope = new ArrayList<>();
  private int slots = 1;
  private int depth;
  private boolean warnedOfRepeat;

  private PaReader(SourceFile file, Consumer<String> warnings, Budget budget) {
    this.in = new Scanner(file);
    this.warnings = warnings;
    this.budget = budget;
  }

  public static PredicateAutomaton read(SourceFile file, Consumer<String> warnings, Budget budget) {
    return new PaReader(file, warnings, budget).file();
  }

  /** Whether the file begins as a predicate automaton does. */
  public static boolean looksLikeOne(SourceFile file) {
    try {
      Scanner in = new Scanner(file);
      return in.take("start") && in.take(":");
    } catch (InputException unclosedComment) {
      return false;
    }
  }

  private PredicateAutomaton file() {
    in.expect("start");
    in.expect(":");
    Formula start = formula();
    in.expect(".");
    in.expect("final");
    in.expect(":");
    Map<String, Name> accepting = new LinkedHashMap<>();
    names(".").forEach(name -> accepting.put(name.key(), name));
    if (accepting.keySet().equals(Set.of("none"))) {
      accepting.clear();
    }
    while (!in.atEnd()) {
      rule();
    }
    List<Definition> definitions = new ArrayList<>();
    predicates.forEach(
        (key, it) ->
            definitions.add(
                new Definition(
                    it.name().text(), it.arity(), accepting.remove(key) != null, it.rules())));
    for (Name unused : accepting.values()) {
      warn(unused, "the final predicate " + unused.text() + " occurs nowhere else");
    }
    return new PredicateAutomaton(definitions, letters, start, slots);
  }

  private void rule() {
    Name head = in.name();
    in.expect("(");
    List<Name> parameters = names(")");
    Declared predicate = declare(head, parameters.size());
    in.expect("--(");
    Name letter = in.letter();
    parameters.add(in.name());
    in.expect(")->");
    scope.clear();
    for (Name parameter : parameters) {
      if (scope.contains(parameter.key()) && !warnedOfRepeat) {
        warnedOfRepeat = true;
        warn(parameter, parameter.text() + " is bound twice in this rule; the later one counts");
      }
      bind(parameter);
    }
    Formula body = formula();
    in.expect(".");
    if (letterPositions.putIfAbsent(letter.key(), letters.size()) == null) {
      letters.add(letter.text());
    }
    predicate
        .rules()
        .computeIfAbsent(letterPositions.get(letter.key()), unused -> new ArrayList<>(1))
        .add(body);
  }

  private List<Name> names(String closer) {
    List<Name> names = new ArrayList<>();
    if (in.take(closer)) {
      return names;
    }
    do {
      budget.check();
      names.add(in.name());
    } while (in.take(","));
    in.expect(closer);
    return names;
  }

  private Declared declare(Name name, int arity) {
    Declared known =
        predicates.computeIfAbsent(
            name.key(), key -> new Declared(predicates.size(), name, arity, new LinkedHashMap<>()));
    if (known.arity() != arity) {
      throw in.error(
          name.offset(),
          "%s has %s arguments here, but %s on line %s"
              .formatted(
                  name.text(), arity, known.arity(), in.place(known.name().offset()).line()));
    }
    slots = Math.max(slots, arity + 1);
    return known;
  }

  private void bind(Name variable) {
    scope.add(variable.key());
    slots = Math.max(slots, scope.size());
    if (scope.size() > Limit.NESTING.most()) {
      throw in.error(variable.offset(), Limit.NESTING.exceeded());
    }
  }

  private int slot(Name variable) {
    int slot = scope.lastIndexOf(variable.key());
    if (slot < 0) {
      throw in.error(variable.offset(), "unbound variable '" + variable.text() + "'");
    }
    return slot;
  }

  private Formula formula() {
    if (depth++ > Limit.NESTING.most()) {
      throw in.error(in.offset(), Limit.NESTING.exceeded());
    }
    List<Formula> disjuncts = new ArrayList<>();
    do {
      List<Formula> conjuncts = new ArrayList<>();
      do {
        conjuncts.add(operand());
      } while (in.take("/\\"));
      disjuncts.add(join(true, conjuncts));
    } while (in.take("\\/"));
    depth--;
    return join(false, disjuncts);
  }

  private static Formula join(boolean conjunction, List<Formula> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : new Formula.Connective(conjunction, List.copyOf(operands));
  }

  private Formula operand() {
    budget.check();
    if (in.take("(")) {
      Formula inner = formula();
      in.expect(")");
      return inner;
    }
    if (in.take("forall")) {
      return quantifier(true);
    }
    if (in.take("exists")) {
      return quantifier(false);
    }
    if (in.take("if")) {
      return conditional();
    }
    Name name = in.name();
    if (in.take("(")) {
      List<Integer> arguments = names(")").stream().map(this::slot).toList();
      return new Formula.Call(declare(name, arguments.size()).index(), arguments);
    }
    if (name.text().equals("true") || name.text().equals("false")) {
      return new Formula.Constant(name.text().equals("true"));
    }
    return comparison(name, "'(', '=' or '!='");
  }

  private Formula.Same comparison(Name left, String wanted) {
    boolean equal = in.take("=");
    if (!equal && !in.take("!=")) {
      throw in.unexpected(wanted);
    }
    return new Formula.Same(slot(left), slot(in.name()), equal);
  }

  private Formula quantifier(boolean universal) {
    int outer = scope.size();
    do {
      bind(in.name());
    } while (in.take(",") || !in.take("."));
    Formula body = formula();
    while (scope.size() > outer) {
      scope.remove(scope.size() - 1);
      body = new Formula.Binder(universal, scope.size(), body);
    }
    return body;
  }

  private Formula conditional() {
    Formula.Same test = comparison(in.name(), "'=' or '!='");
    in.expect("then");
    Formula then = formula();
    in.expect("else");
    Formula opposite = new Formula.Same(test.left(), test.right(), !test.equal());
    return join(
        false, List.of(join(true, List.of(test, then)), join(true, List.of(opposite, formula()))));
  }

  private void warn(Name name, String what) {
    warnings.accept(in.place(name.offset()) + ": " + what);
  }
}
