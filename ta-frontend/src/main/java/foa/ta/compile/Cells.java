package foa.ta.compile;

import foa.ta.code.Code;
import foa.ta.code.Estimate;
import foa.ta.code.Interval;
import foa.ta.code.Memory;
import foa.ta.code.Site;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A variable, or a part of one.
 *
 * @param owners the declared variables that it can be part of
 * @param footprint the addresses that it can start at, or null if they are not known
 */
record Cells(
    Type type, Code address, List<Storage> owners, boolean writable, @Nullable Footprint footprint)
    implements Meaning {
  /** A base address, plus a multiple of each stride below its count. */
  record Footprint(int base, List<Stride> strides) {
    Footprint plus(int offset) {
      return new Footprint(base + offset, strides);
    }

    Footprint spread(Stride stride) {
      List<Stride> more = new ArrayList<>(strides);
      more.add(stride);
      return new Footprint(base, more);
    }

    /** In ascending order. */
    IntStream addresses() {
      IntStream addresses = IntStream.of(base);
      for (Stride stride : strides) {
        addresses =
            addresses.flatMap(
                from -> IntStream.range(0, stride.count).map(i -> from + i * stride.step));
      }
      return addresses;
    }
  }

  /** The elements that an index which is not constant can pick. */
  record Stride(int step, int count) {}

  static Cells of(Storage storage, boolean writable) {
    return new Cells(
        storage.type(),
        new Code.Constant(storage.address()),
        List.of(storage),
        writable,
        new Footprint(storage.address(), List.of()));
  }

  /** The part at a fixed offset. */
  Cells part(Type partType, int offset) {
    Code moved =
        address instanceof Code.Constant constant
            ? new Code.Constant(constant.value() + offset)
            : machine -> address.run(machine) + offset;
    return new Cells(
        partType, moved, owners, writable, footprint == null ? null : footprint.plus(offset));
  }

  /** The element at an index that is checked when it is used. */
  Cells element(Type.Array array, Code index, Site site) {
    Type.Range range = array.index();
    int step = array.element().size();
    Code moved =
        machine -> {
          int base = address.run(machine);
          int at = index.run(machine);
          if (!range.contains(at)) {
            throw site.outOfRange("the index " + at + " into " + owners.get(0).name(), range);
          }
          return base + (at - range.low()) * step;
        };
    int count = index instanceof Code.Constant ? 0 : (int) range.count();
    return new Cells(
        array.element(),
        moved,
        owners,
        writable,
        footprint == null ? null : footprint.spread(new Stride(step, count)));
  }

  /** The content of a single cell. */
  Code content(Memory memory) {
    if (address instanceof Code.Constant constant) {
      int fixed = constant.value();
      return owners.get(0).kind() == Storage.Kind.CONSTANT || !type.isData()
          ? new Code.Constant(memory.initial(fixed))
          : machine -> machine.get(fixed);
    }
    return machine -> machine.get(address.run(machine));
  }

  /** The value of a single cell of data. */
  Meaning.Value read(Type.Range range, Memory memory) {
    Code content = content(memory);
    if (content instanceof Code.Constant constant) {
      return Meaning.Value.of(range, constant.value());
    }
    Estimate estimate =
        depth ->
            owners.size() == 1 ? owners.get(0).values(depth).within(range) : Interval.of(range);
    return new Meaning.Value(range, content, estimate);
  }
}
