package foa.ra.model;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A symbol of the alphabet. It has no direction, because inputs and outputs alternate: the position
 * in a word tells them apart.
 */
public record Signature(String name, List<DataType> types) {
  /** Copies the list. */
  public Signature {
    types = List.copyOf(types);
  }

  /** A name that tells this symbol from others of its name, such as {@code login:uid:pwd}. */
  public String qualifiedName() {
    return name + ":" + joinedTypes(":");
  }

  private String joinedTypes(String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (DataType type : types) {
      joined.add(type.name());
    }
    return joined.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that && name.equals(that.name) && types.equals(that.types);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + types.hashCode();
  }

  @Override
  public String toString() {
    return types.isEmpty() ? name : name + "(" + joinedTypes(", ") + ")";
  }
}
