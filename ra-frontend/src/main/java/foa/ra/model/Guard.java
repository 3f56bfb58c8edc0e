package foa.ra.model;

import foa.core.formula.Relation;
import java.util.List;

/** A condition in negation normal form. Transitions may share one, so analyses go by identity. */
public sealed interface Guard {
  Guard TRUE = new Group(true, List.of());
  Guard FALSE = new Group(false, List.of());

  Guard negate();

  /** A comparison. An empty register equals nothing, and is never compared by order. */
  record Test(Relation relation, Operand left, Operand right) implements Guard {
    @Override
    public Guard negate() {
      return switch (relation) {
        case EQ -> new Test(Relation.NE, left, right);
        case NE -> new Test(Relation.EQ, left, right);
        case LT -> new Test(Relation.LE, right, left);
        case LE -> new Test(Relation.LT, right, left);
      };
    }
  }

  /** A conjunction if {@code all}, else a disjunction. */
  record Group(boolean all, List<Guard> parts) implements Guard {
    @Override
    public Guard negate() {
      return new Group(!all, parts.stream().map(Guard::negate).toList());
    }
  }

  /** The conjunction. */
  static Guard all(List<? extends Guard> parts) {
    return parts.size() == 1 ? parts.get(0) : new Group(true, List.copyOf(parts));
  }

  /** The disjunction. */
  static Guard any(List<? extends Guard> parts) {
    return parts.size() == 1 ? parts.get(0) : new Group(false, List.copyOf(parts));
  }
}
