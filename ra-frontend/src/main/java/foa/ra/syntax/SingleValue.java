package foa.ra.syntax;

import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.ra.model.DataType;
import foa.ra.model.Guard;
import foa.ra.model.Operand;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Signature;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The transitions of automata whose letters hold one value, and whose registers are distinct. */
final class SingleValue {
  /** The symbol of finite-memory automata, and of DEQ transitions without a tag. */
  static final String DEFAULT_TAG = "a";

  private static final Operand VALUE = new Operand.Parameter(0);

  private final List<Guard> equalities = new ArrayList<>();
  private final List<Guard> disequalities = new ArrayList<>();

  SingleValue(int registers) {
    for (int i = 0; i < registers; i++) {
      Guard equality = new Guard.Test(Relation.EQ, VALUE, new Operand.Stored(i));
      equalities.add(equality);
      disequalities.add(equality.negate());
    }
  }

  static Signature symbol(String tag) {
    return new Signature(tag, List.of(DataType.INTEGER));
  }

  static RegisterAutomaton.Register register(int number, @Nullable Rational initial) {
    return new RegisterAutomaton.Register("r" + number, DataType.INTEGER, initial);
  }

  static Map<Integer, Operand> storeIn(int register) {
    return Map.of(register, VALUE);
  }

  static Guard isNot(Rational value) {
    return new Guard.Test(Relation.NE, VALUE, new Operand.Literal(value));
  }

  Guard isIn(int register) {
    return equalities.get(register);
  }

  Guard isInNone(BitSet registers) {
    List<Guard> tests = new ArrayList<>();
    for (int i = registers.nextSetBit(0); i >= 0; i = registers.nextSetBit(i + 1)) {
      tests.add(disequalities.get(i));
    }
    return Guard.all(tests);
  }
}
