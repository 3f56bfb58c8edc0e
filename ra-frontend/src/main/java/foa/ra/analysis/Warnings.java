package foa.ra.analysis;

import foa.core.budget.Budget;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What is legal in a model, but often a slip. */
public final class Warnings {
  private static final int SHOWN = 5;

  private Warnings() {}

  /** Reports overlapping guards and unreachable locations. */
  public static void about(RegisterAutomaton model, Consumer<String> warnings, Budget budget) {
    List<Overlaps.Pair> pairs = Overlaps.of(model, budget).pairs();
    for (Overlaps.Pair pair : pairs.subList(0, Math.min(SHOWN, pairs.size()))) {
      Transition later = pair.later();
      warnings.accept(
          later.place()
              + ": guards overlap in location '"
              + model.locations().get(later.source()).name()
              + "': this transition on "
              + model.symbols().get(later.symbol()).name()
              + " and the one in line "
              + pair.earlier().place().line()
              + (model.firstMatch()
                  ? "; the earlier one is taken"
                  : "; either may fire (--first-match takes the earlier one)"));
    }
    if (pairs.size() > SHOWN) {
      warnings.accept(
          model.file() + ": guards overlap in " + (pairs.size() - SHOWN) + " more transitions");
    }
    BitSet unreachable = model.reachable();
    unreachable.flip(0, model.locations().size());
    if (!unreachable.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (int i = unreachable.nextSetBit(0); i >= 0; i = unreachable.nextSetBit(i + 1)) {
        names.add("'" + model.locations().get(i).name() + "'");
      }
      warnings.accept(
          model.locations().get(unreachable.nextSetBit(0)).place()
              + (names.size() == 1 ? ": unreachable location " : ": unreachable locations ")
              + some(names));
    }
  }

  /** Reports the symbols that one model has and the other lacks. */
  public static void aboutSymbols(
      RegisterAutomaton model, RegisterAutomaton other, Consumer<String> warnings) {
    Set<Signature> known = new HashSet<>(other.symbols());
    List<String> own = new ArrayList<>();
    for (Signature symbol : model.symbols()) {
      if (!known.contains(symbol)) {
        own.add(symbol.toString());
      }
    }
    if (!own.isEmpty()) {
      warnings.accept(
          "only "
              + model.file()
              + (own.size() == 1 ? " knows the symbol " : " knows the symbols ")
              + some(own)
              + "; "
              + other.file()
              + (own.size() == 1 ? " rejects every word with it" : " rejects every word with one"));
    }
  }

  private static String some(List<String> names) {
    int shown = Math.min(2 * SHOWN, names.size());
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
