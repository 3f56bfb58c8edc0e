package foa.ta.model;

import foa.ta.code.Machine;
import foa.ta.code.Memory;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import java.util.Arrays;

/** Moves states to and from a machine. Each cell takes just the bits that its range needs. */
final class Packing {
  private final Machine machine;
  private final int[] fieldAt;
  private final int[] addresses;
  private final int[] positions;
  private final int[] lows;
  private final long[] masks;
  private final State initial;
  private State loaded;

  Packing(Memory memory, Machine machine) {
    this.machine = machine;
    fieldAt = new int[memory.size()];
    Arrays.fill(fieldAt, -1);
    int count = 0;
    for (Storage storage : memory.storages()) {
      int size = storage.kind() == Storage.Kind.STATE ? storage.type().size() : 0;
      for (int address = storage.address(); address < storage.address() + size; address++) {
        fieldAt[address] = memory.type(address) instanceof Type.Range ? count++ : -1;
      }
    }
    addresses = new int[count];
    positions = new int[count];
    lows = new int[count];
    masks = new long[count];
    int position = 0;
    for (int address = 0; address < fieldAt.length; address++) {
      int field = fieldAt[address];
      if (field >= 0) {
        Type.Range range = (Type.Range) memory.type(address);
        int bits = Long.SIZE - Long.numberOfLeadingZeros(range.count() - 1);
        if (position % Long.SIZE + bits > Long.SIZE) {
          position += Long.SIZE - position % Long.SIZE;
        }
        addresses[field] = address;
        positions[field] = position;
        lows[field] = range.low();
        masks[field] = (1L << bits) - 1;
        position += bits;
      }
    }
    long[] words = new long[position / Long.SIZE + 1];
    for (int field = 0; field < count; field++) {
      put(words, field);
    }
    initial = new State(words);
    loaded = initial;
  }

  State initial() {
    return initial;
  }

  /** Makes the machine hold a state, and nothing of earlier work. */
  void load(State state) {
    machine.undo();
    machine.takeFaults();
    if (!state.equals(loaded)) {
      for (int field = 0; field < addresses.length; field++) {
        long bits = state.words[positions[field] / Long.SIZE] >>> positions[field];
        machine.load(addresses[field], (int) (bits & masks[field]) + lows[field]);
      }
      loaded = state;
    }
  }

  /** The loaded state with the machine's assignments since. */
  State capture() {
    long[] words = loaded.words.clone();
    for (int write = 0; write < machine.writes(); write++) {
      int field = fieldAt[machine.writtenAddress(write)];
      if (field >= 0) {
        put(words, field);
      }
    }
    return new State(words);
  }

  // Java takes the distance of a shift modulo 64, which leaves the position within the word.
  private void put(long[] words, int field) {
    int word = positions[field] / Long.SIZE;
    long value = (long) machine.get(addresses[field]) - lows[field];
    words[word] = (words[word] & ~(masks[field] << positions[field])) | (value << positions[field]);
  }
}
