package foa.ra.encoding;

import foa.core.automaton.TablePredicate;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.ra.model.DataType;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The automaton of the words whose letters make no false claim that a value is unseen. */
final class History {
  private History() {}

  /** The initial formula. Each value spawns a predicate that watches the later claims. */
  static Term of(Encoding encoding) {
    RegisterAutomaton model = encoding.model();
    Letters letters = encoding.letters();
    Map<DataType, TablePredicate> watchers = new LinkedHashMap<>();
    for (DataType type : encoding.watchedTypes()) {
      TablePredicate watcher =
          new TablePredicate(encoding.name("", "seen " + type), List.of(type.sort()), true);
      Term seen = Terms.argument(0, type.sort());
      for (Signature symbol : model.symbols()) {
        encoding.budget().check();
        List<Term> rule = new ArrayList<>(List.of(Terms.atom(watcher, seen)));
        for (int i = 0; i < symbol.types().size(); i++) {
          if (model.isComparable(type, symbol.types().get(i))) {
            rule.add(Terms.implies(letters.claim(symbol, i), Terms.ne(input(symbol, i), seen)));
          }
        }
        watcher.add(letters.event(symbol), Terms.and(rule));
      }
      watchers.put(type, watcher);
    }
    TablePredicate spawner = new TablePredicate(encoding.name("", "history"), List.of(), true);
    for (Signature symbol : model.symbols()) {
      List<Term> rule = new ArrayList<>(List.of(Terms.atom(spawner)));
      for (int i = 0; i < symbol.types().size(); i++) {
        TablePredicate watcher = watchers.get(encoding.watchedType(symbol.types().get(i)));
        if (watcher != null) {
          rule.add(Terms.atom(watcher, input(symbol, i)));
        }
      }
      spawner.add(letters.event(symbol), Terms.and(rule));
    }
    return Terms.atom(spawner);
  }

  private static Term input(Signature symbol, int position) {
    return Terms.input(position, symbol.types().get(position).sort());
  }
}
