package foa.core.smtlib;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads SMT-LIB terms of linear arithmetic, with {@code let} and quantifiers. {@code -1} is a
 * number, an Int may stand for a Real, and predicates must occur under an even number of negations.
 */
public final class TermReader {
  /**
   * A term, or if {@code negated} its negation. Only a term with predicates is ever negated.
   *
   * @param atom one of the term's atoms, for messages
   */
  private record Signed(Term term, boolean negated, @Nullable SExpression atom) {
    Signed {
      if (!term.hasPredicates()) {
        term = negated ? Terms.not(term) : term;
        negated = false;
        atom = null;
      }
    }

    Signed(Term term) {
      this(term, false, null);
    }

    Signed not() {
      return new Signed(term, !negated, atom);
    }
  }

  private record Shadowed(String name, @Nullable Signed meaning) {}

  private static final Set<String> LOGIC =
      Set.of("true", "false", "not", "and", "or", "=>", "ite", "let", "forall", "exists", "!");

  private final Scope scope;
  private final Budget budget;
  private final Map<String, Signed> bound = new HashMap<>();
  private final Deque<Shadowed> shadowed = new ArrayDeque<>();

  public TermReader(Scope scope, Budget budget) {
    this.scope = scope;
    this.budget = budget;
  }

  /** Reads a term of any sort. */
  public Term term(SExpression form) {
    unbind(0);
    Signed value = read(form);
    if (value.negated()) {
      throw negatedAtom(value, form);
    }
    return value.term();
  }

  /** Reads a term that may stand where {@code sort} is declared. */
  public Term term(SExpression form, Sort sort) {
    return expect(sort, term(form), form);
  }

  public Term formula(SExpression form) {
    return term(form, Sort.BOOL);
  }

  /** Reads {@code Bool}, {@code Int} or {@code Real}. */
  public static Sort sort(SExpression form) {
    for (Sort sort : Sort.values()) {
      if (form.is(sort.toString())) {
        return sort;
      }
    }
    throw form.error("unknown sort " + form + "; the sorts are Bool, Int and Real");
  }

  /** Reads a list such as {@code ((x Int) (y Real))}, in order. */
  public static Map<String, Sort> declarations(SExpression form) {
    Map<String, Sort> sorts = new LinkedHashMap<>();
    for (SExpression declaration : form.list("a list such as ((x Int))")) {
      List<SExpression> parts = declaration.list(2, "a name and a sort, such as (x Int)");
      if (sorts.put(newName(parts.get(0)), sort(parts.get(1))) != null) {
        throw declaration.error(parts.get(0) + " is declared twice");
      }
    }
    return sorts;
  }

  /** The name that a declaration introduces. It must not be an operator or a number. */
  public static String newName(SExpression form) {
    if (form.kind() == SExpression.Kind.WORD && isReserved(form.text())) {
      throw form.error(form + " cannot be a name, unless it stands between bars");
    }
    return form.name();
  }

  /** A name as this reader needs it: as it is if that is safe, and otherwise between bars. */
  public static String quote(String name) {
    boolean plain = !name.isEmpty() && !isReserved(name);
    for (int i = 0; plain && i < name.length(); i++) {
      char c = name.charAt(i);
      plain = c < 127 && (Character.isLetterOrDigit(c) || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0);
    }
    return plain ? name : "|" + name.replace("\\", "\\\\").replace("|", "\\|") + "|";
  }

  private static boolean isReserved(String word) {
    return LOGIC.contains(word) || Arithmetic.has(word) || isNumber(word);
  }

  private static boolean isNumber(String word) {
    int at = word.startsWith("-") ? 1 : 0;
    return at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9';
  }

  static Term expect(Sort sort, Term term, SExpression form) {
    if (!sort.admits(term.sort())) {
      String wanted = sort == Sort.BOOL ? "a formula" : sort == Sort.INT ? "an Int" : "a number";
      throw form.error("expected " + wanted + ", but " + form + " has sort " + term.sort());
    }
    return term;
  }

  private Signed read(SExpression start) {
    budget.check();
    int outer = shadowed.size();
    SExpression form = start;
    while (form.head().equals("let")) {
      List<SExpression> parts = form.list(3, "(let ((name term) ...) term)");
      bindAll(parts.get(1));
      form = parts.get(2);
    }
    Signed value = form.isList() ? application(form) : leaf(form);
    unbind(outer);
    return value;
  }

  private void bindAll(SExpression bindings) {
    Map<String, Signed> values = new LinkedHashMap<>();
    for (SExpression binding : bindings.list("a list of bindings")) {
      List<SExpression> parts = binding.list(2, "a name and a term");
      if (values.put(newName(parts.get(0)), read(parts.get(1))) != null) {
        throw binding.error(parts.get(0) + " is bound twice");
      }
    }
    values.forEach(this::bind);
  }

  private void bind(String name, Signed meaning) {
    shadowed.push(new Shadowed(name, bound.put(name, meaning)));
  }

  private void unbind(int outer) {
    while (shadowed.size() > outer) {
      Shadowed entry = shadowed.pop();
      bound.compute(entry.name(), (name, inner) -> entry.meaning());
    }
  }

  private Signed leaf(SExpression form) {
    String name = form.name();
    if (form.is("true") || form.is("false")) {
      return new Signed(Terms.truth(form.is("true")));
    }
    if (form.kind() == SExpression.Kind.WORD && isNumber(name)) {
      Limit.DIGITS.check(name.length(), form.place());
      return new Signed(
          Terms.number(
              Rational.parse(name).orElseThrow(() -> form.error(form + " is not a number"))));
    }
    Signed local = bound.get(name);
    if (local != null) {
      return local;
    }
    Term variable = scope.variable(name);
    return variable != null ? new Signed(variable, false, form) : atom(form, form, List.of());
  }

  private Signed application(SExpression form) {
    if (form.items().isEmpty()) {
      throw form.error("expected a term, found '()'");
    }
    List<SExpression> operands = form.items().subList(1, form.items().size());
    String operator = form.head();
    return switch (operator) {
      case "not" -> condition(form.list(2, "(not formula)").get(1)).not();
      case "and", "or", "=>" -> connective(form, operands);
      case "ite" -> choice(form.list(4, "(ite formula term term)"), form);
      case "forall", "exists" -> quantified(form);
      case "!" -> read(operands.isEmpty() ? form.items().get(0) : operands.get(0));
      default ->
          Arithmetic.has(operator)
              ? new Signed(Arithmetic.apply(form, plain(operands), budget))
              : atom(form, form.items().get(0), operands);
    };
  }

  private Signed condition(SExpression form) {
    Signed value = read(form);
    expect(Sort.BOOL, value.term(), form);
    return value;
  }

  /** Reads terms in whose place a predicate would count as negated. */
  private List<Term> plain(List<SExpression> forms) {
    List<Term> terms = new ArrayList<>(forms.size());
    for (SExpression form : forms) {
      Signed value = read(form);
      if (value.atom() != null) {
        throw value.atom().error("a predicate may stand only under and, or, => and quantifiers");
      }
      terms.add(value.term());
    }
    return terms;
  }

  private Signed connective(SExpression form, List<SExpression> operands) {
    boolean implication = form.head().equals("=>");
    if (implication && operands.size() < 2) {
      throw form.error("'=>' takes at least 2 operands");
    }
    List<Signed> values = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      Signed value = condition(operands.get(i));
      values.add(implication && i < operands.size() - 1 ? value.not() : value);
    }
    return junction(form.head().equals("and"), values, form);
  }

  /** Atoms of both signs in one junction stay so in any context, so one of them is negated. */
  private static Signed junction(boolean conjunction, List<Signed> values, SExpression form) {
    Signed sample = new Signed(Terms.TRUE);
    for (Signed value : values) {
      if (sample.atom() == null) {
        sample = value;
      } else if (value.atom() != null && value.negated() != sample.negated()) {
        throw negatedAtom(value.negated() ? value : sample, form);
      }
    }
    List<Term> terms = new ArrayList<>(values.size());
    for (Signed value : values) {
      terms.add(sample.negated() ? value.not().term() : value.term());
    }
    return new Signed(
        Terms.junction(conjunction != sample.negated(), terms), sample.negated(), sample.atom());
  }

  private static InputException negatedAtom(Signed value, SExpression form) {
    return Objects.requireNonNullElse(value.atom(), form)
        .error("a predicate stands under an odd number of negations");
  }

  private Signed choice(List<SExpression> parts, SExpression form) {
    Term test = expect(Sort.BOOL, plain(parts.subList(1, 2)).get(0), parts.get(1));
    Signed then = read(parts.get(2));
    Signed otherwise = read(parts.get(3));
    boolean formulas = then.term().sort() == Sort.BOOL;
    expect(formulas ? Sort.BOOL : Sort.REAL, otherwise.term(), parts.get(3));
    if (then.atom() == null && otherwise.atom() == null) {
      return new Signed(Terms.ite(test, then.term(), otherwise.term()));
    }
    Signed holds = new Signed(test);
    return junction(
        false,
        List.of(
            junction(true, List.of(holds, then), form),
            junction(true, List.of(holds.not(), otherwise), form)),
        form);
  }

  private Signed quantified(SExpression form) {
    List<SExpression> parts = form.list(3, "(" + form.head() + " ((name sort) ...) formula)");
    Map<String, Sort> declared = declarations(parts.get(1));
    Limit.NESTING.check(declared.size(), form.place());
    List<Variable> variables = new ArrayList<>();
    declared.forEach(
        (name, sort) -> {
          Variable variable = Terms.fresh(name, sort);
          variables.add(variable);
          bind(name, new Signed(variable));
        });
    Signed body = condition(parts.get(2));
    Term term =
        form.head().equals("forall") != body.negated()
            ? Terms.forall(variables, body.term())
            : Terms.exists(variables, body.term());
    return new Signed(term, body.negated(), body.atom());
  }

  private Signed atom(SExpression form, SExpression head, List<SExpression> operands) {
    Symbol predicate = scope.predicate(head.name());
    if (predicate == null) {
      throw head.error((form.isList() ? "unknown predicate or operator " : "unknown name ") + head);
    }
    List<Term> arguments = plain(operands);
    int used = scope.argumentsUsed(predicate, arguments.size(), form);
    List<Sort> sorts = predicate.sorts();
    if (used != sorts.size()) {
      throw form.error(
          head
              + " takes "
              + sorts.size()
              + " argument"
              + (sorts.size() == 1 ? "" : "s")
              + ", not "
              + used);
    }
    for (int i = 0; i < used; i++) {
      expect(sorts.get(i), arguments.get(i), operands.get(i));
    }
    return new Signed(Terms.atom(predicate, arguments.subList(0, used)), false, form);
  }
}
