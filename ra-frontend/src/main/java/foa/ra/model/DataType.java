package foa.ra.model;

import foa.core.formula.Sort;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a parameter, register or constant. Values of all types are exact numbers. */
public record DataType(String name) {
  public static final DataType INTEGER = new DataType("int");
  public static final DataType RATIONAL = new DataType("real");

  /** The type that a file means by this name. Any name but those of numbers is opaque. */
  public static DataType named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "int", "integer" -> INTEGER;
      case "double", "float", "real" -> RATIONAL;
      default -> new DataType(name);
    };
  }

  /** Opaque values are dense, like the rationals. */
  public Sort sort() {
    return equals(INTEGER) ? Sort.INT : Sort.REAL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataType that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
