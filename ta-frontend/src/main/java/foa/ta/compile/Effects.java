package foa.ta.compile;

import foa.ta.code.Estimate;
import foa.ta.code.Storage;
import java.util.HashSet;
import java.util.Set;

/** What some code may do, collected while it is compiled. */
final class Effects {
  /** The clocks that are set on every way through the code. */
  final Set<Integer> resets = new HashSet<>();

  boolean readsState;
  boolean readsMeta;
  boolean readsLocals;
  boolean writesState;
  int callDepth;

  /** Above 0 while the code being compiled might not run. */
  int uncertain;

  boolean isConstant() {
    return !readsState && !readsLocals && !writesState;
  }

  void read(Cells cells) {
    for (Storage owner : cells.owners()) {
      readsState |=
          (owner.kind() == Storage.Kind.STATE || owner.kind() == Storage.Kind.META)
              && owner.type().hasData();
      readsMeta |= owner.kind() == Storage.Kind.META;
      readsLocals |= owner.kind() == Storage.Kind.LOCAL || owner.kind() == Storage.Kind.REFERENCE;
    }
  }

  void write(Cells cells, Estimate values) {
    for (Storage owner : cells.owners()) {
      owner.mayHold(values);
      writesState |= owner.kind() != Storage.Kind.LOCAL && owner.kind() != Storage.Kind.REFERENCE;
    }
  }

  /** Adds the effects of code that runs as part of this. */
  void include(Effects inner) {
    readsState |= inner.readsState;
    readsMeta |= inner.readsMeta;
    writesState |= inner.writesState;
    callDepth = Math.max(callDepth, inner.callDepth);
    if (uncertain == 0) {
      resets.addAll(inner.resets);
    }
  }
}
