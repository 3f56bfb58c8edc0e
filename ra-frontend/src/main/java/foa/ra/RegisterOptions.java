package foa.ra;

import foa.core.question.FrontEnd;
import java.util.List;

/**
 * How register automata are read. An empty list of locations means that the option is not given.
 *
 * @param firstMatch {@code --first-match}: only the first enabled transition in file order fires
 * @param globalFreshness {@code --fresh global}: a fresh output is unlike every earlier value of
 *     the word; with {@code --fresh local} it is unlike every register
 * @param finals {@code --final}: the accepting locations of every file
 * @param leftFinals {@code --left-final}: those of the left file, instead of {@code finals}
 * @param rightFinals {@code --right-final}: those of the right file, instead of {@code finals}
 */
public record RegisterOptions(
    boolean firstMatch,
    boolean globalFreshness,
    List<String> finals,
    List<String> leftFinals,
    List<String> rightFinals) {
  /** No option is given. */
  public static final RegisterOptions DEFAULT =
      new RegisterOptions(false, false, List.of(), List.of(), List.of());

  /** Copies the lists. */
  public RegisterOptions {
    finals = List.copyOf(finals);
    leftFinals = List.copyOf(leftFinals);
    rightFinals = List.copyOf(rightFinals);
  }

  List<String> finals(FrontEnd.Side side) {
    List<String> own =
        switch (side) {
          case ONLY -> finals;
          case LEFT -> leftFinals;
          case RIGHT -> rightFinals;
        };
    return own.isEmpty() ? finals : own;
  }
}
