package foa.ra.analysis;

import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.ra.model.DataType;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the types of the values that each register may hold. Assignments are not type-checked. */
public final class TypeFlow {
  private TypeFlow() {}

  /** For each register, its declared type and those of all values that can be copied into it. */
  public static List<Set<DataType>> of(RegisterAutomaton model, Budget budget) {
    List<Set<DataType>> types = new ArrayList<>();
    List<Set<Integer>> copiedTo = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (RegisterAutomaton.Register register : model.registers()) {
      waiting.add(types.size());
      types.add(new HashSet<>(Set.of(register.type())));
      copiedTo.add(new HashSet<>());
    }
    for (Transition transition : model.transitions()) {
      for (Map.Entry<Integer, Operand> assignment : transition.assignments().entrySet()) {
        Set<DataType> held = types.get(assignment.getKey());
        Operand source = assignment.getValue();
        if (source instanceof Operand.Stored stored) {
          copiedTo.get(stored.register()).add(assignment.getKey());
        } else if (source instanceof Operand.Parameter parameter) {
          held.add(model.symbols().get(transition.symbol()).types().get(parameter.position()));
        } else if (held.contains(DataType.INTEGER)
            && !((Operand.Literal) source).value().isInteger()) {
          held.add(DataType.RATIONAL);
        }
      }
    }
    while (!waiting.isEmpty()) {
      budget.check();
      int source = waiting.remove();
      for (int target : copiedTo.get(source)) {
        if (target != source && types.get(target).addAll(types.get(source))) {
          waiting.add(target);
        }
      }
    }
    return types;
  }

  /** For each register, Int if it only ever holds integers, else Real. */
  public static List<Sort> sorts(RegisterAutomaton model, Budget budget) {
    List<Sort> sorts = new ArrayList<>();
    for (Set<DataType> held : of(model, budget)) {
      sorts.add(held.size() == 1 && held.contains(DataType.INTEGER) ? Sort.INT : Sort.REAL);
    }
    return sorts;
  }
}
