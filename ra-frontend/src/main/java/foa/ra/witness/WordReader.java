package foa.ra.witness;

import foa.core.formula.Numeral;
import foa.core.formula.Rational;
import foa.core.formula.Sort;
import foa.core.input.InputException;
import foa.core.question.TextWord;
import foa.ra.model.Action;
import foa.ra.model.DataType;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a user's word for one model. */
public final class WordReader {
  private final RegisterAutomaton model;
  private final Map<String, List<Signature>> byName = new HashMap<>();
  private final Set<Signature> outputs = new HashSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();

  private WordReader(RegisterAutomaton model) {
    this.model = model;
    for (Signature symbol : model.symbols()) {
      byName.computeIfAbsent(symbol.name(), unused -> new ArrayList<>()).add(symbol);
    }
    for (Signature symbol : model.symbols()) {
      byName.putIfAbsent(symbol.qualifiedName(), List.of(symbol));
    }
    for (Transition transition : model.transitions()) {
      if (transition.output() != null) {
        outputs.add(model.symbols().get(transition.symbol()));
      }
    }
  }

  /** A symbol that the model lacks is no error: another model's word may hold it. */
  public static List<Action> read(
      TextWord word, RegisterAutomaton model, Consumer<String> warnings) {
    WordReader reader = new WordReader(model);
    List<Action> actions = new ArrayList<>();
    for (TextWord.Entry entry : word.letters()) {
      actions.add(reader.action(entry, actions.size()));
    }
    if (!reader.unknown.isEmpty()) {
      warnings.accept(model.file() + " has no symbol '" + reader.unknown.iterator().next() + "'");
    }
    return actions;
  }

  private Action action(TextWord.Entry entry, int position) {
    String where = "letter " + (position + 1) + " of the word";
    Signature symbol = symbol(entry, position % 2 == 1, where);
    List<Rational> values = new ArrayList<>();
    for (String text : entry.data()) {
      Sort sort =
          model.format() == RegisterAutomaton.Format.DEQ
              ? Sort.REAL
              : symbol.types().get(values.size()).sort();
      values.add(((Numeral) TextWord.constant(text, sort, where)).value());
    }
    return new Action(symbol, values);
  }

  private Signature symbol(TextWord.Entry entry, boolean output, String where) {
    int arity = entry.data().size();
    List<Signature> namesakes = byName.get(entry.event());
    if (namesakes == null) {
      unknown.add(entry.event());
      return new Signature(entry.event(), Collections.nCopies(arity, DataType.RATIONAL));
    }
    Signature found = null;
    for (Signature symbol : namesakes) {
      if (symbol.types().size() == arity && (found == null || outputs.contains(symbol) == output)) {
        found = symbol;
      }
    }
    if (found == null) {
      throw new InputException(
          where + ": wrong number of values, " + arity + ", for " + namesakes.get(0));
    }
    return found;
  }
}
