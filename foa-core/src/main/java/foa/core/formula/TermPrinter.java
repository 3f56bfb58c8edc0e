package foa.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Writes terms as well-sorted SMT-LIB. Large subterms that occur twice are bound by {@code let}, so
 * the text is linear in the size of the shared term. Names that the printer makes up start with
 * {@code ?}; the caller's names must not, and must already be quoted.
 */
public final class TermPrinter {
  private static final int SHARED_SIZE = 12;

  private final Function<Variable, String> variables;
  private final Function<Symbol, String> symbols;
  private final StringBuilder out = new StringBuilder();
  private Map<Term, String> bound = new HashMap<>();
  private int serial;

  public TermPrinter(Function<Variable, String> variables, Function<Symbol, String> symbols) {
    this.variables = variables;
    this.symbols = symbols;
  }

  public String print(Term term) {
    return print(term, term.sort());
  }

  /** Prints a term for a place that expects {@code sort}. */
  public String print(Term term, Sort sort) {
    out.setLength(0);
    bound = new HashMap<>();
    serial = 0;
    scope(term, sort);
    return out.toString();
  }

  private void scope(Term term, Sort sort) {
    Map<Term, int[]> seen = new LinkedHashMap<>();
    measure(term, seen);
    int lets = 0;
    for (Map.Entry<Term, int[]> entry : seen.entrySet()) {
      if (entry.getValue()[0] > 1 && entry.getValue()[1] >= SHARED_SIZE) {
        String name = "?s" + serial++;
        out.append("(let ((").append(name).append(' ');
        write(entry.getKey(), entry.getKey().sort());
        out.append(")) ");
        bound.put(entry.getKey(), name);
        lets++;
      }
    }
    write(term, sort);
    out.append(")".repeat(lets));
  }

  /** Records uses and size of each subterm outside binders, children first. */
  private static int measure(Term term, Map<Term, int[]> seen) {
    if (term.children().isEmpty() || term instanceof Negation) {
      return 1;
    }
    int[] known = seen.get(term);
    if (known == null) {
      int size = term instanceof Quantified ? SHARED_SIZE : 1;
      if (!(term instanceof Quantified)) {
        for (Term child : term.children()) {
          size = Math.min(SHARED_SIZE, size + measure(child, seen));
        }
      }
      known = new int[] {0, size};
      seen.put(term, known);
    }
    known[0]++;
    return known[1];
  }

  private void write(Term term, Sort sort) {
    String name = bound.get(term);
    if (term instanceof Numeral numeral) {
      number(numeral.value(), sort);
    } else if (sort == Sort.REAL && term.sort() == Sort.INT) {
      apply("to_real", List.of(term), Sort.INT);
    } else if (name != null) {
      out.append(name);
    } else if (term instanceof Variable variable) {
      out.append(variables.apply(variable));
    } else if (term instanceof Negation) {
      apply("not", term.children(), Sort.BOOL);
    } else if (term instanceof Junction junction) {
      apply(junction.isAnd() ? "and" : "or", term.children(), Sort.BOOL);
    } else if (term instanceof Comparison comparison) {
      comparison(comparison);
    } else if (term instanceof Sum sum) {
      sum(sum.children(), sum.factors(), sum.constant(), sort);
    } else if (term instanceof Quotient quotient) {
      out.append("(div ");
      if (quotient.dividend().sort() == Sort.REAL) {
        apply("to_int", term.children(), Sort.REAL);
      } else {
        write(quotient.dividend(), Sort.INT);
      }
      out.append(' ').append(quotient.divisor()).append(')');
    } else if (term instanceof Choice) {
      apply("ite", term.children(), List.of(Sort.BOOL, sort, sort));
    } else if (term instanceof Atom atom) {
      apply(symbols.apply(atom.symbol()), term.children(), atom.symbol().sorts());
    } else if (term instanceof Quantified quantified) {
      quantifier(quantified);
    } else {
      out.append(term.isTrue());
    }
  }

  private void apply(String operator, List<Term> operands, Sort sort) {
    apply(operator, operands, Collections.nCopies(operands.size(), sort));
  }

  private void apply(String operator, List<Term> operands, List<Sort> sorts) {
    out.append(operands.isEmpty() ? "" : "(").append(operator);
    for (int i = 0; i < operands.size(); i++) {
      out.append(' ');
      write(operands.get(i), sorts.get(i));
    }
    out.append(operands.isEmpty() ? "" : ")");
  }

  private void quantifier(Quantified first) {
    Map<Term, String> outer = bound;
    bound = new HashMap<>(outer);
    bound.keySet().removeIf(term -> !(term instanceof Variable));
    out.append(first.isUniversal() ? "(forall (" : "(exists (");
    Term body = first;
    String gap = "";
    while (body instanceof Quantified next && next.isUniversal() == first.isUniversal()) {
      String name = "?v" + serial++;
      bound.put(next.variable(), name);
      out.append(gap)
          .append('(')
          .append(name)
          .append(' ')
          .append(next.variable().sort())
          .append(')');
      gap = " ";
      body = next.body();
    }
    out.append(") ");
    scope(body, Sort.BOOL);
    out.append(')');
    bound = outer;
  }

  private void comparison(Comparison comparison) {
    out.append(
        switch (comparison.relation()) {
          case EQ -> "(= ";
          case NE -> "(distinct ";
          case LE -> "(<= ";
          case LT -> "(< ";
        });
    Term left = comparison.left();
    List<Rational> factors = left instanceof Sum sum ? sum.factors() : List.of(Rational.ONE);
    List<Term> summands = left instanceof Sum ? left.children() : List.of(left);
    Rational constant = left instanceof Sum sum ? sum.constant() : Rational.ZERO;
    for (int sign : new int[] {1, -1}) {
      List<Term> side = new ArrayList<>();
      List<Rational> sideFactors = new ArrayList<>();
      for (int i = 0; i < summands.size(); i++) {
        if (factors.get(i).signum() == sign) {
          side.add(summands.get(i));
          sideFactors.add(factors.get(i).abs());
        }
      }
      sum(
          side,
          sideFactors,
          constant.signum() == sign ? constant.abs() : Rational.ZERO,
          left.sort());
      out.append(sign > 0 ? ' ' : ')');
    }
  }

  private void sum(List<Term> summands, List<Rational> factors, Rational constant, Sort sort) {
    boolean showConstant = constant.signum() != 0 || summands.isEmpty();
    boolean several = summands.size() + (showConstant ? 1 : 0) > 1;
    out.append(several ? "(+" : "");
    for (int i = 0; i < summands.size(); i++) {
      out.append(several ? " " : "");
      if (factors.get(i).equals(Rational.ONE)) {
        write(summands.get(i), sort);
      } else {
        apply("*", List.of(Terms.number(factors.get(i)), summands.get(i)), sort);
      }
    }
    if (showConstant) {
      out.append(several ? " " : "");
      number(constant, sort);
    }
    out.append(several ? ")" : "");
  }

  private void number(Rational value, Sort sort) {
    String digits = value.numerator().abs() + (sort == Sort.REAL ? ".0" : "");
    String size = value.isInteger() ? digits : "(/ " + digits + " " + value.denominator() + ".0)";
    out.append(value.signum() < 0 ? "(- " + size + ")" : size);
  }
}
