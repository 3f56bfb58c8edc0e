package foa.core.solver;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import com.microsoft.z3.enumerations.Z3_sort_kind;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads Z3's expressions back as terms. They must stay referenced while this reader is used. */
final class Z3Reader {
  private final long context;
  private final Encoder names;
  private final List<Variable> bound;
  private final Map<Long, Term> done = new HashMap<>();

  /** The list gives the variable for each de Bruijn index. */
  Z3Reader(long context, Encoder names, List<Variable> bound) {
    this.context = context;
    this.names = names;
    this.bound = bound;
  }

  Term read(long expression) {
    Term term = done.get(expression);
    if (term == null) {
      term =
          switch (Z3_ast_kind.fromInt(Native.getAstKind(context, expression))) {
            case Z3_NUMERAL_AST -> number(Native.getNumeralString(context, expression));
            case Z3_APP_AST -> application(expression);
            case Z3_VAR_AST -> bound.get(Native.getIndexValue(context, expression));
            case Z3_QUANTIFIER_AST -> quantifier(expression);
            default -> throw Operators.unreadable("something that is no term");
          };
      done.put(expression, term);
    }
    return term;
  }

  /** The name of the function that an application applies. */
  String operator(long application) {
    long name = Native.getDeclName(context, Native.getAppDecl(context, application));
    return Native.getSymbolString(context, name);
  }

  private static Term number(String text) {
    return Terms.number(Rational.parse(text).orElseThrow(() -> Operators.unreadable(text)));
  }

  private Term application(long expression) {
    int count = Native.getAppNumArgs(context, expression);
    List<Term> operands = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      operands.add(read(Native.getAppArg(context, expression, i)));
    }
    return Operators.apply(operator(expression), operands, names);
  }

  private Term quantifier(long expression) {
    List<Variable> variables = new ArrayList<>();
    List<Variable> inner = new ArrayList<>(bound);
    for (int i = 0; i < Native.getQuantifierNumBound(context, expression); i++) {
      Variable variable =
          Terms.fresh("z", sort(Native.getQuantifierBoundSort(context, expression, i)));
      variables.add(variable);
      inner.add(0, variable);
    }
    Term body =
        new Z3Reader(context, names, inner).read(Native.getQuantifierBody(context, expression));
    return Native.isQuantifierForall(context, expression)
        ? Terms.forall(variables, body)
        : Terms.exists(variables, body);
  }

  private Sort sort(long sort) {
    return switch (Z3_sort_kind.fromInt(Native.getSortKind(context, sort))) {
      case Z3_BOOL_SORT -> Sort.BOOL;
      case Z3_INT_SORT -> Sort.INT;
      case Z3_REAL_SORT -> Sort.REAL;
      default -> throw Operators.unreadable("a variable of another sort");
    };
  }
}
