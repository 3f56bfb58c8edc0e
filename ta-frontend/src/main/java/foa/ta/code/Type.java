package foa.ta.code;

import java.util.List;

/** A checked type. A value takes one cell for each integer, clock or channel in it. */
public sealed interface Type {

  /** The number of cells. */
  default int size() {
    return 1;
  }

  /** How deeply arrays and structs are nested. */
  default int depth() {
    return 0;
  }

  /** Whether there is neither a clock nor a channel in it. */
  default boolean isData() {
    return false;
  }

  /** Whether there is more in it than clocks and channels. */
  default boolean hasData() {
    return isData();
  }

  /** The type of one cell. */
  default Type leaf(int offset) {
    return this;
  }

  /** What follows a variable's name to name one cell, such as {@code [2].id}. */
  default String path(int offset) {
    return "";
  }

  /** Integers, booleans or scalars; the family is "int", "bool", or the name of a scalar set. */
  record Range(int low, int high, String family) implements Type {
    public static final Range INT = new Range(Short.MIN_VALUE, Short.MAX_VALUE, "int");
    public static final Range WIDE = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
    public static final Range BOOL = new Range(0, 1, "bool");

    public long count() {
      return (long) high - low + 1;
    }

    public boolean isScalar() {
      return !family.equals("int") && !isBoolean();
    }

    public boolean isBoolean() {
      return family.equals("bool");
    }

    public boolean contains(int value) {
      return low <= value && value <= high;
    }

    /** The value of a variable without an initialiser. */
    public int fallback() {
      return contains(0) ? 0 : low;
    }

    /** A value as users write it. */
    public String show(int value) {
      return isBoolean() ? Boolean.toString(value != 0) : Integer.toString(value);
    }

    @Override
    public boolean isData() {
      return true;
    }
  }

  /** A clock; its cell holds its number. */
  record Clock() implements Type {}

  /** A channel; its cell holds its number. */
  record Channel(boolean urgent, boolean broadcast) implements Type {}

  /** The result of a function that returns nothing. */
  record Nothing() implements Type {}

  /** An array, indexed by the values of a range. */
  record Array(Range index, Type element, int size) implements Type {
    @Override
    public int depth() {
      return element.depth() + 1;
    }

    @Override
    public boolean isData() {
      return element.isData();
    }

    @Override
    public boolean hasData() {
      return element.hasData();
    }

    @Override
    public Type leaf(int offset) {
      return element.leaf(offset % element.size());
    }

    @Override
    public String path(int offset) {
      return "["
          + (index.low + offset / element.size())
          + "]"
          + element.path(offset % element.size());
    }
  }

  /** A field of a struct, which starts at an offset. */
  record Field(String name, Type type, int offset) {}

  /** A struct. */
  record Struct(List<Field> fields, int size, int depth, boolean isData) implements Type {
    @Override
    public boolean hasData() {
      return isData || fields.stream().anyMatch(field -> field.type.hasData());
    }

    private Field at(int offset) {
      int low = 0;
      int high = fields.size() - 1;
      while (low < high) {
        int middle = (low + high + 1) / 2;
        if (fields.get(middle).offset <= offset) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return fields.get(low);
    }

    @Override
    public Type leaf(int offset) {
      Field field = at(offset);
      return field.type.leaf(offset - field.offset);
    }

    @Override
    public String path(int offset) {
      Field field = at(offset);
      return "." + field.name + field.type.path(offset - field.offset);
    }
  }
}
