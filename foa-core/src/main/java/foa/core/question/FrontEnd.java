package foa.core.question;

import foa.core.automaton.Automaton;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import java.util.List;
import java.util.Map;

/**
 * One formalism. It translates its models into automata, hands emptiness problems to a {@link
 * Checker}, and replays each word on the model itself before it answers. It gets its options, a
 * sink for warnings and the {@link Budget} when it is made.
 *
 * <p>Bad input is an {@link InputException}, an ended budget may surface as {@link GaveUp}, and a
 * word that fails its replay is an {@link IllegalStateException}: a fault of our own.
 *
 * @param <M> the checked model
 */
public interface FrontEnd<M> {
  /** The position of a file on the command line, which picks the options that apply to it. */
  enum Side {
    ONLY,
    LEFT,
    RIGHT
  }

  /** The formalism's name in messages, such as "timed automaton". */
  String formalism();

  /** Whether the file is meant for this front end. Quick, and does not mean that it is valid. */
  boolean recognises(SourceFile file);

  M read(SourceFile file, Side side);

  /** Sizes and events, as ordered JSON keys; see {@link Answer#details}. */
  Map<String, Object> info(M model);

  Drawing draw(M model);

  /** The model's automaton. Silent steps are a silent event. */
  Automaton encode(M model);

  /** The automata of two models over common letters, for intersection and union. */
  default List<Automaton> encode(M left, M right) {
    return List.of(encode(left), encode(right));
  }

  /** The automaton of the well-formed words that the model rejects. */
  default Automaton complement(M model) {
    return encode(model).complement();
  }

  Answer empty(M model, Checker checker);

  /** Equivalence calls this twice, with the models swapped and the problems' names kept apart. */
  Answer include(M left, M right, Checker checker);

  /** Decides membership on the model's own semantics. */
  Answer accepts(M model, TextWord word);

  /** One answer for each property of the model. */
  default List<Answer> verify(M model, Checker checker) {
    throw new InputException(
        "verify takes a UPPAAL model or a C program, and this is a "
            + formalism()
            + "; try empty or include");
  }
}
