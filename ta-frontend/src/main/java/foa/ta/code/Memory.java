package foa.ta.code;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.clock.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The layout of all cells of a model, with their ranges and initial values. */
public final class Memory {
  private static final int MOST_CELLS = 4 * Limit.ARRAY_SIZE.most();

  private final NavigableMap<Integer, Storage> storages = new TreeMap<>();
  private final List<Integer> clocks = new ArrayList<>();
  private final List<Integer> channels = new ArrayList<>();
  private final BitSet restored = new BitSet();
  private int[] initial = new int[64];
  private Type[] types = new Type[64];
  private int size;

  /** Adds cells with their default values, and numbers the clocks and channels among them. */
  public Storage allocate(String name, Type type, Storage.Kind kind, Place place) {
    if (size + type.size() > MOST_CELLS) {
      throw place.error(
          "the limit on the size of all variables together, " + MOST_CELLS + ", is exceeded");
    }
    Storage storage = new Storage(name, type, kind, size);
    storages.put(size, storage);
    if (size + type.size() > initial.length) {
      initial = Arrays.copyOf(initial, 2 * size + type.size());
      types = Arrays.copyOf(types, initial.length);
    }
    for (int offset = 0; offset < type.size(); offset++, size++) {
      types[size] = type.leaf(offset);
      if (types[size] instanceof Type.Range range) {
        initial[size] = range.fallback();
        restored.set(size, kind == Storage.Kind.STATE || kind == Storage.Kind.META);
      } else if (types[size] instanceof Type.Clock) {
        initial[size] = clockCount();
        clocks.add(size);
      } else {
        initial[size] = channels.size();
        channels.add(size);
      }
    }
    return storage;
  }

  /** In the order of their addresses. */
  public Collection<Storage> storages() {
    return storages.values();
  }

  public int size() {
    return size;
  }

  public int initial(int address) {
    return initial[address];
  }

  public void initialise(int address, int value) {
    initial[address] = value;
  }

  /** The live array, on which constants are computed while compiling. */
  int[] initialCells() {
    return initial;
  }

  public Type type(int address) {
    return types[address];
  }

  /** Whether a step's write to the cell is undone before the next step is tried. */
  boolean isRestored(int address) {
    return restored.get(address);
  }

  public String cellName(int address) {
    Storage storage = Objects.requireNonNull(storages.floorEntry(address)).getValue();
    return storage.cellName(address - storage.address());
  }

  /** One more than the number of the last clock. */
  public int clockCount() {
    return clocks.size() + Constraint.FIRST_CLOCK;
  }

  public String clockName(int clock) {
    return clock == Constraint.ENTRY
        ? "$entry"
        : cellName(clocks.get(clock - Constraint.FIRST_CLOCK));
  }

  public int channelCount() {
    return channels.size();
  }

  public String channelName(int channel) {
    return cellName(channels.get(channel));
  }

  public Type.Channel channelType(int channel) {
    return (Type.Channel) types[channels.get(channel)];
  }
}
