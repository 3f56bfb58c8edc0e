package foa.pa.program.model;

import foa.core.formula.Variable;
import java.util.List;
import java.util.Set;

/**
 * The code of one kind of thread. It starts at node 0, to which no edge leads, and it sets each of
 * its locals but the parameter before it reads it.
 *
 * @param locals the variables of which each thread has its own copy
 * @param parameter the local that gets the argument of {@code pthread_create}
 */
public record Routine(String name, List<Node> nodes, Set<Variable> locals, Variable parameter) {
  public Instruction instruction(int node) {
    return nodes.get(node).instruction();
  }
}
