package foa.pa.program.model;

import java.util.List;

/**
 * A point in a control-flow graph, with the instruction that leaves it.
 *
 * @param successors two for a branch, none where the thread cannot go on, and otherwise one
 * @param line the source line, or 0
 * @param atomic whether the point is inside an atomic section
 */
public record Node(Instruction instruction, List<Integer> successors, int line, boolean atomic) {}
