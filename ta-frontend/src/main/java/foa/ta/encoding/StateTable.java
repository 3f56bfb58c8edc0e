package foa.ta.encoding;

import foa.ta.model.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The predicates by their states, with open addressing. A short state is found by fingerprint
 * alone.
 */
final class StateTable {
  private final List<StatePredicate> ends = new ArrayList<>();
  private @Nullable StatePredicate[] predicates = new StatePredicate[64];
  private long[] fingerprints = new long[predicates.length];
  private int count;

  @Nullable StatePredicate get(State state) {
    if (state.isEnd()) {
      return ends.stream().filter(end -> end.state.equals(state)).findAny().orElse(null);
    }
    long fingerprint = state.fingerprint();
    for (int slot = first(fingerprint); ; slot = (slot + 1) & (predicates.length - 1)) {
      StatePredicate found = predicates[slot];
      if (found == null
          || (fingerprints[slot] == fingerprint
              && (state.isShort() || found.state.equals(state)))) {
        return found;
      }
    }
  }

  /** Adds the predicate of a state that has none yet. */
  void add(StatePredicate predicate) {
    if (predicate.state.isEnd()) {
      ends.add(predicate);
      return;
    }
    if (++count > predicates.length / 4 * 3) {
      @Nullable StatePredicate[] old = predicates;
      long[] oldFingerprints = fingerprints;
      predicates = new StatePredicate[2 * old.length];
      fingerprints = new long[predicates.length];
      for (int slot = 0; slot < old.length; slot++) {
        StatePredicate moved = old[slot];
        if (moved != null) {
          put(moved, oldFingerprints[slot]);
        }
      }
    }
    put(predicate, predicate.state.fingerprint());
  }

  private void put(StatePredicate predicate, long fingerprint) {
    int slot = first(fingerprint);
    while (predicates[slot] != null) {
      slot = (slot + 1) & (predicates.length - 1);
    }
    predicates[slot] = predicate;
    fingerprints[slot] = fingerprint;
  }

  private int first(long fingerprint) {
    return (int) (fingerprint >>> Integer.SIZE) & (predicates.length - 1);
  }
}
