package foa.core.format;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.question.Drawing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Draws an automaton with a node for each predicate. Each alternative of a rule is an edge with its
 * guard and the arguments that it passes. One with several atoms forks at a node of its own.
 */
public final class AutomatonDrawing {
  private static final String FORK = "\u2227";

  private final List<Drawing.Node> nodes = new ArrayList<>();
  private final List<Drawing.Edge> edges = new ArrayList<>();
  private final Map<Symbol, Integer> positions = new HashMap<>();
  private int done = -1;

  private AutomatonDrawing() {}

  /** Draws the predicates that the initial formula leads to. */
  public static Drawing of(String title, Automaton automaton, Budget budget) {
    return of(
        title, automaton, automaton.predicates(Integer.MAX_VALUE, budget).orElseThrow(), budget);
  }

  static Drawing of(String title, Automaton automaton, List<Predicate> predicates, Budget budget) {
    AutomatonDrawing drawing = new AutomatonDrawing();
    for (Predicate predicate : predicates) {
      List<String> formals = new ArrayList<>();
      for (int i = 0; i < predicate.sorts().size(); i++) {
        formals.add(argument(predicate.argumentNames(), i));
      }
      drawing.positions.put(
          predicate, drawing.node(predicate.name() + tuple(formals), false, predicate.isFinal()));
    }
    drawing.connect(drawing.node("initial", true, false), "", automaton.start(), List.of());
    for (int i = 0; i < predicates.size(); i++) {
      Predicate predicate = predicates.get(i);
      for (Event event : automaton.eventsOf(predicate)) {
        budget.check();
        List<String> inputs = new ArrayList<>();
        for (int j = 0; j < event.inputs().size(); j++) {
          inputs.add(input(j));
        }
        drawing.connect(
            i, event.name() + tuple(inputs), predicate.rule(event), predicate.argumentNames());
      }
    }
    return new Drawing(List.of(new Drawing.Graph(title, drawing.nodes, drawing.edges)));
  }

  private int node(String label, boolean initial, boolean accepting) {
    nodes.add(new Drawing.Node(label, initial, accepting));
    return nodes.size() - 1;
  }

  private static String argument(List<String> names, int index) {
    return index < names.size() ? names.get(index) : "y" + index;
  }

  private static String input(int index) {
    return "#" + (index + 1);
  }

  private static String tuple(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
  }

  private void connect(int from, String letter, Term rule, List<String> names) {
    TermPrinter printer =
        new TermPrinter(
            variable ->
                switch (variable.kind()) {
                  case ARGUMENT -> argument(names, variable.index());
                  case INPUT -> input(variable.index());
                  case NAMED, FRESH -> variable.name();
                },
            Symbol::name);
    for (Term alternative : Subterms.disjuncts(rule)) {
      StringJoiner label = new StringJoiner("\n").add(letter);
      for (Term conjunct : Subterms.conjuncts(alternative)) {
        if (!(conjunct instanceof Atom)) {
          label.add(printer.print(conjunct));
        }
      }
      List<Atom> atoms = Subterms.atoms(alternative);
      if (atoms.size() == 1) {
        edge(from, atoms.get(0), label.toString(), printer);
        continue;
      }
      if (atoms.isEmpty() && done < 0) {
        done = node("true", false, true);
      }
      int fork = atoms.isEmpty() ? done : node(FORK, false, false);
      edges.add(new Drawing.Edge(from, fork, label.toString().strip()));
      atoms.forEach(atom -> edge(fork, atom, "", printer));
    }
  }

  private void edge(int from, Atom atom, String label, TermPrinter printer) {
    String passed = tuple(atom.children().stream().map(printer::print).toList());
    edges.add(
        new Drawing.Edge(
            from,
            Objects.requireNonNull(positions.get(atom.symbol())),
            (label + (passed.isEmpty() ? "" : "\n\u2192 " + passed)).strip()));
  }
}
