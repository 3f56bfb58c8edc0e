package foa.pa.predicate.view;

import foa.core.budget.Budget;
import foa.core.question.Drawing;
import foa.pa.predicate.model.Formula;
import foa.pa.predicate.model.PredicateAutomaton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** The sizes and the drawing of a predicate automaton. */
public final class AutomatonView {
  private AutomatonView() {}

  public static Map<String, Object> info(PredicateAutomaton model) {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("predicates", model.predicates().size());
    info.put("arity", model.predicates().stream().mapToInt(it -> it.arity()).max().orElse(0));
    info.put("rules", model.predicates().stream().mapToInt(it -> it.rules().size()).sum());
    info.put("events", model.letters());
    return info;
  }

  /** A node for each predicate, and an edge with its letters to each that its rules mention. */
  public static Drawing draw(PredicateAutomaton model, Budget budget) {
    Set<Integer> initial = new HashSet<>();
    mentioned(model.start(), initial::add);
    List<Drawing.Node> nodes = new ArrayList<>();
    List<Drawing.Edge> edges = new ArrayList<>();
    for (PredicateAutomaton.Definition predicate : model.predicates()) {
      budget.check();
      int from = nodes.size();
      String label = predicate.name() + (predicate.arity() == 0 ? "" : "/" + predicate.arity());
      nodes.add(new Drawing.Node(label, initial.contains(from), predicate.accepting()));
      Map<Integer, Set<String>> letters = new TreeMap<>();
      for (int letter : predicate.rules().keySet()) {
        mentioned(
            predicate.rule(letter),
            to ->
                letters
                    .computeIfAbsent(to, unused -> new LinkedHashSet<>())
                    .add(model.letters().get(letter)));
      }
      letters.forEach((to, all) -> edges.add(new Drawing.Edge(from, to, String.join("\n", all))));
    }
    return new Drawing(List.of(new Drawing.Graph("predicate automaton", nodes, edges)));
  }

  private static void mentioned(Formula formula, IntConsumer sink) {
    if (formula instanceof Formula.Call call) {
      sink.accept(call.predicate());
    } else if (formula instanceof Formula.Connective connective) {
      connective.operands().forEach(operand -> mentioned(operand, sink));
    } else if (formula instanceof Formula.Binder binder) {
      mentioned(binder.body(), sink);
    }
  }
}
