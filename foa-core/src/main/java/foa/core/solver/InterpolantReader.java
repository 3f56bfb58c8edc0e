package foa.core.solver;

import de.uni_freiburg.informatik.ultimate.logic.AnnotatedTerm;
import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.FormulaUnLet;
import de.uni_freiburg.informatik.ultimate.logic.QuantifiedFormula;
import de.uni_freiburg.informatik.ultimate.logic.TermVariable;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Reads SMTInterpol's terms back as ours. JavaSMT's visitor fails on its quantifiers. */
final class InterpolantReader {
  private final Encoder names;
  private final IdentityHashMap<Object, Term> done = new IdentityHashMap<>();

  InterpolantReader(Encoder names) {
    this.names = names;
  }

  Term readWhole(Object term) {
    return read(new FormulaUnLet().unlet((de.uni_freiburg.informatik.ultimate.logic.Term) term));
  }

  private Term read(Object term) {
    Term result = done.get(term);
    if (result == null) {
      result = build(term);
      done.put(term, result);
    }
    return result;
  }

  private Term build(Object term) {
    if (term instanceof ApplicationTerm application) {
      List<Term> operands = new ArrayList<>();
      for (Object operand : application.getParameters()) {
        operands.add(read(operand));
      }
      return Operators.apply(application.getFunction().getName(), operands, names);
    }
    if (term instanceof ConstantTerm constant) {
      String text = constant.getValue().toString();
      return Terms.number(Rational.parse(text).orElseThrow(() -> Operators.unreadable(text)));
    }
    if (term instanceof AnnotatedTerm annotated) {
      return read(annotated.getSubterm());
    }
    if (term instanceof TermVariable variable) {
      return switch (variable.getSort().getName()) {
        case "Bool" -> Terms.fresh("z", Sort.BOOL);
        case "Int" -> Terms.fresh("z", Sort.INT);
        default -> Terms.fresh("z", Sort.REAL);
      };
    }
    if (term instanceof QuantifiedFormula quantified) {
      Term body = read(quantified.getSubformula());
      boolean universal = quantified.getQuantifier() == QuantifiedFormula.FORALL;
      for (TermVariable variable : quantified.getVariables()) {
        body = Terms.quantify(universal, (Variable) read(variable), body);
      }
      return body;
    }
    throw Operators.unreadable("an unknown kind of term");
  }
}
