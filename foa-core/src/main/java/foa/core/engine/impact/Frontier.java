package foa.core.engine.impact;

import foa.core.automaton.Event;
import foa.core.engine.SymbolicWord;
import foa.core.formula.Atom;
import foa.core.formula.Junction;
import foa.core.formula.Rewriter;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The atoms that may be present after a node's events, and the part of the path formula that leads
 * to them. Each atom has a Bool flag and only variables as arguments, so the path formula has no
 * predicates and its interpolants speak of one frontier each.
 */
final class Frontier {
  private final List<Variable> inputs;
  private final Map<Atom, Variable> flags = new LinkedHashMap<>();
  private final Map<Term, Atom> atoms = new HashMap<>();
  private final Map<Variable, Term> definitions = new LinkedHashMap<>();
  private final Term plain;
  private final Term exact;

  /** Gives flags and argument variables to the atoms of one step. */
  private final class Namer {
    private final Stepper stepper;
    private final Map<Atom, Term> occurrences = new HashMap<>();
    private final Map<Term, Variable> copies = new HashMap<>();

    Namer(Stepper stepper) {
      this.stepper = stepper;
    }

    Term flagged(Term formula) {
      return Rewriter.replaceAtoms(formula, atom -> occurrences.computeIfAbsent(atom, this::add));
    }

    private Term add(Atom occurrence) {
      List<Term> arguments = new ArrayList<>();
      for (Term argument : occurrence.children()) {
        Sort sort = occurrence.symbol().sorts().get(arguments.size());
        if (argument instanceof Variable variable && variable.sort() == sort) {
          arguments.add(
              stepper.isLocal(variable)
                  ? variable
                  : copies.computeIfAbsent(variable, parameter -> define(parameter, sort)));
        } else {
          arguments.add(define(argument, sort));
        }
      }
      Atom atom = (Atom) occurrence.with(arguments);
      Variable flag = Terms.fresh("b", Sort.BOOL);
      flags.put(atom, flag);
      atoms.put(flag, atom);
      return flag;
    }

    private Variable define(Term value, Sort sort) {
      Variable name = Terms.fresh("y", sort);
      definitions.put(name, value);
      return name;
    }
  }

  private Frontier(Term start, Stepper stepper) {
    inputs = List.of();
    Term flagged = new Namer(stepper).flagged(stepper.normalise(start));
    plain = Terms.and(flagged, equations());
    exact = plain;
  }

  private Frontier(Frontier before, Event event, Stepper stepper) {
    inputs = SymbolicWord.freshInputs(event);
    Namer namer = new Namer(stepper);
    List<Term> ofPredicates = new ArrayList<>();
    List<Term> ofMacros = new ArrayList<>();
    before.flags.forEach(
        (atom, flag) ->
            (Macro.isMacro(atom) ? ofMacros : ofPredicates)
                .add(Terms.implies(flag, namer.flagged(stepper.step(atom, event, inputs)))));
    plain = Terms.and(Terms.and(ofPredicates), equations());
    exact = ofMacros.isEmpty() ? plain : Terms.and(plain, Terms.and(ofMacros));
  }

  /** The frontiers from the root to a node, which are built when first needed. */
  static List<Frontier> along(List<Node> path, Term start, Stepper stepper) {
    List<Frontier> frontiers = new ArrayList<>();
    for (Node node : path) {
      if (node.frontier == null) {
        node.frontier =
            node.isRoot()
                ? new Frontier(start, stepper)
                : new Frontier(frontiers.get(node.depth - 1), node.event(), stepper);
      }
      frontiers.add(node.frontier);
    }
    return frontiers;
  }

  private Term equations() {
    List<Term> equations = new ArrayList<>();
    definitions.forEach((name, value) -> equations.add(Terms.eq(name, value)));
    return Terms.and(equations);
  }

  List<Variable> inputs() {
    return inputs;
  }

  /** What a variable of this frontier stands for, over the frontier before and the inputs. */
  Term definition(Variable variable) {
    return definitions.getOrDefault(variable, variable);
  }

  boolean hasMacros() {
    return flags.keySet().stream().anyMatch(Macro::isMacro);
  }

  /** The step that leads here. Unless it is to be exact, macros demand nothing. */
  Term transition(boolean exactly) {
    return exactly ? exact : plain;
  }

  /** The condition for the word to end here. */
  Term acceptance(boolean exactly, Stepper stepper) {
    List<Term> conditions = new ArrayList<>();
    flags.forEach(
        (atom, flag) -> {
          if (exactly || !Macro.isMacro(atom)) {
            conditions.add(Terms.implies(flag, stepper.stop(atom)));
          }
        });
    return Terms.and(conditions);
  }

  Term toFlags(Term label) {
    return Rewriter.replaceAtoms(label, atom -> Objects.requireNonNull(flags.get(atom)));
  }

  /**
   * The least positive formula over the atoms that an interpolant implies. A flag only ever adds
   * demands on later steps, so these upward closures are again a sequence of interpolants.
   */
  Term toLabel(Term interpolant) {
    Set<Variable> negative = new LinkedHashSet<>();
    for (Term term : Subterms.of(interpolant)) {
      if (!(term instanceof Junction)) {
        for (Term child : term.children()) {
          if (child.sort() == Sort.BOOL) {
            negative.addAll(Subterms.freeVariables(child));
          }
        }
      }
    }
    negative.retainAll(atoms.keySet());
    Term closed = interpolant;
    for (Variable flag : negative) {
      closed =
          Terms.or(
              Rewriter.substitute(closed, Map.of(flag, Terms.FALSE)),
              Terms.and(flag, Rewriter.substitute(closed, Map.of(flag, Terms.TRUE))));
    }
    return Rewriter.substitute(closed, atoms.isEmpty() ? v -> v : this::atomOf);
  }

  private Term atomOf(Variable variable) {
    Atom atom = atoms.get(variable);
    return atom == null ? variable : atom;
  }
}
