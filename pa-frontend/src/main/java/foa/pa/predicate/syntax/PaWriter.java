package foa.pa.predicate.syntax;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.Universe;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Quantified;
import foa.core.formula.Relation;
import foa.core.formula.Subterms;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import foa.pa.predicate.model.PredicateAutomaton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an automaton over {@link Universe.Threads} as a {@code .pa} file. */
public final class PaWriter {
  private static final Set<String> KEYWORDS =
      Set.of("true", "false", "forall", "exists", "if", "then", "else", "none");

  private final Automaton automaton;
  private final Budget budget;
  private final StringBuilder out = new StringBuilder();
  private final Map<Predicate, String> names = new LinkedHashMap<>();
  private final Map<Variable, String> bound = new HashMap<>();

  private PaWriter(Automaton automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
  }

  /** The text of the file. The format cannot say that the number of threads is fixed. */
  public static String write(Automaton automaton, Budget budget) {
    return new PaWriter(automaton, budget).file();
  }

  private String file() {
    Set<String> taken = new HashSet<>();
    for (Predicate predicate : automaton.predicates(Integer.MAX_VALUE, budget).orElseThrow()) {
      if (!predicate.equals(Universe.Threads.range())) {
        names.put(predicate, freeName(predicate.name(), taken));
      }
    }
    out.append("start: ");
    formula(automaton.initial(), false);
    String accepting =
        names.keySet().stream()
            .filter(Predicate::isFinal)
            .map(names::get)
            .collect(Collectors.joining(", "));
    out.append(".\nfinal: ").append(accepting.isEmpty() ? "none" : accepting).append(".\n");
    Set<Event> unused = new LinkedHashSet<>(automaton.alphabet());
    names.forEach(
        (predicate, name) -> {
          out.append('\n');
          for (Event event : automaton.eventsOf(predicate)) {
            if (!predicate.rule(event).isFalse()) {
              unused.remove(event);
              rule(name, predicate.sorts().size(), event, predicate.rule(event));
            }
          }
        });
    // A letter belongs to the alphabet only if some rule mentions it.
    String filler = freeName("unused", taken);
    unused.forEach(event -> rule(filler, 0, event, Terms.FALSE));
    return out.toString();
  }

  private static String freeName(String wanted, Set<String> taken) {
    String bare = wanted.replace('{', '(').replace('}', ')');
    boolean legal = Scanner.nameEnd(wanted, 0) == wanted.length() && !KEYWORDS.contains(wanted);
    String name = legal ? wanted : "{" + bare + "}";
    for (int copy = 2; !taken.add(PredicateAutomaton.key(name)); copy++) {
      name = "{" + bare + " #" + copy + "}";
    }
    return name;
  }

  private void rule(String name, int arity, Event event, Term body) {
    budget.check();
    out.append(name)
        .append(
            IntStream.range(0, arity)
                .mapToObj(i -> "i" + (i + 1))
                .collect(Collectors.joining(", ", "(", ")")))
        .append(" --( ")
        .append(event.name().replace(")->", ") ->"))
        .append(" : j )-> ");
    formula(body, false);
    out.append(".\n");
  }

  private void formula(Term term, boolean nested) {
    if (term instanceof Atom atom) {
      out.append(names.get(Predicate.of(atom)))
          .append(
              atom.children().stream()
                  .map(argument -> variable((Variable) argument))
                  .collect(Collectors.joining(", ", "(", ")")));
    } else if (term instanceof Comparison comparison) {
      Comparison.Difference sides = Objects.requireNonNull(comparison.difference());
      out.append(variable(Objects.requireNonNull(sides.plus())))
          .append(comparison.relation() == Relation.EQ ? " = " : " != ")
          .append(variable(Objects.requireNonNull(sides.minus())));
    } else if (term instanceof Truth) {
      out.append(term.isTrue());
    } else {
      out.append(nested ? "(" : "");
      compound(term);
      out.append(nested ? ")" : "");
    }
  }

  private void compound(Term term) {
    if (term instanceof Quantified quantified) {
      String name = "k" + (bound.size() + 1);
      bound.put(quantified.variable(), name);
      out.append(quantified.isUniversal() ? "forall " : "exists ").append(name).append(". ");
      formula(withoutRange(quantified), false);
      bound.remove(quantified.variable());
      return;
    }
    String separator = "";
    for (Term operand : term.children()) {
      out.append(separator);
      formula(operand, true);
      separator = ((Junction) term).isAnd() ? " /\\ " : " \\/ ";
    }
  }

  /** The body without the bounds 1..N of its variable, which the format leaves unsaid. */
  private static Term withoutRange(Quantified quantified) {
    boolean exists = !quantified.isUniversal();
    Term range = Universe.Threads.isThread(quantified.variable());
    List<Term> operands =
        new ArrayList<>(
            exists ? Subterms.conjuncts(quantified.body()) : Subterms.disjuncts(quantified.body()));
    operands.removeAll((exists ? range : Terms.not(range)).children());
    return Terms.junction(exists, operands);
  }

  private String variable(Variable variable) {
    return switch (variable.kind()) {
      case ARGUMENT -> "i" + (variable.index() + 1);
      case INPUT -> "j";
      case NAMED, FRESH -> Objects.requireNonNull(bound.get(variable));
    };
  }
}
