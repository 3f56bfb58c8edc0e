package foa.pa.program.model;

import foa.core.formula.Term;
import foa.core.formula.Variable;
import foa.core.input.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A threaded program. Routine 0 is {@code main}; its locals count as shared, since it may hand
 * their addresses to threads.
 *
 * @param globals the initial values
 * @param names the source names of the variables that are not temporaries
 * @param ranges for variables of unsigned or narrow types, a formula that says they fit the type
 */
public record Program(
    SourceFile source,
    Map<Variable, Term> globals,
    List<Routine> routines,
    Map<Variable, String> names,
    Map<Variable, Term> ranges) {
  /** The position of {@code main} among the routines. */
  public static final int MAIN = 0;

  /** The instructions of all routines. */
  public Stream<Instruction> instructions() {
    return routines.stream().flatMap(routine -> routine.nodes().stream()).map(Node::instruction);
  }

  /** A source line without its indentation. */
  public String statement(int line) {
    String text = source.line(line).strip();
    return text.length() > 160 ? text.substring(0, 160) + "..." : text;
  }
}
