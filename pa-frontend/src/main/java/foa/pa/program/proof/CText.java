package foa.pa.program.proof;

import foa.core.formula.Choice;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Linear;
import foa.core.formula.Numeral;
import foa.core.formula.Quotient;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sum;
import foa.core.formula.Term;
import foa.core.formula.Variable;
import java.util.List;

/** Prints terms in C's syntax. A pooled thread's local is written {@code name[i]}. */
public final class CText {
  private static final int BRIEF = 120;
  private static final int LONGEST = 2_000;

  private final StringBuilder out = new StringBuilder();
  private final int room;

  private CText(int room) {
    this.room = room;
  }

  /** Shared subterms are written out, so a very long text is cut short. */
  public static String of(Term term) {
    return new CText(LONGEST).text(term);
  }

  /** A text that is short enough for a name. */
  public static String brief(Term term) {
    return new CText(BRIEF).text(term);
  }

  static String thread(int number) {
    return number < 3 ? String.valueOf("ijk".charAt(number)) : "i" + (number + 1);
  }

  private String text(Term term) {
    print(term, false);
    return out.length() > room ? out.substring(0, room) + "..." : out.toString();
  }

  private void print(Term term, boolean nested) {
    if (out.length() > room) {
      return;
    }
    List<Term> parts = term.children();
    if (term instanceof Variable variable) {
      int thread = Indexed.thread(variable);
      out.append(Indexed.base(variable).name())
          .append(thread == Indexed.NOBODY ? "" : "[" + thread(thread) + "]");
    } else if (term instanceof Numeral numeral) {
      out.append(numeral.value());
    } else if (term instanceof Comparison comparison) {
      comparison(comparison);
    } else if (term instanceof Sum) {
      sum(Linear.of(term));
    } else if (term instanceof Quotient quotient) {
      out.append("floor_div(");
      print(quotient.dividend(), false);
      out.append(", ").append(quotient.divisor()).append(')');
    } else if (term instanceof Choice || term instanceof Junction) {
      out.append(nested ? "(" : "");
      for (int i = 0; i < parts.size(); i++) {
        out.append(
            i == 0
                ? ""
                : term instanceof Junction junction
                    ? (junction.isAnd() ? " && " : " || ")
                    : i == 1 ? " ? " : " : ");
        print(parts.get(i), true);
      }
      out.append(nested ? ")" : "");
    } else {
      out.append(term);
    }
  }

  /** Puts each summand on the side where it is positive. */
  private void comparison(Comparison comparison) {
    Linear all = Linear.of(comparison.left());
    boolean flipped = all.factors().values().stream().allMatch(factor -> factor.signum() < 0);
    Rational sign = flipped ? Rational.MINUS_ONE : Rational.ONE;
    Linear left = new Linear();
    Linear right = new Linear().add(all.constant().multiply(sign).negate());
    all.factors()
        .forEach(
            (summand, factor) ->
                (flipped || factor.signum() > 0 ? left : right).add(factor.abs(), summand));
    Relation relation = comparison.relation();
    if (relation == Relation.LE
        && !right.factors().isEmpty()
        && right.constant().equals(Rational.MINUS_ONE)) {
      relation = Relation.LT;
      right.add(Rational.ONE);
    }
    sum(left);
    out.append(
        switch (relation) {
          case EQ -> " == ";
          case NE -> " != ";
          case LE -> flipped ? " >= " : " <= ";
          case LT -> flipped ? " > " : " < ";
        });
    sum(right);
  }

  private void sum(Linear sum) {
    int start = out.length();
    sum.factors()
        .forEach(
            (summand, factor) -> {
              sign(factor, start);
              out.append(factor.abs().equals(Rational.ONE) ? "" : factor.abs() + " * ");
              print(summand, true);
            });
    if (sum.constant().signum() != 0 || sum.factors().isEmpty()) {
      sign(sum.constant(), start);
      out.append(sum.constant().abs());
    }
  }

  private void sign(Rational number, int start) {
    boolean first = out.length() == start;
    out.append(number.signum() < 0 ? (first ? "-" : " - ") : first ? "" : " + ");
  }
}
